import { checkInteger } from '../checks.ts';
import type { Field, GraphData } from '../graph-data.ts';
import { maxPartitions } from '../partitioning/defaults.ts';
import { type LoadStrategy, loadPlacementOf } from '../partitioning/load-strategies.ts';
import { type Placement, ruleOf } from '../partitioning/strategies.ts';
import { runtime } from '../runtime/runtime.ts';
import { filled } from '../values/column.ts';
import { setField } from '../values/kinds.ts';
import { EdgeValues } from './edge-values.ts';
import { buildEdges, type EdgeBatch } from './edges.ts';
import type { GraphState } from './graph-state.ts';
import { VertexIndex } from './vertex-index.ts';
import { allPresent } from './vertices.ts';

export function checkPartitionCount(numPartitions: unknown): number {
  return checkInteger('The partition count', numPartitions, 1, maxPartitions);
}

/**
 * Builds this worker's partitions from columns that every worker can read, so no edge is shuffled.
 * Without a strategy, edges stay in slices of the input, as in Spark.
 */
export function loadGraphState(
  data: GraphData,
  numPartitions: number,
  strategy: LoadStrategy = 'InputOrder',
): GraphState {
  const index = new VertexIndex(data.ids, checkPartitionCount(numPartitions));
  const place = loadPlacementOf(strategy, data, numPartitions);
  const fileWeights = data.edgeFields.find(({ name }) => name === 'weight')?.values as Float64Array | undefined;
  const form =
    data.edgeFields.length === 0 ? EdgeValues.constant(unweighted) : EdgeValues.of([], edgeRowOf(data), fileWeights);
  const edges = buildEdges(index, numPartitions, form, batchMaker(data, numPartitions, place, !form.isConstant));
  const values = runtime.eachOwned(numPartitions, (partition) => {
    const members = index.members[partition];
    if (data.vertexFields.length === 0) return filled(members.length, noCells);
    return Array.from(members, (dense) => Object.freeze(rowOf(data.vertexFields, dense, {})));
  });
  return {
    vertices: { index, values, masks: allPresent(index) },
    edges: { ...edges, rule: ruleOf(strategy, numPartitions) },
  };
}

// Rows are shared between graphs and runs, so they must not be changed.
const noCells = Object.freeze({});
const unweighted = Object.freeze({ weight: 1 });

function rowOf(fields: readonly Field[], position: number, row: Record<string, unknown>): Record<string, unknown> {
  for (const { name, values } of fields) setField(row, name, values[position]);
  return row;
}

function edgeRowOf({ edgeFields }: GraphData): (record: number) => unknown {
  const [{ name, values }] = edgeFields;
  if (edgeFields.length === 1 && name === 'weight') return (record) => ({ weight: values[record] });
  return (record) => rowOf(edgeFields, record, { weight: 1 });
}

const noPartition = 0xffff;

/** The partition of each record, and for an undirected graph of its mirror image right after it. */
function placeRecords(data: GraphData, numPartitions: number, place: Placement | undefined): Uint16Array {
  const { src, dst } = data;
  const copies = data.directed ? 1 : 2;
  const placed = new Uint16Array(src.length * copies);
  for (let record = 0; record < src.length; record++) {
    const partition = place ? place(src[record], dst[record]) : sliceOf(record, src.length, numPartitions);
    placed[record * copies] = partition;
    if (copies === 1) continue;
    if (src[record] === dst[record]) placed[2 * record + 1] = noPartition;
    else placed[2 * record + 1] = place ? place(dst[record], src[record]) : partition;
  }
  return placed;
}

/** Slice `i` of a list starts at `floor(i * length / numSlices)`. */
export function sliceOf(position: number, length: number, numSlices: number): number {
  return Math.floor(((position + 1) * numSlices - 1) / length);
}

/** A batch is made only when its partition is built, which keeps the peak of memory low. */
function batchMaker(
  data: GraphData,
  numPartitions: number,
  place: Placement | undefined,
  keepRecords: boolean,
): (partition: number) => EdgeBatch {
  const placed = placeRecords(data, numPartitions, place);
  const sizes = sizesOf(placed);
  // With few partitions, a pass for each is quicker than scattering, and has no branch to mispredict.
  const chosen =
    numPartitions <= 4 * runtime.exchange.size ? undefined : groupByPartition(placed, sizes, numPartitions);
  const largest = Math.max(...sizes.subarray(0, numPartitions));
  const scratch = new Int32Array(2 * largest);
  return (partition) => {
    const positions = chosen?.[partition] ?? findPositions(placed, partition, scratch.subarray(0, sizes[partition]));
    const [src, dst] = [scratch.subarray(largest, largest + positions.length), new Int32Array(positions.length)];
    (data.directed ? readEnds : readMirroredEnds)(data, positions, src, dst);
    return { src, dst, stored: keepRecords ? positions.slice() : undefined };
  };
}

function sizesOf(placed: Uint16Array): Int32Array {
  const sizes = new Int32Array(noPartition + 1);
  for (let i = 0; i < placed.length; i++) sizes[placed[i]]++;
  return sizes;
}

function findPositions(placed: Uint16Array, partition: number, positions: Int32Array): Int32Array {
  for (let i = 0, next = 0; next < positions.length; i++) {
    positions[next] = i;
    next += +(placed[i] === partition);
  }
  return positions;
}

function groupByPartition(placed: Uint16Array, sizes: Int32Array, numPartitions: number): Int32Array[] {
  const groups = runtime.eachOwned(numPartitions, (partition) => new Int32Array(sizes[partition]));
  const isOwn = new Uint8Array(noPartition + 1).map((_, partition) => Number(partition in groups));
  const next = new Int32Array(numPartitions);
  for (let i = 0; i < placed.length; i++) if (isOwn[placed[i]]) groups[placed[i]][next[placed[i]]++] = i;
  return groups;
}

function readEnds(data: GraphData, records: Int32Array, src: Int32Array, dst: Int32Array): void {
  for (let i = 0; i < records.length; i++) {
    src[i] = data.src[records[i]];
    dst[i] = data.dst[records[i]];
  }
}

/** `positions` count each record and its mirror image, and become record numbers. */
function readMirroredEnds(data: GraphData, positions: Int32Array, src: Int32Array, dst: Int32Array): void {
  for (let i = 0; i < positions.length; i++) {
    const record = positions[i] >>> 1;
    const isMirrored = positions[i] & 1;
    src[i] = isMirrored ? data.dst[record] : data.src[record];
    dst[i] = isMirrored ? data.src[record] : data.dst[record];
    positions[i] = record;
  }
}
