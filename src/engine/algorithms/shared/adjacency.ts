// Adjacency lists over dense ids, for kernels whose work does not follow the edge partitions.

import type { GraphData } from '../../graph-data.ts';
import { lend } from '../../runtime/exchange.ts';
import { runtime } from '../../runtime/runtime.ts';
import { orderByKey, runStarts } from '../../storage/counting-sort.ts';
import type { Edges } from '../../storage/edges.ts';
import { lookUp } from '../../storage/int-arrays.ts';
import { arenaFor, type EngineArena } from '../../wasm/engine-arena.ts';
import { fromLeader } from './dense.ts';

/** The neighbours of `v` are `neighbors[start[v]]` up to `neighbors[start[v + 1]]`. */
export interface Adjacency {
  readonly start: Int32Array;
  readonly neighbors: Int32Array;
  /** Where the lists are. What is made from them goes there too. */
  readonly arena: EngineArena;
}

/** The columns of an edge partition. */
interface EdgeColumns {
  readonly dense: Int32Array;
  readonly clusterSource: Int32Array;
  readonly clusterStart: Int32Array;
  readonly dst: Int32Array;
  readonly weights?: Float64Array;
}

function lentColumns({ dense, clusterSource, clusterStart, dst }: EdgeColumns): EdgeColumns {
  const lent = (column: Int32Array): Int32Array => lend(column.subarray());
  return { dense: lent(dense), clusterSource: lent(clusterSource), clusterStart: lent(clusterStart), dst: lent(dst) };
}

/** Every worker's copy of all out-edges. */
export function gatherAdjacency({ index, partitions }: Edges): Adjacency {
  const columns = runtime.gather('gather edges', partitions.length, (number) => lentColumns(partitions[number]));
  return adjacencyOf(columns, index.ids.length);
}

/** For work that cannot be divided. Only the leader gets the edges, to `list` and `solve` them, and every worker gets the answer. */
export function solveOnLeader(
  { index, partitions }: Edges,
  list: (columns: readonly EdgeColumns[], count: number) => Adjacency,
  solve: (lists: Adjacency) => Int32Array,
): Int32Array {
  const sent = runtime.eachOwned(partitions.length, (number) => [lentColumns(partitions[number])]);
  const [columns] = runtime.shuffle('collect edges', sent, 1);
  return fromLeader(() => solve(list(columns as EdgeColumns[], index.ids.length)));
}

/** The out-edges in some partitions. `weights` goes with `neighbors`, and is empty unless the partitions have weights. */
export function adjacencyOf(columns: readonly EdgeColumns[], count: number): Adjacency & { weights: Float64Array } {
  const numEdges = columns.reduce((sum, { dst }) => sum + dst.length, 0);
  const numWeights = columns.some((partition) => partition.weights) ? numEdges : 0;
  const arena = arenaFor(numEdges + count);
  const { loops } = arena;
  // `next[v]` is where the list of `v` is written. It ends up at the end of that list, and so is `start[v + 1]` too.
  const start = arena.ints(count + 1);
  const next = start.subarray(1);
  const [neighbors, weights] = [arena.ints(numEdges), arena.numbers(numWeights)];
  const eachPartition = (visit: (partition: EdgeColumns, sources: Int32Array) => void): void => {
    for (const partition of columns)
      arena.briefly(() => visit(partition, lookUp(partition.dense, partition.clusterSource, arena)));
  };
  eachPartition(({ clusterStart }, sources) => loops.addDegrees(sources, clusterStart, sources.length, next));
  loops.sizesToStarts(next, count);
  eachPartition((partition, sources) => {
    if (partition.weights)
      loops.appendWeights(sources, partition.clusterStart, sources.length, partition.weights, next, weights);
    loops.appendNeighbors(
      sources,
      partition.clusterStart,
      sources.length,
      partition.dst,
      partition.dense,
      next,
      neighbors,
    );
  });
  return { start, neighbors, weights, arena };
}

/** The out-edges of a loaded graph's records, as they are written. */
export function adjacencyOfRecords({ ids, src, dst }: Pick<GraphData, 'ids' | 'src' | 'dst'>): Adjacency {
  const arena = arenaFor(src.length + ids.length);
  const start = runStarts(src, ids.length, arena);
  return { start, neighbors: lookUp(dst, orderByKey(src, start, arena), arena), arena };
}

/** The in-edges. Each list comes out ascending. */
export function transposed({ start, neighbors, arena }: Adjacency): Adjacency {
  const count = start.length - 1;
  const result = { start: runStarts(neighbors, count, arena), neighbors: arena.ints(neighbors.length), arena };
  arena.briefly(() => arena.loops.transpose(start, neighbors, count, arena.copy(result.start), result.neighbors));
  return result;
}

/** The lists of one adjacency, or of two joined, without self loops or repeats. */
export function distinctNeighbors(first: Adjacency, second?: Adjacency): Adjacency {
  const { arena } = first;
  const count = first.start.length - 1;
  const other = second ?? { start: arena.ints(count + 1), neighbors: arena.ints(0) };
  const start = arena.ints(count + 1);
  const all = arena.ints(first.neighbors.length + other.neighbors.length + 1);
  arena.briefly(() => {
    const lastSeenBy = arena.ints(count).fill(-1);
    arena.loops.joinDistinct(first.start, first.neighbors, other.start, other.neighbors, count, lastSeenBy, start, all);
  });
  return { start, neighbors: all.subarray(0, start[count]), arena };
}

/** The graph without direction, self loops or parallel edges. */
export function simpleAdjacencyOf(columns: readonly EdgeColumns[], count: number): Adjacency {
  const numEdges = columns.reduce((sum, { dst }) => sum + dst.length, 0);
  const arena = arenaFor(numEdges + count);
  const { loops } = arena;
  // As in `adjacencyOf`, `next[v]` ends up as `start[v + 1]`.
  const [start, neighbors] = [arena.ints(count + 1), arena.ints(2 * numEdges)];
  const next = start.subarray(1);
  for (const { clusterSource, clusterStart, dst, dense } of columns)
    loops.countAtBothEnds(clusterSource, clusterStart, clusterSource.length, dst, dense, next);
  loops.sizesToStarts(next, count);
  for (const { clusterSource, clusterStart, dst, dense } of columns)
    loops.appendAtBothEnds(clusterSource, clusterStart, clusterSource.length, dst, dense, next, neighbors);
  arena.briefly(() => loops.dropRepeats(start, neighbors, count, arena.ints(count).fill(-1)));
  return { start, neighbors: neighbors.subarray(0, start[count]), arena };
}
