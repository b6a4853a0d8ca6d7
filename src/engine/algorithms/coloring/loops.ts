// The compiled loop of `kernel.ts`.
import type { int } from '../../wasm/dialect.ts';

/** `colors` start as `count`, which no vertex takes. `takenAt` starts as -1, and has the last vertex that saw each colour. */
export function colorInOrder(
  start: Int32Array,
  neighbors: Int32Array,
  order: Int32Array,
  count: int,
  takenAt: Int32Array,
  colors: Int32Array,
): void {
  for (let i = 0; i < count; i++) {
    const vertex = order[i];
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) takenAt[colors[neighbors[at]]] = vertex;
    let color = 0;
    while (takenAt[color] === vertex) color++;
    colors[vertex] = color;
  }
}
