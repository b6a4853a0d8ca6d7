import type { IdColumn } from '../../graph-data.ts';
import { randomOf } from '../../random-of.ts';
import { upTo } from '../../storage/int-arrays.ts';
import type { Adjacency } from '../shared/adjacency.ts';

/** By dense id: the lowest colour that no earlier neighbour has, going by falling priority and then by id. */
export function greedyColors({ start, neighbors, arena }: Adjacency, ids: IdColumn, seed: number): Int32Array {
  const count = ids.length;
  const priorities = new Float64Array(count);
  for (let v = 0; v < count; v++) priorities[v] = start[v + 1] - start[v] + randomOf(ids[v], seed);
  const order = upTo(count).sort((a, b) => priorities[b] - priorities[a] || a - b);
  const colors = arena.ints(count).fill(count);
  arena.loops.colorInOrder(start, neighbors, order, count, arena.ints(count + 1).fill(-1), colors);
  return colors;
}
