import { arenaFor, type EngineArena } from '../wasm/engine-arena.ts';
import { orderByFallingKey } from './counting-sort.ts';
import { EdgePartition } from './edge-partition.ts';
import { lookUp, upTo } from './int-arrays.ts';
import { type Ends, sortEdges } from './sort-edges.ts';

export interface BuiltPartition {
  readonly partition: EdgePartition;
  /** By edge: where it stood in the input, so that its value can follow it. Absent when no edge moved or has a value. */
  readonly order?: Int32Array;
}

/** Returns a function that builds a partition from edges given as dense ids. It overwrites them, and keeps `dst`. */
export function partitionBuilder(
  numVertices: number,
  mostEdges: number,
): (edges: Ends, hasValues: boolean) => BuiltPartition {
  const arena = arenaFor(numVertices + mostEdges);
  const { loops } = arena;
  /** By dense id. It first holds each vertex's degree and then its local number, and is all zeros between two partitions. */
  const scratch = arena.ints(numVertices);
  return (edges, hasValues) =>
    arena.briefly(() => {
      const held = { src: arena.hold(edges.src), dst: arena.hold(edges.dst) };
      const isSorted = loops.isInOrder(held.src, held.dst, held.src.length);
      const { src, dst, order } = isSorted
        ? { ...held, order: undefined }
        : sortEdges(held, numVertices, hasValues, arena);
      const present = countDegrees({ src, dst }, scratch, arena);
      const dense = byFallingDegree(present, scratch, arena);
      loops.invert(dense, dense.length, scratch);
      loops.lookUp(scratch, src, src.length, src);
      loops.lookUp(scratch, dst, dst.length, dst);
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
  const ranks = arena.ints(dense.length);
  arena.loops.invert(inIdOrder, dense.length, ranks);
  const turned = { src: lookUp(ranks, partition.dst, arena), dst: lookUp(ranks, partition.sources(), arena) };
  const { src, dst, order } = sortEdges(turned, dense.length, true, arena);
  for (const ends of [src, dst]) arena.loops.lookUp(inIdOrder, ends, numEdges, ends);
  return { partition: clustered(dense, { src, dst: dst.slice() }, arena), order: order?.slice() };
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
