// Force layout: an x and a y for each vertex, so that neighbours lie close and distances in the picture follow hops.
//
// Each component is merged into ever smaller graphs along its communities. The smallest is placed by PivotMDS (Brandes and
// Pich, 2006), and forces then refine each level in turn (Walshaw, 2000). Like those of t-FDP (Zhong et al., 2023) the
// forces are bounded, and the repulsion is interpolated on a grid. The distances to the pivots keep the overall shape, as
// in the sparse stress model (Ortmann, Klimenta and Brandes, 2016). docs/layout.md has the details.
//
// Unlike the other programs, it works on adjacency lists and not on the public operators, so it has no steps to show.
import { checkInteger, checkNumber } from '../../checks.ts';
import type { Exchange } from '../../runtime/exchange.ts';
import { Random } from '../../runtime/random.ts';
import type { Adjacency } from '../shared/adjacency.ts';
import { componentsOf, listsOf } from '../shared/components.ts';
import { layOutByLevels, type Snapshot } from './multilevel.ts';
import { turnLevel, turnLike } from './orient.ts';
import { removeOverlap } from './overlap.ts';
import { pack } from './pack.ts';
import { sketch } from './sketch.ts';
import { layOutSmall, maxSmallVertices } from './small-component.ts';

export interface LayoutOptions {
  readonly seed?: number;
  /** Multiplies all distances. At 1, a vertex is about 1 from the nearest other. */
  readonly spacing?: number;
  /** Moves vertices apart until no two are nearer than `spacing`. */
  readonly removeOverlap?: boolean;
}

export const spacingLimits = { min: 0.001, max: 1000 };

/** Only so many of the largest components are worth a sketch and the full effort. The rest are specks beside them. */
const numProminent = 50;
const fullEffort = { attempts: 8, maxRounds: 200 };
const leastEffort = { attempts: 1, maxRounds: 50 };

/** Yields a first sketch, and then a snapshot after each piece of work. The last has a progress of 1, and is the result. */
export function* layOut(out: Adjacency, options: LayoutOptions, exchange: Exchange): Generator<Snapshot> {
  const seed = checkInteger('seed', options.seed ?? 0);
  const spacing = checkNumber('spacing', options.spacing ?? 1, spacingLimits.min, spacingLimits.max);
  const components = componentsOf(out);
  const { connected, order, isolated, arena } = components;
  const random = new Random(seed);
  const points = new Float32Array(2 * order.length);
  const packed = (): Float32Array => pack(components, points, spacing);

  connected.forEach((run, c) => {
    const own = points.subarray(2 * run.first, 2 * (run.first + run.count));
    if (c < numProminent && run.count > maxSmallVertices) own.set(turnLevel(sketch(listsOf(components, run), random)));
    else for (let i = 0; i < own.length; i++) own[i] = (random.next() - 0.5) * Math.sqrt(run.count);
  });
  yield { progress: 0, points: packed };

  // One is added so that only the last snapshot reaches 1.
  const total = order.length - isolated.length + 1;
  let done = 0;
  for (const [c, run] of connected.entries()) {
    const lists = listsOf(components, run);
    const effort = c < numProminent ? fullEffort : leastEffort;
    const own = points.subarray(2 * run.first, 2 * (run.first + run.count));
    if (run.count <= maxSmallVertices) {
      own.set(turnLevel(layOutSmall(lists, effort.attempts, random)));
    } else {
      // Every picture is turned to match the sketch, so the result does not depend on which snapshots were looked at.
      const reference = own.slice();
      let latest = (): Float32Array => reference;
      const picture = (): Float32Array => {
        own.set(turnLike(latest(), reference));
        return packed();
      };
      const levels = layOutByLevels(lists, effort.maxRounds, random, exchange);
      let step = levels.next();
      for (; !step.done; step = levels.next()) {
        latest = step.value.points;
        yield { progress: (done + step.value.progress * run.count) / total, points: picture };
      }
      own.set(c < numProminent ? turnLike(step.value, reference) : turnLevel(step.value));
    }
    if (options.removeOverlap) removeOverlap(own, arena);
    done += run.count;
    yield { progress: done / total, points: packed };
  }
  yield { progress: 1, points: packed };
}
