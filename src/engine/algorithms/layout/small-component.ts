// A small component needs no levels and no grid. All its distances are fitted at once, by stochastic gradient descent on
// the stress (Zheng, Pawar and Goodman, 2018).
import type { Random } from '../../runtime/random.ts';
import type { Adjacency } from '../shared/adjacency.ts';
import { noiseSeed } from './noise.ts';

export const maxSmallVertices = 64;

const rounds = 40;
const cooling = 0.8;

/** The best of some `attempts` from random starts. */
export function layOutSmall({ start, neighbors, arena }: Adjacency, attempts: number, random: Random): Float32Array {
  const count = start.length - 1;
  if (count === 2) return Float32Array.of(0, 0, 1, 0);
  return arena.briefly(() => {
    const [hops, queue] = [arena.ints(count * count), arena.ints(count + 1)];
    for (let v = 0; v < count; v++) arena.loops.countHops(start, neighbors, v, queue, hops.subarray(v * count));
    const fits = Array.from({ length: attempts }, () => {
      const points = arena.floats(2 * count);
      return { points, stress: arena.loops.fitAllPairs(hops, count, rounds, cooling, noiseSeed(random), points) };
    });
    const { points } = fits.reduce((best, fit) => (fit.stress < best.stress ? fit : best));
    const scale = 1 / typicalGap(points);
    return points.map((value) => value * scale);
  });
}

/** The mean distance from a vertex to the nearest other. */
function typicalGap(points: Float32Array): number {
  let sum = 0;
  for (let a = 0; a < points.length; a += 2) {
    let least = Infinity;
    for (let b = 0; b < points.length; b += 2) {
      const [dx, dy] = [points[a] - points[b], points[a + 1] - points[b + 1]];
      if (a !== b) least = Math.min(least, dx * dx + dy * dy);
    }
    sum += Math.sqrt(least);
  }
  return sum / (points.length / 2);
}
