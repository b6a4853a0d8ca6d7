import { checkLimit, checkOptions } from '../checks.ts';
import { definePregel } from '../define-pregel.ts';
import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { withDenseLabels } from '../kernels/dense.ts';
import { componentLabels } from '../kernels/union-find.ts';
import { isStepped } from '../trace/scopes.ts';
import type { Descriptor } from './descriptor.ts';

// Connected components: an edge whose ends disagree sends the smaller label to the other end, in either direction.
const program = definePregel((params: { maxIterations?: number }) => ({
  init: (id) => id,
  initialMsg: null as VertexId | null,
  maxIterations: params.maxIterations,
  vprog: (_id, label, msg) => (msg !== null && msg < label ? msg : label),
  sendMsg: (t) => {
    if (t.srcAttr < t.dstAttr) t.sendToDst(t.srcAttr);
    else if (t.dstAttr < t.srcAttr) t.sendToSrc(t.dstAttr);
  },
  mergeMsg: 'min',
}));

export default program;

export function connectedComponents<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { maxIterations?: number },
): Graph<Id, ED, Id> {
  checkOptions('connectedComponents', options, ['maxIterations']);
  if (checkLimit('maxIterations', options.maxIterations) < Infinity || isStepped()) {
    return program(graph, options) as unknown as Graph<Id, ED, Id>;
  }
  return withDenseLabels(graph, componentLabels(graph.state.edges));
}

export const descriptor: Descriptor = {
  name: 'connected-components',
  title: 'Connected components',
  summary: 'Groups the vertices that are joined by edges, whatever their direction.',
  conventions: 'Direction is ignored. The label is the smallest id in the component.',
  parameters: [],
  output: { label: 'Component', kind: 'category' },
  run: (graph) => connectedComponents(graph, {}),
};
