import { orderByKey, runStarts } from './counting-sort.ts';
import { EdgePartition } from './edge-partition.ts';
import { lookUp, upTo } from './int-arrays.ts';

export interface BuiltPartition {
  readonly partition: EdgePartition;
  /** By edge: where it stood in the input, so that its value can follow it. Absent when no edge moved. */
  readonly order?: Int32Array;
}

/**
 * Builds a partition from edges given as dense ids. It overwrites `src` and `dst`, and may keep `dst`.
 * `scratch` has one zero per vertex of the graph, and is left that way.
 */
export function buildPartition(src: Int32Array, dst: Int32Array, scratch: Int32Array): BuiltPartition {
  const isSorted = isInOrder(src, dst);
  const present = countDegrees(src, dst, scratch);
  const dense = byFallingDegree(present, scratch);
  for (let local = 0; local < dense.length; local++) scratch[dense[local]] = local;
  renumber(src, scratch);
  renumber(dst, scratch);
  const inIdOrder = lookUp(scratch, present);
  for (let local = 0; local < dense.length; local++) scratch[dense[local]] = 0;
  return isSorted ? clusterSorted(dense, src, dst) : sortEdges(dense, inIdOrder, src, dst);
}

/** The same edges turned round. Local numbers stay, so routing tables and replicas stay valid. */
export function reversePartition(partition: EdgePartition): BuiltPartition {
  const { dense } = partition;
  const inIdOrder = upTo(dense.length).sort((a, b) => dense[a] - dense[b]);
  return sortEdges(dense, inIdOrder, partition.dst, partition.sources());
}

/** The edges at the given ascending positions, with the same local numbers. */
export function selectEdges(partition: EdgePartition, kept: Int32Array): EdgePartition {
  if (kept.length === partition.numEdges) return partition;
  const sources: number[] = [];
  const starts: number[] = [];
  let cluster = -1;
  for (let i = 0; i < kept.length; i++) {
    if (kept[i] < partition.clusterStart[cluster + 1]) continue;
    while (kept[i] >= partition.clusterStart[cluster + 1]) cluster++;
    sources.push(partition.clusterSource[cluster]);
    starts.push(i);
  }
  starts.push(kept.length);
  const dst = lookUp(partition.dst, kept);
  return new EdgePartition(partition.dense, Int32Array.from(sources), Int32Array.from(starts), dst);
}

function renumber(vertices: Int32Array, numbers: Int32Array): void {
  for (let edge = 0; edge < vertices.length; edge++) vertices[edge] = numbers[vertices[edge]];
}

function tally(vertices: Int32Array, counts: Int32Array): void {
  for (let edge = 0; edge < vertices.length; edge++) counts[vertices[edge]]++;
}

/** Leaves each vertex's in-degree, plus one if it is a source. Returns the dense ids that have an edge, ascending. */
function countDegrees(src: Int32Array, dst: Int32Array, degree: Int32Array): Int32Array {
  for (let edge = 0; edge < src.length; edge++) degree[src[edge]] = 1;
  tally(dst, degree);
  // A partition much smaller than the graph must not cost a pass over all vertices.
  if (src.length * 64 < degree.length) return Int32Array.from(new Set([...src, ...dst])).sort();
  const present = new Int32Array(degree.length);
  let count = 0;
  for (let id = 0; id < degree.length; id++) if (degree[id] > 0) present[count++] = id;
  return present.subarray(0, count);
}

/** Ties stay in id order, which keeps neighbours close in graphs such as road maps. */
function byFallingDegree(present: Int32Array, degree: Int32Array): Int32Array {
  const keys = lookUp(degree, present);
  let highest = 0;
  for (let i = 0; i < keys.length; i++) highest = Math.max(highest, keys[i]);
  for (let i = 0; i < keys.length; i++) keys[i] = highest - keys[i];
  return lookUp(present, orderByKey(keys, runStarts(keys, highest + 1)));
}

/** Files are often sorted already. */
function isInOrder(src: Int32Array, dst: Int32Array): boolean {
  for (let edge = 1; edge < src.length; edge++) {
    if (src[edge] < src[edge - 1] || (src[edge] === src[edge - 1] && dst[edge] < dst[edge - 1])) return false;
  }
  return true;
}

function clusterSorted(dense: Int32Array, src: Int32Array, dst: Int32Array): BuiltPartition {
  const starts = new Int32Array(dense.length + 1);
  let count = 0;
  for (let edge = 0; edge < src.length; edge++) if (edge === 0 || src[edge] !== src[edge - 1]) starts[count++] = edge;
  starts[count] = src.length;
  return {
    partition: new EdgePartition(dense, lookUp(src, starts.subarray(0, count)), starts.slice(0, count + 1), dst),
  };
}

/** Two stable counting sorts, by destination and then by source. */
function sortEdges(dense: Int32Array, inIdOrder: Int32Array, src: Int32Array, dst: Int32Array): BuiltPartition {
  const nextByDst = startsInOrder(dst, inIdOrder);
  const edgeByDst = new Int32Array(dst.length);
  const srcByDst = new Int32Array(dst.length);
  for (let edge = 0; edge < dst.length; edge++) {
    const position = nextByDst[dst[edge]]++;
    edgeByDst[position] = edge;
    srcByDst[position] = src[edge];
  }

  const starts = startsInOrder(src, inIdOrder);
  const next = starts.slice();
  const order = new Int32Array(dst.length);
  const sortedDst = new Int32Array(dst.length);
  for (let i = 0, from = 0; i < inIdOrder.length; i++) {
    const local = inIdOrder[i];
    for (const end = nextByDst[local]; from < end; from++) {
      const position = next[srcByDst[from]]++;
      order[position] = edgeByDst[from];
      sortedDst[position] = local;
    }
  }

  let numClusters = 0;
  for (const local of inIdOrder) if (next[local] > starts[local]) nextByDst[numClusters++] = local;
  const clusterSource = nextByDst.slice(0, numClusters);
  const clusterStart = new Int32Array(clusterSource.length + 1).fill(dst.length);
  for (let c = 0; c < clusterSource.length; c++) clusterStart[c] = starts[clusterSource[c]];
  return { partition: new EdgePartition(dense, clusterSource, clusterStart, sortedDst), order };
}

/** By local number: where its run starts when the runs are laid out in id order. */
function startsInOrder(locals: Int32Array, inIdOrder: Int32Array): Int32Array {
  const starts = new Int32Array(inIdOrder.length);
  tally(locals, starts);
  for (let i = 0, total = 0; i < inIdOrder.length; i++) {
    const count = starts[inIdOrder[i]];
    starts[inIdOrder[i]] = total;
    total += count;
  }
  return starts;
}
