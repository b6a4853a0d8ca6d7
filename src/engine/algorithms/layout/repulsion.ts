// The repulsion between all pairs of vertices, in linear time. A potential that falls as 1 / distance is close to a sum of
// bell curves, each twice as wide and half as high as the one before. Each curve is a blur of the vertices' mass on one
// grid of a pyramid, so the sum takes one pass down the pyramid and one pass up.
import type { Random } from '../../runtime/random.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';
import type { Level } from './coarsen.ts';
import type { Share } from './share.ts';

interface Grid {
  readonly values: Float32Array;
  readonly width: number;
  readonly height: number;
}

/** The strength against an edge's pull, which sets how densely a group is packed. */
const repulsion = 0.025;
/** Reading a slope looks two nodes to each side, and the outermost nodes have no potential. */
const margin = 3;
/** Cells are made larger where a picture is so spread out that it would take more than this. */
const maxCellsPerVertex = 4;

/** Writes the force on each vertex of the share, for a mass of 1. Vertices nearer than `cellSize` hardly repel here. */
export function repel(
  { mass, count, arena }: Level,
  points: Float32Array,
  cellSize: number,
  { first, last }: Share,
  random: Random,
  forces: Float32Array,
): void {
  arena.briefly(() => {
    const bounds = arena.numbers(4);
    arena.loops.boundPoints(points, count, bounds);
    const [spanX, spanY] = [bounds[2] - bounds[0], bounds[3] - bounds[1]];
    // The cells' size and position change each time, so that their small errors average out and leave no pattern.
    const cell =
      Math.max(cellSize, Math.sqrt((spanX * spanY) / (maxCellsPerVertex * count + 1024))) * (0.9 + 0.2 * random.next());
    const [left, top] = [0, 1].map((side) => bounds[side] - cell * (margin + 4 * random.next()));
    const [width, height] = [bounds[2] - left, bounds[3] - top].map((span) => Math.ceil(span / cell) + margin + 1);
    const values = arena.floats(width * height);
    arena.loops.depositMass(points, mass, count, left, top, 1 / cell, width, values);
    // The coarsest grid's cells are about a third as wide as the picture.
    const numGrids = Math.max(1, 32 - Math.clz32(Math.max(spanX, spanY) / (2 * cell)));
    const potential = potentialOf({ values, width, height }, repulsion / cell, numGrids, arena);
    arena.loops.readSlopes(points, first, last, left, top, 1 / cell, width, potential, forces);
  });
}

function potentialOf(
  { values, width, height }: Grid,
  strength: number,
  numGrids: number,
  arena: EngineArena,
): Float32Array {
  const [coarseWidth, coarseHeight] = [(width >> 1) + 5, (height >> 1) + 5];
  let coarse = arena.floats(coarseWidth * coarseHeight);
  if (numGrids > 1) {
    arena.loops.restrictGrid(values, width, height, coarse, coarseWidth);
    coarse = potentialOf(
      { values: coarse, width: coarseWidth, height: coarseHeight },
      strength / 2,
      numGrids - 1,
      arena,
    );
  }
  const potential = arena.floats(values.length);
  arena.loops.sumPotential(values, width, height, strength, coarse, coarseWidth, potential);
  return potential;
}
