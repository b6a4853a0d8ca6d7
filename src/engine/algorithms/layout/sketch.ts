// The first picture of a component, made in the time of a few searches.
import { singleThread } from '../../runtime/exchange.ts';
import type { Random } from '../../runtime/random.ts';
import { upTo } from '../../storage/int-arrays.ts';
import type { Adjacency } from '../shared/adjacency.ts';
import { noiseSeed } from './noise.ts';
import { pivotMds } from './pivot-mds.ts';
import { choosePivots } from './pivots.ts';

const numPivots = 5;

export function sketch(component: Adjacency, random: Random): Float32Array {
  const { arena } = component;
  const count = component.start.length - 1;
  return arena.briefly(() => {
    const pivots = choosePivots(component, numPivots, random, singleThread);
    const points = pivotMds(pivots, random, arena);
    // Hops are whole numbers, so many vertices fall on one spot. They are spread over a hop to each side.
    const mass = arena.floats(count).fill(2);
    arena.loops.scatterAround(points, mass, pivots.hopLength, upTo(count, arena), count, noiseSeed(random), points);
    drawIn(points, 1.3 * pivots.meanLength);
    return points.slice();
  });
}

/** So few pivots throw the vertices near them far out. This brings all within `limit`, and hardly moves the inner ones. */
function drawIn(points: Float32Array, limit: number): void {
  for (let i = 0; i < points.length; i += 2) {
    const square = (points[i] * points[i] + points[i + 1] * points[i + 1]) / (limit * limit);
    const factor = 1 / Math.sqrt(Math.sqrt(1 + square * square));
    points[i] *= factor;
    points[i + 1] *= factor;
  }
}
