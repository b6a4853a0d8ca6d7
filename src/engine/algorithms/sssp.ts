import { checkOptions } from '../checks.ts';
import { definePregel } from '../define-pregel.ts';
import { SuperstepError } from '../errors.ts';
import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { runtime } from '../runtime/runtime.ts';
import { eachEdge } from '../storage/edges.ts';
import { type Weighted, weightOf } from '../weights.ts';
import type { Descriptor } from './descriptor.ts';
import { requireVertex } from './require-vertex.ts';

// Single-source shortest paths (Bellman-Ford): a vertex whose distance fell offers it, plus the weight, to its neighbours.
const program = definePregel((params: { source: VertexId }) => ({
  init: (id) => (id === params.source ? 0 : Infinity),
  initialMsg: Infinity,
  activeDirection: 'out',
  vprog: (_id, distance, msg) => Math.min(distance, msg),
  sendMsg: (t) => {
    if (t.srcAttr + t.attr < t.dstAttr) t.sendToDst(t.srcAttr + t.attr);
  },
  mergeMsg: 'min',
}));

export default program;

export function sssp<VD, ED extends Weighted, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { source: Id },
): Graph<number, ED, Id> {
  checkOptions('sssp', options, ['source']);
  const source = requireVertex(graph, 'source', options.source);
  const floor = sumOfNegativeWeights(graph);
  if (floor === 0) return program(graph, { source });

  // No path without a cycle is shorter than all negative weights together, or has as many edges as there are vertices.
  const refuse = (): never => {
    throw new SuperstepError(
      `A cycle of negative total weight can be reached from vertex ${source}, so there are no shortest paths.` +
        ' In an undirected graph, one negative edge is such a cycle.',
    );
  };
  const guarded = definePregel(() => ({
    ...program.program({ source }),
    maxIterations: graph.numVertices,
    onLimit: refuse,
    vprog: (_id, distance, msg) => (msg < floor * (1 + 1e-9) ? refuse() : Math.min(distance, msg)),
  }));
  try {
    return guarded(graph);
  } catch (error) {
    throw error instanceof SuperstepError && error.cause instanceof SuperstepError ? error.cause : error;
  }
}

function sumOfNegativeWeights({ state: { edges } }: Graph<unknown, Weighted>): number {
  return runtime.sum('check weights', edges.partitions.length, (partition) => {
    const read = edges.values.reader(partition);
    let sum = 0;
    eachEdge(edges, partition, 'Reading the weight', (edge) => {
      sum += Math.min(0, weightOf(read(edge) as Weighted));
    });
    return sum;
  });
}

export const descriptor: Descriptor<{ source: VertexId }> = {
  name: 'sssp',
  title: 'Shortest paths from a source',
  summary: 'The least total weight from a source vertex to every other.',
  conventions:
    'Follows edge direction. An edge without a weight counts 1, and an unreachable vertex has Infinity. ' +
    'Negative weights are allowed; a negative cycle is an error.',
  parameters: [
    { name: 'source', label: 'Source', description: 'The vertex to start from.', type: 'vertex', required: true },
  ],
  output: { label: 'Distance', kind: 'distance' },
  run: sssp,
};
