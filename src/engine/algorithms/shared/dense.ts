// What the kernels share. A kernel gives an algorithm's answer without its steps, for runs that are not traced.

import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { type Owned, runtime } from '../../runtime/runtime.ts';
import { lookUp, lookUpNumbers, upTo } from '../../storage/int-arrays.ts';
import { VertexTable } from '../../tables/vertex-table.ts';
import type { Column } from '../../values/column.ts';

/** Adds up, position by position, what each worker counted. */
export function sumOverWorkers<Counts extends Int32Array | Float64Array>(
  counts: Counts,
  exchange = runtime.exchange,
): Counts {
  exchange.allToAll('add counts', new Array<Counts>(exchange.size).fill(counts)).forEach((theirs, worker) => {
    if (worker !== exchange.rank) for (let i = 0; i < counts.length; i++) counts[i] += theirs[i];
  });
  return counts;
}

/** Runs `work` on the leader alone, and gives its result to every worker. */
export function fromLeader(work: () => Int32Array): Int32Array {
  return runtime.gather('share the answer', 1, work)[0];
}

/** The dense ids, ascending, of the vertices that no filter has hidden. */
export function presentVertices<VD, ED, Id extends VertexId>(graph: Graph<VD, ED, Id>): Int32Array {
  const { index, masks } = graph.state.vertices;
  const all = runtime.gather('gather vertices', index.numPartitions, (owner) => masks[owner]);
  return upTo(index.ids.length).filter((dense) => all[index.owner[dense]][index.slot[dense]] === 1);
}

/** The graph with a number for each dense id. */
export function withDenseValues<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  numbers: Float64Array | Int32Array,
): Graph<number, ED, Id> {
  const table = numbers instanceof Float64Array ? numbers : new Float64Array(numbers);
  return withColumns(graph, (members) => lookUpNumbers(table, members));
}

/** The graph with, for each dense id, the id of the vertex that labels it. */
export function withDenseLabels<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  labels: Int32Array,
): Graph<Id, ED, Id> {
  const { ids } = graph.state.vertices.index;
  return withColumns(graph, (members) =>
    ids instanceof Float64Array
      ? lookUpNumbers(ids, lookUp(labels, members))
      : Array.from(members, (dense) => ids[labels[dense]]),
  );
}

/** The graph with a column of values for each vertex partition, made from its dense ids. */
export function withColumns<Next, VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  columnOf: (members: Int32Array) => Column,
): Graph<Next, ED, Id> {
  const { numPartitions, members } = graph.state.vertices.index;
  return withSlotValues(
    graph,
    runtime.eachOwned(numPartitions, (owner) => columnOf(members[owner])),
  );
}

/** The graph with a value for each slot of each vertex partition. */
export function withSlotValues<Next, VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  values: Owned<Column>,
): Graph<Next, ED, Id> {
  return graph.withVertices(new VertexTable<Next, Id>({ ...graph.state.vertices, values }));
}
