import { orderByKey, runStarts } from './counting-sort.ts';
import { EdgePartition } from './edge-partition.ts';

export interface BuiltPartition {
  readonly partition: EdgePartition;
  /** By edge: where it stood in the input, so that its value can follow it. */
  readonly order: Int32Array;
}

/**
 * Builds a partition from edges given as dense ids. It overwrites `src` and `dst`.
 * `scratch` has one zero per vertex of the graph, and is left that way.
 */
export function buildPartition(src: Int32Array, dst: Int32Array, scratch: Int32Array): BuiltPartition {
  const dense = byFallingDegree(src, dst, scratch);
  for (let local = 0; local < dense.length; local++) scratch[dense[local]] = local;
  for (let edge = 0; edge < src.length; edge++) {
    src[edge] = scratch[src[edge]];
    dst[edge] = scratch[dst[edge]];
  }
  const inIdOrder = dense.toSorted().map((id) => scratch[id]);
  for (let local = 0; local < dense.length; local++) scratch[dense[local]] = 0;
  return sortEdges(dense, inIdOrder, src, dst);
}

/** The same edges turned round. Local numbers stay, so routing tables and replicas stay valid. */
export function reversePartition(partition: EdgePartition): BuiltPartition {
  const { dense } = partition;
  const inIdOrder = dense.map((_, local) => local).sort((a, b) => dense[a] - dense[b]);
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
  const dst = kept.map((edge) => partition.dst[edge]);
  return new EdgePartition(partition.dense, Int32Array.from(sources), Int32Array.from(starts), dst);
}

function byFallingDegree(src: Int32Array, dst: Int32Array, degree: Int32Array): Int32Array {
  const seen = new Int32Array(Math.min(degree.length, 2 * src.length));
  let count = 0;
  for (let edge = 0; edge < src.length; edge++) {
    if (degree[src[edge]]++ === 0) seen[count++] = src[edge];
    if (degree[dst[edge]]++ === 0) seen[count++] = dst[edge];
  }
  // Ties stay in id order, which keeps neighbours close in graphs such as road maps.
  const present = seen.subarray(0, count).sort();
  let highest = 0;
  for (let i = 0; i < count; i++) highest = Math.max(highest, degree[present[i]]);
  const keys = present.map((id) => highest - degree[id]);
  return orderByKey(keys, runStarts(keys, highest + 1)).map((i) => present[i]);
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

  const clusterSource = inIdOrder.filter((local) => next[local] > starts[local]);
  const clusterStart = new Int32Array(clusterSource.length + 1).fill(dst.length);
  for (let c = 0; c < clusterSource.length; c++) clusterStart[c] = starts[clusterSource[c]];
  return { partition: new EdgePartition(dense, clusterSource, clusterStart, sortedDst), order };
}

/** By local number: where its run starts when the runs are laid out in id order. */
function startsInOrder(locals: Int32Array, inIdOrder: Int32Array): Int32Array {
  const starts = new Int32Array(inIdOrder.length);
  for (let edge = 0; edge < locals.length; edge++) starts[locals[edge]]++;
  for (let i = 0, total = 0; i < inIdOrder.length; i++) {
    const count = starts[inIdOrder[i]];
    starts[inIdOrder[i]] = total;
    total += count;
  }
  return starts;
}
