// The compiled loops of `repulsion.ts`. A grid is stored row by row.
import { type int, toInt } from '../../wasm/dialect.ts';

/** Writes the least x and y, and then the greatest. */
export function boundPoints(points: Float32Array, count: int, bounds: Float64Array): void {
  for (let side = 0; side < 2; side++) {
    let least = points[side];
    let greatest = least;
    for (let i = 1; i < count; i++) {
      const value = points[2 * i + side];
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
    bounds[side] = least;
    bounds[2 + side] = greatest;
  }
}

/** Shares each point's mass among the four grid nodes around it, by how near they are. */
export function depositMass(
  points: Float32Array,
  mass: Float32Array,
  count: int,
  left: number,
  top: number,
  cellsPerUnit: number,
  width: int,
  grid: Float32Array,
): void {
  for (let i = 0; i < count; i++) {
    const x = (points[2 * i] - left) * cellsPerUnit;
    const y = (points[2 * i + 1] - top) * cellsPerUnit;
    const at = toInt(y) * width + toInt(x);
    const right = x - Math.floor(x);
    const lower = mass[i] * (y - Math.floor(y));
    const upper = mass[i] - lower;
    grid[at] += upper * (1 - right);
    grid[at + 1] += upper * right;
    grid[at + width] += lower * (1 - right);
    grid[at + width + 1] += lower * right;
  }
}

// Node (x, y) of a grid lies in the cell (x / 2 + 2, y / 2 + 2) of the next coarser one, which so has a margin of two. It
// is tied to that cell and to the three others that are nearest, by the weights of bilinear interpolation.

export function restrictGrid(
  fine: Float32Array,
  width: int,
  height: int,
  coarse: Float32Array,
  coarseWidth: int,
): void {
  for (let y = 0; y < height; y++) {
    const row = ((y >> 1) + 2) * coarseWidth + 2;
    const down = y & 1 ? coarseWidth : -coarseWidth;
    for (let x = 0; x < width; x++) {
      const value = fine[y * width + x];
      if (value === 0) continue;
      const at = row + (x >> 1);
      const across = 2 * (x & 1) - 1;
      coarse[at] += 0.5625 * value;
      coarse[at + across] += 0.1875 * value;
      coarse[at + down] += 0.1875 * value;
      coarse[at + down + across] += 0.0625 * value;
    }
  }
}

/** A grid's potential is its blurred mass times `strength`, plus the potential of the next coarser grid. */
export function sumPotential(
  mass: Float32Array,
  width: int,
  height: int,
  strength: number,
  coarse: Float32Array,
  coarseWidth: int,
  potential: Float32Array,
): void {
  for (let y = 1; y < height - 1; y++) {
    const row = ((y >> 1) + 2) * coarseWidth + 2;
    const down = y & 1 ? coarseWidth : -coarseWidth;
    // The blur is (1, 2, 1) both ways. These are its vertical sums for the columns before, at and after `x`.
    let before = mass[(y - 1) * width] + 2 * mass[y * width] + mass[(y + 1) * width];
    let here = mass[(y - 1) * width + 1] + 2 * mass[y * width + 1] + mass[(y + 1) * width + 1];
    for (let x = 1; x < width - 1; x++) {
      const node = y * width + x;
      const after = mass[node + 1 - width] + 2 * mass[node + 1] + mass[node + 1 + width];
      const at = row + (x >> 1);
      const across = 2 * (x & 1) - 1;
      const far =
        0.5625 * coarse[at] + 0.1875 * (coarse[at + across] + coarse[at + down]) + 0.0625 * coarse[at + down + across];
      potential[node] = far + strength * (before + 2 * here + after);
      before = here;
      here = after;
    }
  }
}

/**
 * Sets the force on each point, for a mass of 1, to the potential's downward slope. The slope is interpolated with the
 * weights that deposited the mass, so a point does not push itself towards any place in its cell.
 */
export function readSlopes(
  points: Float32Array,
  first: int,
  last: int,
  left: number,
  top: number,
  cellsPerUnit: number,
  width: int,
  potential: Float32Array,
  forces: Float32Array,
): void {
  for (let i = first; i < last; i++) {
    const x = (points[2 * i] - left) * cellsPerUnit;
    const y = (points[2 * i + 1] - top) * cellsPerUnit;
    const at = toInt(y) * width + toInt(x);
    const right = x - Math.floor(x);
    const lower = y - Math.floor(y);
    forces[2 * i] = 0.5 * cellsPerUnit * fallAlong(potential, at, 1, right, width, lower);
    forces[2 * i + 1] = 0.5 * cellsPerUnit * fallAlong(potential, at, width, lower, 1, right);
  }
}

/** How much the potential falls over two nodes in the direction `step`, between the four nodes from `at` on. */
function fallAlong(potential: Float32Array, at: int, step: int, along: number, sideStep: int, aside: number): number {
  const next = at + sideStep;
  const near =
    (1 - along) * (potential[at - step] - potential[at + step]) + along * (potential[at] - potential[at + 2 * step]);
  const far =
    (1 - along) * (potential[next - step] - potential[next + step]) +
    along * (potential[next] - potential[next + 2 * step]);
  return (1 - aside) * near + aside * far;
}
