// The compiled loops of `drawn-part.ts`.
import type { int } from '../wasm/dialect.ts';

/** Returns how many vertices are marked, and lists them in `marked`, which needs room for one more. */
export function markLocals(
  denseMarks: Uint8Array,
  dense: Int32Array,
  count: int,
  marks: Uint8Array,
  marked: Int32Array,
): int {
  let length = 0;
  for (let local = 0; local < count; local++) {
    marks[local] = denseMarks[dense[local]];
    marked[length] = local;
    length += marks[local] === 0 ? 0 : 1;
  }
  return length;
}

/** Lists the edges between marked vertices, and returns how many there are. */
export function findMarkedEdges(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  marks: Uint8Array,
  found: Int32Array,
): int {
  let length = 0;
  for (let c = 0; c < numClusters; c++) {
    if (marks[sources[c]] === 0) continue;
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) if (marks[dst[edge]]) found[length++] = edge;
  }
  return length;
}
