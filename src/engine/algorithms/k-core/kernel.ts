import { upTo } from '../../storage/int-arrays.ts';
import type { Adjacency } from '../shared/adjacency.ts';

/** By dense id, for a simple graph. Level by level, the vertices of lowest degree are removed, which lowers others. */
export function coreNumbers({ start, neighbors, arena }: Adjacency): Int32Array {
  const count = start.length - 1;
  const cores = arena.ints(count);
  arena.loops.addListLengths(start, count, cores);
  arena.loops.peelCores(start, neighbors, count, upTo(count, arena), arena.ints(count + 1), cores);
  return cores;
}
