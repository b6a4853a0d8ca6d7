// PivotMDS (Brandes and Pich, 2006): classical scaling from the distances to the pivots alone. It gives a picture with
// no folds, from which the forces start.
import type { Random } from '../../runtime/random.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';
import type { Pivots } from './pivots.ts';

/** The axes and the scale are estimated from this many vertices. */
const maxSamples = 1000;
const powerIterations = 40;

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, value, i) => sum + value * b[i], 0);
const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The x and y of each vertex, at the scale that fits the pivots' distances. */
export function pivotMds(pivots: Pivots, random: Random, arena: EngineArena): Float32Array {
  const { vertices, distances } = pivots;
  const numPivots = vertices.length;
  const count = distances.length / numPivots;
  const numSamples = Math.min(count, maxSamples);
  const samples = Array.from({ length: numSamples }, (_, i) => Math.floor((i * count) / numSamples));
  const squares = Array.from(vertices, (_, p) => samples.map((vertex) => distances[vertex * numPivots + p] ** 2));
  const means = squares.map(mean);
  const columns = squares.map((column, p) => column.map((square) => square - means[p]));

  const axes: number[][] = [];
  const weights = new Float64Array(2 * numPivots + 2);
  for (const side of [0, 1]) {
    const { axis, variance } = principalAxis(columns, axes, random);
    axes.push(axis);
    // Projecting on a unit axis would square the picture's aspect ratio, and the fourth root undoes that.
    const scale = variance > 0 ? -1 / Math.sqrt(Math.sqrt(variance)) : 0;
    for (let p = 0; p < numPivots; p++) weights[2 * p + side] = scale * axis[p];
    weights[2 * numPivots + side] = -scale * dot(axis, means);
  }
  const points = arena.floats(2 * count);
  arena.loops.projectDistances(distances, count, numPivots, weights, points);
  const scale = fittingScale(points, samples, pivots);
  for (let i = 0; i < points.length; i++) points[i] *= scale;
  return points;
}

/** Power iteration. The axis sums to 0, which centres the rows, and is at right angles to the `earlier` ones. */
function principalAxis(
  columns: readonly number[][],
  earlier: readonly number[][],
  random: Random,
): { axis: number[]; variance: number } {
  let axis = columns.map(() => random.next());
  let variance = 0;
  for (let round = 0; round < powerIterations; round++) {
    const projected = new Array<number>(columns[0].length).fill(0);
    columns.forEach((column, p) => {
      for (let i = 0; i < column.length; i++) projected[i] += axis[p] * column[i];
    });
    const product = columns.map((column) => dot(column, projected));
    const center = mean(product);
    axis = product.map((value) => value - center);
    for (const other of earlier) {
      const overlap = dot(axis, other);
      axis = axis.map((value, p) => value - overlap * other[p]);
    }
    variance = Math.sqrt(dot(axis, axis));
    axis = axis.map((value) => value / (variance || 1));
  }
  return { axis, variance };
}

/** The factor that gives the samples the mean distance to the pivots that they should have. */
function fittingScale(points: Float32Array, samples: readonly number[], { meanLength }: Pivots): number {
  let sum = 0;
  samples.forEach((a, i) => {
    const b = samples[(i * 7919 + 13) % samples.length];
    const [dx, dy] = [points[2 * a] - points[2 * b], points[2 * a + 1] - points[2 * b + 1]];
    sum += Math.sqrt(dx * dx + dy * dy);
  });
  return sum > 0 ? (meanLength * samples.length) / sum : 0;
}
