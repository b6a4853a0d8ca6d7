// The compiled loops of `kernel.ts`, whose `Buckets` explains the arrays.
import type { int } from '../../wasm/dialect.ts';

/** Takes one from an item's level, unless it is down to `floor`, and keeps the order sorted. */
export function lowerLevel(
  item: int,
  floor: int,
  levels: Int32Array,
  starts: Int32Array,
  order: Int32Array,
  position: Int32Array,
): void {
  if (levels[item] <= floor) return;
  const front = starts[levels[item]]++;
  levels[item]--;
  order[position[item]] = order[front];
  position[order[front]] = position[item];
  order[front] = item;
  position[item] = front;
}

export function peelCores(
  start: Int32Array,
  neighbors: Int32Array,
  count: int,
  levels: Int32Array,
  starts: Int32Array,
  order: Int32Array,
  position: Int32Array,
): void {
  for (let i = 0; i < count; i++) {
    const vertex = order[i];
    const floor = levels[vertex];
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++)
      lowerLevel(neighbors[at], floor, levels, starts, order, position);
  }
}
