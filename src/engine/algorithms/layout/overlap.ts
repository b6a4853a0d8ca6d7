import { singleThread } from '../../runtime/exchange.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';
import { pushApart } from './close-pairs.ts';
import { shareOf } from './share.ts';

/** Pushes aim a little beyond the distance of 1, because they only approach their aim. */
const push = { reach: 1.25, strength: 0.5 };
/** What rounding the coordinates can take from a distance has to be left over. */
const leastDistance = 1.02;
/** A crowd that pushing does not clear needs more room, so the whole picture grows by this much in each later round. */
const lateGrowth = 1.01;
const roundsBeforeGrowth = 12;

/** Moves the points until no two are nearer than 1. */
export function removeOverlap(points: Float32Array, arena: EngineArena): void {
  arena.briefly(() => {
    const [moving, forces] = [arena.copy(points), arena.floats(points.length)];
    const all = shareOf(points.length / 2, singleThread);
    for (let round = 0; pushApart(moving, push, all, arena.clear(forces), arena) < leastDistance; round++) {
      const growth = round < roundsBeforeGrowth ? 1 : lateGrowth;
      for (let i = 0; i < moving.length; i++) moving[i] = growth * (moving[i] + forces[i]);
    }
    points.set(moving);
  });
}
