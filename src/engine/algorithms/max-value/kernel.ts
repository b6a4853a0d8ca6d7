import type { Graph } from '../../graph.ts';
import type { VertexRow } from '../../graph-data.ts';
import { runtime } from '../../runtime/runtime.ts';
import { upTo } from '../../storage/int-arrays.ts';
import { adjacencyOf, solveOnLeader } from '../shared/adjacency.ts';
import { withDenseLabels, withDenseValues } from '../shared/dense.ts';

/** Gives nothing unless the start values are all ids, or all numbers that have one order: no NaN and no -0. */
export function largestValues<ED>(graph: Graph<VertexRow, ED>): Graph<unknown, ED> | undefined {
  const { index, values } = graph.mapVertices((id, row) => row.value ?? id).state.vertices;
  const { ids, owner, slot } = index;
  const columns = runtime.gather('gather start values', index.numPartitions, (p) => values[p]);
  const startOf = (dense: number): unknown => columns[owner[dense]][slot[dense]];
  const all = upTo(ids.length);
  /** By dense id: the last vertex of `ascending` that reaches it. */
  const lastToReach = (ascending: () => Int32Array): Int32Array =>
    solveOnLeader(graph.state.edges, adjacencyOf, ({ start, neighbors, arena }) => {
      const origins = arena.ints(ids.length).fill(-1);
      arena.loops.claimReached(start, neighbors, ascending(), ids.length, arena.ints(ids.length), origins);
      return origins;
    });
  if (all.every((dense) => startOf(dense) === ids[dense] && !Object.is(startOf(dense), -0)))
    return withDenseLabels(
      graph,
      lastToReach(() => all),
    );
  if (!columns.every((column) => column instanceof Float64Array)) return undefined;
  const starts = Float64Array.from(all, (dense) => startOf(dense) as number);
  if (starts.some((value) => Number.isNaN(value) || Object.is(value, -0))) return undefined;
  const origins = lastToReach(() => all.sort((a, b) => starts[a] - starts[b] || 0));
  return withDenseValues(
    graph,
    Float64Array.from(origins, (origin) => starts[origin]),
  );
}
