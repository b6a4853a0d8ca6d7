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
    // Hops are whole numbers, so many vertices fall on one spot. They are spread over half a hop.
    const radii = arena.floats(count).fill(1);
    arena.loops.scatterAround(
      points,
      radii,
      pivots.hopLength / 2,
      upTo(count, arena),
      count,
      noiseSeed(random),
      points,
    );
    return points.slice();
  });
}
