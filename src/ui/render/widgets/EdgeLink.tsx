import type { ReactElement } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { nameOf } from '../../state/document/vertex-names.ts';
import { type EdgeEnds, selectEdge } from '../../state/view/selection.ts';

export function EdgeLink({ graph, edge }: { readonly graph: GraphData; readonly edge: EdgeEnds }): ReactElement {
  return (
    <button type="button" className="link" onClick={() => selectEdge(edge)}>
      {nameOf(graph, edge.srcId)} → {nameOf(graph, edge.dstId)}
    </button>
  );
}
