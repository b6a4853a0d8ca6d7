// The compiled loops of `close-pairs.ts`, which explains the cells.
import { type int, smaller, toInt } from '../../wasm/dialect.ts';

/** Where very many points crowd together, each looks at only this many in a row of cells, which bounds the work. */
const maxPerRow = 48;

export function findCells(
  points: Float32Array,
  count: int,
  reach: number,
  width: int,
  mask: int,
  cells: Int32Array,
): void {
  for (let i = 0; i < count; i++) {
    const cell = Math.floor(points[2 * i + 1] / reach) * width + Math.floor(points[2 * i] / reach);
    cells[i] = toInt(cell) & mask;
  }
}

export function gatherPoints(points: Float32Array, order: Int32Array, count: int, gathered: Float32Array): void {
  for (let i = 0; i < count; i++) {
    gathered[2 * i] = points[2 * order[i]];
    gathered[2 * i + 1] = points[2 * order[i] + 1];
  }
}

/**
 * Adds a push from each point within `reach`, which falls from `strength` at no distance to 0 there. `sorted` has the
 * points by cell, and `starts` where each cell begins. Returns the least distance that it met, or `reach`.
 */
export function pushClosePairs(
  sorted: Float32Array,
  order: Int32Array,
  starts: Int32Array,
  cells: Int32Array,
  count: int,
  width: int,
  mask: int,
  reach: number,
  strength: number,
  first: int,
  last: int,
  forces: Float32Array,
): number {
  let least = reach;
  for (let own = 0; own < count; own++) {
    const point = order[own];
    if (point < first || point >= last) continue;
    const x = sorted[2 * own];
    const y = sorted[2 * own + 1];
    let forceX: number = 0;
    let forceY: number = 0;
    for (let row = -1; row <= 1; row++) {
      // Three cells side by side are one run of `sorted`, which may go on past its end from its beginning.
      const cell = (cells[point] + row * width - 1) & mask;
      const from = starts[cell];
      const to = cell + 2 > mask ? count + starts[cell + 2 - mask] : starts[cell + 3];
      for (let at = from, end = smaller(to, from + maxPerRow); at < end; at++) {
        const other = at < count ? at : at - count;
        let dx = x - sorted[2 * other];
        const dy = y - sorted[2 * other + 1];
        if (dx * dx + dy * dy >= reach * reach || other === own) continue;
        // Two points at the very same place part sideways.
        if (dx === 0 && dy === 0) dx = own < other ? -0.001 : 0.001;
        const distance = Math.sqrt(dx * dx + dy * dy);
        const push = (reach - distance) / distance;
        forceX += dx * push;
        forceY += dy * push;
        if (distance < least) least = distance;
      }
    }
    forces[2 * point] += (forceX * strength) / reach;
    forces[2 * point + 1] += (forceY * strength) / reach;
  }
  return least;
}
