// What the kernels share. A kernel gives an algorithm's answer without its steps, for runs that nobody watches.
import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { runtime } from '../runtime/runtime.ts';

/** Adds up, position by position, what each worker counted. */
export function sumOverWorkers(counts: Int32Array): Int32Array {
  const { exchange } = runtime;
  exchange.allToAll('add counts', new Array<Int32Array>(exchange.size).fill(counts)).forEach((theirs, worker) => {
    if (worker !== exchange.rank) for (let i = 0; i < counts.length; i++) counts[i] += theirs[i];
  });
  return counts;
}

/** The graph with a value for each dense id. */
export function withDenseValues<Next, VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  valueAt: (dense: number) => Next,
): Graph<Next, ED, Id> {
  const { members } = graph.state.vertices.index;
  return graph.withVertices(
    graph.vertices.mapping('Reading', (_id, _value, owner, slot) => valueAt(members[owner][slot])),
  );
}

/** The graph with, for each dense id, the id of the vertex that labels it. */
export function withDenseLabels<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  labels: Int32Array,
): Graph<Id, ED, Id> {
  const { ids } = graph.state.vertices.index;
  return withDenseValues(graph, (dense) => ids[labels[dense]] as Id);
}
