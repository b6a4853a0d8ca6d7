// The compiled loop of `kernel.ts`. `links` and `linked` are as in Louvain's loops.
import type { int } from '../../wasm/dialect.ts';
import { bestCommunity } from '../louvain/loops.ts';

/**
 * Sets `targets[i]` to the best part for `vertices[i]`, for `first`, `first + step` and so on. `communities` has -1 for the
 * vertices of this turn, whose own are in `ownCommunities`, so that they do not hear from each other.
 */
export function chooseParts(
  vertices: Int32Array,
  ownCommunities: Int32Array,
  count: int,
  first: int,
  step: int,
  start: Int32Array,
  neighbors: Int32Array,
  weights: Float64Array,
  strength: Float64Array,
  communities: Int32Array,
  parts: Int32Array,
  totals: Float64Array,
  resolution: number,
  twiceTotal: number,
  links: Float64Array,
  linked: Int32Array,
  targets: Int32Array,
): void {
  for (let i = first; i < count; i += step) {
    const vertex = vertices[i];
    let size = 0;
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) {
      if (communities[neighbors[at]] !== ownCommunities[i]) continue;
      const part = parts[neighbors[at]];
      if (links[part] < 0) linked[size++] = part;
      links[part] = Math.max(0, links[part]) + weights[at];
    }
    const pull = (resolution * strength[vertex]) / twiceTotal;
    targets[i] = bestCommunity(links, linked, size, vertex, strength[vertex], totals, pull);
  }
}
