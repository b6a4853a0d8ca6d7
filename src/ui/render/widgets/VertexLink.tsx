import type { ReactElement } from 'react';
import type { GraphData, VertexId } from '../../../engine/graph-data.ts';
import { useNameOf } from '../../state/document/vertex-names.ts';
import { chooseVertex } from '../../state/view/choose-vertex.ts';

export function VertexLink({ graph, id }: { readonly graph: GraphData; readonly id: VertexId }): ReactElement {
  const name = useNameOf(graph)(id);
  const title = name === String(id) ? name : `${name} (id ${id})`;
  return (
    <button type="button" className="link" title={title} onClick={() => chooseVertex(id)}>
      {name}
    </button>
  );
}
