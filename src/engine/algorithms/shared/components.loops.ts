// The compiled loops of `components.ts`.
import type { int } from '../../wasm/dialect.ts';

/**
 * Lists the vertices in breadth-first order, one component after another, and returns how many components there are.
 * `position` starts as all -1, and gets each vertex's position within its own component.
 */
export function orderByComponent(
  start: Int32Array,
  neighbors: Int32Array,
  count: int,
  order: Int32Array,
  position: Int32Array,
  componentStarts: Int32Array,
): int {
  let numComponents = 0;
  let length = 0;
  for (let root = 0; root < count; root++) {
    if (position[root] >= 0) continue;
    const first = length;
    position[root] = 0;
    order[length++] = root;
    for (let head = first; head < length; head++) {
      for (let at = start[order[head]], end = start[order[head] + 1]; at < end; at++) {
        const neighbor = neighbors[at];
        if (position[neighbor] >= 0) continue;
        position[neighbor] = length - first;
        order[length++] = neighbor;
      }
    }
    componentStarts[++numComponents] = length;
  }
  return numComponents;
}

/** Copies the lists of the vertices in `order`, with each neighbour replaced by its `position`. */
export function renumberLists(
  start: Int32Array,
  neighbors: Int32Array,
  order: Int32Array,
  position: Int32Array,
  count: int,
  newStart: Int32Array,
  newNeighbors: Int32Array,
): void {
  let length = 0;
  for (let i = 0; i < count; i++) {
    for (let at = start[order[i]], end = start[order[i] + 1]; at < end; at++)
      newNeighbors[length++] = position[neighbors[at]];
    newStart[i + 1] = length;
  }
}
