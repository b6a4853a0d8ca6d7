import { orderByKey, runStarts } from '../../storage/counting-sort.ts';
import { heap } from '../../wasm/engine-arena.ts';
import type { Adjacency } from '../shared/adjacency.ts';

/** Items in order of their level, as in Batagelj and Zaveršnik (2003). The lowest is removed first, which lowers others. */
interface Buckets {
  /** By level: where its items start in `order`. */
  readonly starts: Int32Array;
  readonly order: Int32Array;
  /** By item: its place in `order`. */
  readonly position: Int32Array;
}

export function bucketsOf(levels: Int32Array, highest: number, arena = heap): Buckets {
  const starts = runStarts(levels, highest + 1, arena);
  const order = orderByKey(levels, starts, arena);
  const position = arena.ints(order.length);
  arena.loops.invert(order, order.length, position);
  return { starts, order, position };
}

/** By dense id, for a simple graph. */
export function coreNumbers({ start, neighbors, arena }: Adjacency): Int32Array {
  const count = start.length - 1;
  const cores = arena.ints(count);
  arena.loops.addListLengths(start, count, cores);
  const { starts, order, position } = bucketsOf(cores, count, arena);
  arena.loops.peelCores(start, neighbors, count, cores, starts, order, position);
  return cores;
}
