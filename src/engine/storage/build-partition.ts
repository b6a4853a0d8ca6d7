import { arenaFor, type EngineArena } from '../wasm/engine-arena.ts';
import { orderByFallingKey } from './counting-sort.ts';
import { EdgePartition } from './edge-partition.ts';
import { lookUp, upTo } from './int-arrays.ts';

export interface BuiltPartition {
  readonly partition: EdgePartition;
  /** By edge: where it stood in the input, so that its value can follow it. Absent when no edge moved. */
  readonly order?: Int32Array;
}

/** Edges as two columns of vertices. */
interface Ends {
  readonly src: Int32Array;
  readonly dst: Int32Array;
}

/** Returns a function that builds a partition from edges given as dense ids. It overwrites them, and keeps `dst`. */
export function partitionBuilder(numVertices: number, mostEdges: number): (edges: Ends) => BuiltPartition {
  const arena = arenaFor(numVertices + mostEdges);
  const { loops } = arena;
  /** By dense id. It first holds each vertex's degree and then its local number, and is all zeros between two partitions. */
  const scratch = arena.ints(numVertices);
  return (edges) =>
    arena.briefly(() => {
      const [src, dst] = [arena.hold(edges.src), arena.hold(edges.dst)];
      const isSorted = loops.isInOrder(src, dst, src.length);
      const present = countDegrees({ src, dst }, scratch, arena);
      const dense = byFallingDegree(present, scratch, arena);
      loops.invert(dense, dense.length, scratch);
      loops.lookUp(scratch, src, src.length, src);
      loops.lookUp(scratch, dst, dst.length, dst);
      const order = isSorted ? undefined : sortEdges({ src, dst }, lookUp(scratch, present, arena), arena);
      loops.setAt(scratch, dense, dense.length, 0);
      edges.dst.set(dst);
      return { partition: clustered(dense.slice(), { src, dst: edges.dst }, arena), order: order?.slice() };
    });
}

/** The same edges turned round. Local numbers stay, so routing tables and replicas stay valid. */
export function reversePartition(partition: EdgePartition): BuiltPartition {
  const { dense, numEdges } = partition;
  const arena = arenaFor(numEdges);
  const inIdOrder = upTo(dense.length).sort((a, b) => dense[a] - dense[b]);
  const [src, dst] = [arena.copy(partition.dst), arena.hold(partition.sources())];
  const order = sortEdges({ src, dst }, inIdOrder, arena).slice();
  return { partition: clustered(dense, { src, dst: dst.slice() }, arena), order };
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

/** Leaves each vertex's in-degree, plus one if it is a source. Returns the dense ids that have an edge, ascending. */
function countDegrees({ src, dst }: Ends, degree: Int32Array, arena: EngineArena): Int32Array {
  arena.loops.setAt(degree, src, src.length, 1);
  arena.loops.tally(dst, dst.length, degree);
  // A partition much smaller than the graph must not cost a pass over all vertices.
  if (src.length * 64 < degree.length) return Int32Array.from(new Set([...src, ...dst])).sort();
  const present = arena.ints(degree.length + 1);
  return present.subarray(0, arena.loops.listPositive(degree, degree.length, present));
}

/** Ties stay in id order, which keeps neighbours close in graphs such as road maps. */
function byFallingDegree(present: Int32Array, degree: Int32Array, arena: EngineArena): Int32Array {
  return lookUp(present, orderByFallingKey(lookUp(degree, present, arena), arena), arena);
}

/** For sorted edges, as local numbers. */
function clustered(dense: Int32Array, { src, dst }: Ends, arena: EngineArena): EdgePartition {
  const starts = arena.ints(dense.length + 1);
  const count = arena.loops.findClusters(src, src.length, starts);
  const sources = lookUp(src, starts.subarray(0, count), arena);
  return new EdgePartition(dense, sources.slice(), starts.slice(0, count + 1), dst);
}

/** Sorts in place by two stable counting sorts, by destination and then by source. Returns where each edge stood. */
function sortEdges({ src, dst }: Ends, inIdOrder: Int32Array, arena: EngineArena): Int32Array {
  const { loops } = arena;
  const count = src.length;
  const startsOf = (locals: Int32Array): Int32Array => {
    const starts = arena.ints(inIdOrder.length);
    loops.tally(locals, count, starts);
    loops.sizesToStartsInOrder(starts, inIdOrder, inIdOrder.length);
    return starts;
  };
  const order = upTo(count, arena);
  const byDst = { src: arena.ints(count), dst: arena.ints(count), order: arena.ints(count) };
  loops.sortByKey(dst, src, order, count, startsOf(dst), byDst.dst, byDst.src, byDst.order);
  loops.sortByKey(byDst.src, byDst.dst, byDst.order, count, startsOf(src), src, dst, order);
  return order;
}
