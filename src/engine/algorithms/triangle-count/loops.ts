// The compiled loops of `kernel.ts`, whose `Oriented` explains the arrays.
import type { int } from '../../wasm/dialect.ts';

/**
 * Lists each edge of the simple graph at its end of lower degree, with vertices numbered by `rank`. `entryOf` starts as all
 * -1, and has the place where a neighbour was last listed. That shows both a repeat and an edge that runs both ways.
 */
export function orientEdges(
  outStart: Int32Array,
  out: Int32Array,
  intoStart: Int32Array,
  into: Int32Array,
  count: int,
  order: Int32Array,
  rank: Int32Array,
  entryOf: Int32Array,
  start: Int32Array,
  neighbors: Int32Array,
  worth: Uint8Array,
): void {
  let length = 0;
  for (let u = 0; u < count; u++) {
    for (let side = 0; side < 2; side++) {
      const listStart = side === 0 ? outStart : intoStart;
      const list = side === 0 ? out : into;
      const sideStart = length;
      for (let at = listStart[order[u]], end = listStart[order[u] + 1]; at < end; at++) {
        const v = rank[list[at]];
        if (v >= u) continue;
        if (entryOf[v] < start[u]) {
          entryOf[v] = length;
          neighbors[length] = v;
          worth[length++] = 1;
        } else if (entryOf[v] < sideStart) {
          worth[entryOf[v]] = 2;
        }
      }
    }
    start[u + 1] = length;
  }
}

/**
 * Adds the triangles whose vertex of lowest degree is `first`, `first + step` and so on: to each corner, the worth of the
 * opposite edge. `marks` is all zeros before and after.
 */
export function countTriangles(
  start: Int32Array,
  neighbors: Int32Array,
  worth: Uint8Array,
  count: int,
  first: int,
  step: int,
  marks: Uint8Array,
  links: Int32Array,
): void {
  for (let u = first; u < count; u += step) {
    for (let at = start[u]; at < start[u + 1]; at++) marks[neighbors[at]] = worth[at];
    for (let at = start[u]; at < start[u + 1]; at++) {
      const v = neighbors[at];
      const forW = worth[at];
      let forU = 0;
      let forV = 0;
      // Whether `w` closes a triangle cannot be predicted, so the loop adds a 0 where it does not, and never branches.
      for (let next = start[v], end = start[v + 1]; next < end; next++) {
        const w = neighbors[next];
        const mark = marks[w];
        // All bits are set if `w` is a neighbour of `u` too, and otherwise none.
        const closes = -mark >> 31;
        forU += closes & worth[next];
        forV += mark;
        links[w] += closes & forW;
      }
      links[u] += forU;
      links[v] += forV;
    }
    for (let at = start[u]; at < start[u + 1]; at++) marks[neighbors[at]] = 0;
  }
}
