import { checkInteger } from '../checks.ts';
import type { Field, GraphData } from '../graph-data.ts';
import { maxPartitions } from '../partitioning/defaults.ts';
import { type LoadStrategy, loadPlacementOf } from '../partitioning/load-strategies.ts';
import type { Placement } from '../partitioning/strategies.ts';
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
  const form = data.edgeFields.length === 0 ? EdgeValues.constant(unweighted) : EdgeValues.of([], edgeRowOf(data));
  const batches = ownBatches(data, numPartitions, place, !form.isConstant);
  const edges = buildEdges(index, numPartitions, form, (partition) => {
    const batch = batches[partition] as EdgeBatch;
    batches[partition] = undefined;
    return batch;
  });
  const values = runtime.eachOwned(numPartitions, (partition) => {
    const members = index.members[partition];
    if (data.vertexFields.length === 0) return filled(members.length, noCells);
    return Array.from(members, (dense) => Object.freeze(rowOf(data.vertexFields, dense, {})));
  });
  return { vertices: { index, values, masks: allPresent(index) }, edges };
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
function sliceOf(position: number, length: number, numSlices: number): number {
  return Math.floor(((position + 1) * numSlices - 1) / length);
}

function ownBatches(
  data: GraphData,
  numPartitions: number,
  place: Placement | undefined,
  keepRecords: boolean,
): (EdgeBatch | undefined)[] {
  const placed = placeRecords(data, numPartitions, place);
  const sizes = new Int32Array(noPartition + 1);
  for (let i = 0; i < placed.length; i++) sizes[placed[i]]++;

  // One array holds all owned partitions, and a spare place at its end takes the other edges without a branch.
  const next = new Int32Array(noPartition + 1);
  const step = new Uint8Array(noPartition + 1);
  let total = 0;
  const starts = runtime.eachOwned(numPartitions, (partition) => {
    total += sizes[partition];
    return total - sizes[partition];
  });
  next.fill(total);
  starts.forEach((start, partition) => {
    next[partition] = start;
    step[partition] = 1;
  });
  const own = {
    src: new Int32Array(total + 1),
    dst: new Int32Array(total + 1),
    stored: keepRecords ? new Int32Array(total + 1) : undefined,
  };
  distribute(data, placed, next, step, own);
  return starts.map((start, partition) => {
    const part = (column: Int32Array): Int32Array => column.subarray(start, start + sizes[partition]);
    return { src: part(own.src), dst: part(own.dst), stored: own.stored && part(own.stored) };
  });
}

function distribute(data: GraphData, placed: Uint16Array, next: Int32Array, step: Uint8Array, own: EdgeBatch): void {
  const shift = data.directed ? 0 : 1;
  const { src, dst, stored } = own;
  for (let i = 0; i < placed.length; i++) {
    const record = i >>> shift;
    const mirrored = (i & shift) === 1;
    const position = next[placed[i]];
    next[placed[i]] = position + step[placed[i]];
    src[position] = mirrored ? data.dst[record] : data.src[record];
    dst[position] = mirrored ? data.src[record] : data.dst[record];
    if (stored) stored[position] = record;
  }
}
