// Repulsion between vertices that are too close for a grid to tell apart. Points are sorted into square cells as wide as
// the force's reach, so each need only look at nine cells. The plane is wrapped round a table of a size that depends on
// the number of points alone: distant points may then share a cell, and their distance tells them apart.
import { orderByKey, runStarts } from '../../storage/counting-sort.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';
import type { Share } from './share.ts';

export interface Push {
  readonly reach: number;
  readonly strength: number;
}

/** Adds to the forces on the vertices of the share. Returns the least distance from one of them to another vertex, or `reach`. */
export function pushApart(
  points: Float32Array,
  { reach, strength }: Push,
  { first, last }: Share,
  forces: Float32Array,
  arena: EngineArena,
): number {
  const count = points.length / 2;
  const numCells = 1 << (32 - Math.clz32(count + 64));
  const [width, mask] = [Math.floor(1.13 * Math.sqrt(numCells)) | 1, numCells - 1];
  return arena.briefly(() => {
    const [cells, sorted] = [arena.ints(count), arena.floats(2 * count)];
    arena.loops.findCells(points, count, reach, width, mask, cells);
    const starts = runStarts(cells, numCells, arena);
    const order = orderByKey(cells, starts, arena);
    arena.loops.gatherPoints(points, order, count, sorted);
    return arena.loops.pushClosePairs(
      sorted,
      order,
      starts,
      cells,
      count,
      width,
      mask,
      reach,
      strength,
      first,
      last,
      forces,
    );
  });
}
