import { Edge } from '../edge.ts';
import { atPlace } from '../errors.ts';
import type { VertexId } from '../graph-data.ts';
import { type Owned, runtime } from '../runtime/runtime.ts';
import { partitionBuilder, selectEdges } from './build-partition.ts';
import type { EdgePartition } from './edge-partition.ts';
import { type EdgeValues, pick, type StoredColumn } from './edge-values.ts';
import { lookUpNumbers } from './int-arrays.ts';
import { buildRoutingTables, type RoutingTable } from './routing-table.ts';
import type { VertexIndex } from './vertex-index.ts';

/** A graph's partitioned edges, with the tables that route vertex values to them. */
export interface Edges {
  readonly index: VertexIndex;
  readonly partitions: Owned<EdgePartition>;
  readonly values: EdgeValues;
  /** By vertex partition. */
  readonly routing: Owned<RoutingTable>;
  /**
   * Names the rule that placed the edges, if it goes by their ends alone. Parallel edges then share a partition, and so
   * do equal edges of two graphs with one index and one rule, which saves the shuffle that matching them needs otherwise.
   */
  readonly rule?: string;
}

/** The graph's vertices and this worker's edges together: the measure of work that `arenaFor` asks for. */
export function countItems({ index, partitions }: Edges): number {
  return partitions.reduce((sum, { numEdges }) => sum + numEdges, index.ids.length);
}

/** The same for work that goes through the vertices and their replicas, and not through the edges. */
export function countVertexCopies({ index, partitions }: Edges): number {
  return partitions.reduce((sum, { dense }) => sum + dense.length, index.ids.length);
}

/** Unsorted edges, as dense ids. */
export interface EdgeBatch {
  readonly src: Int32Array;
  readonly dst: Int32Array;
  readonly stored: StoredColumn | undefined;
}

/** Builds each partition from its batch, which it may overwrite. `form` says how to read what the batches store. */
export function buildEdges(
  index: VertexIndex,
  numPartitions: number,
  form: EdgeValues,
  batchOf: (partition: number) => EdgeBatch,
): Edges {
  const batches = runtime.eachOwned(numPartitions, batchOf);
  const mostEdges = batches.reduce((most, { src }) => Math.max(most, src.length), 0);
  const build = partitionBuilder(index.ids.length, mostEdges);
  const built = runtime.eachOwned(numPartitions, (number) => {
    const batch = batches[number];
    const { partition, order } = build(batch, batch.stored !== undefined);
    return { partition, stored: pick(batch.stored, order) };
  });
  const partitions = built.map(({ partition }) => partition);
  const values = form.withStored(built.map(({ stored }) => stored));
  return { index, partitions, values, routing: buildRoutingTables(index, partitions) };
}

export function countEdges(edges: Edges): number {
  return runtime.sum('count edges', edges.partitions.length, (partition) => edges.partitions[partition].numEdges);
}

export type EdgeVisitor<Result> = (edge: number, src: number, dst: number) => Result;

/** Visits one partition's edges with local numbers. A failure is reported under `functionName` with its edge. */
export function eachEdge(edges: Edges, partition: number, functionName: string, visit: EdgeVisitor<void>): void {
  edges.partitions[partition].forEach((edge, src, dst) => {
    try {
      visit(edge, src, dst);
    } catch (error) {
      throw atEdge(error, functionName, edgeMaker(edges, partition)(edge, src, dst));
    }
  });
}

export function atEdge(error: unknown, functionName: string, { srcId, dstId, attr }: Edge<unknown>): Error {
  return atPlace(error, { functionName, edge: { srcId, dstId }, args: { attr } });
}

/** A partition's ids by local number. Hubs come first, so reading them edge by edge mostly stays in the cache. */
export function localIds({ index: { ids }, partitions }: Edges, partition: number): ArrayLike<VertexId> {
  const { dense } = partitions[partition];
  return ids instanceof Float64Array ? lookUpNumbers(ids, dense) : Array.from(dense, (position) => ids[position]);
}

export function edgeMaker(edges: Edges, partition: number): EdgeVisitor<Edge<unknown>> {
  const ids = localIds(edges, partition);
  const read = edges.values.reader(partition);
  return (edge, src, dst) => new Edge(ids[src], ids[dst], read(edge));
}

/** One row for each of a partition's first edges. */
export function edgeRows<Row>(edges: Edges, partition: number, make: EdgeVisitor<Row>, limit = Infinity): Row[] {
  const rows: Row[] = [];
  edges.partitions[partition].forEach((edge, src, dst) => void rows.push(make(edge, src, dst)), limit);
  return rows;
}

/** Keeps some edges where they are. The routing tables are reused, as in GraphX. */
export function filterEdges(
  edges: Edges,
  functionName: string,
  testFor: (partition: number) => EdgeVisitor<unknown>,
): Edges {
  const kept = runtime.eachOwned(edges.partitions.length, (partition) => {
    const keep = testFor(partition);
    const positions = new Int32Array(edges.partitions[partition].numEdges);
    let count = 0;
    eachEdge(edges, partition, functionName, (edge, src, dst) => {
      if (keep(edge, src, dst)) positions[count++] = edge;
    });
    return positions.subarray(0, count);
  });
  return {
    ...edges,
    partitions: kept.map((positions, partition) => selectEdges(edges.partitions[partition], positions)),
    values: edges.values.withStored(
      kept.map((positions, partition) => pick(edges.values.stored(partition), positions)),
    ),
  };
}
