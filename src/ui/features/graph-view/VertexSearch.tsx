import type { ReactElement } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { VertexPicker } from '../../render/widgets/VertexPicker.tsx';
import { chooseVertex } from '../../state/view/choose-vertex.ts';
import { flyTo } from '../../state/view/focus.ts';
import './vertex-search.css';

/** Finds any vertex, selects it and flies there. */
export default function VertexSearch({ graph }: { readonly graph: GraphData }): ReactElement {
  const choose = (vertex: number): void => {
    chooseVertex(graph.ids[vertex]);
    flyTo(vertex);
  };
  return <VertexPicker graph={graph} label="Search the graph" className="vertex-search" onChoose={choose} />;
}
