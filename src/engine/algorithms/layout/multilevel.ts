// Lays out one connected component, from its coarsest level to its finest.
import type { Exchange } from '../../runtime/exchange.ts';
import type { Random } from '../../runtime/random.ts';
import { lookUp, upTo } from '../../storage/int-arrays.ts';
import { arenaFor, engineArenas } from '../../wasm/engine-arena.ts';
import type { Adjacency } from '../shared/adjacency.ts';
import { coarsen, type Level } from './coarsen.ts';
import { noiseSeed } from './noise.ts';
import { pivotMds } from './pivot-mds.ts';
import { choosePivots, coarsenPivots } from './pivots.ts';
import { costOf, relax, roundsFor } from './relax.ts';
import { shareOf } from './share.ts';

/** How far some work has come, from 0 to 1, and a way to get its picture, which is valid until the work goes on. */
export interface Snapshot {
  readonly progress: number;
  points(): Float32Array;
}

/** About this much of the time goes to coarsening and to the pivots' searches. */
const preparation = 0.25;

/** The discs in which the members of a coarse vertex start and are shown, over the square root of their number. */
const startRadius = 0.6;
const shownRadius = 1;
/** A level whose vertices stand for more than this looks worse than the sketch, and is quickly done. */
const maxShownMass = 64;

/** More pivots give a more even picture, and each costs a search and two bytes a vertex. */
const numPivotsFor = (count: number): number => (count > 20_000 ? 32 : 80);

/** Yields after each round that is worth showing, and returns the x and y of each vertex. */
export function* layOutByLevels(
  component: Adjacency,
  maxRounds: number,
  random: Random,
  exchange: Exchange,
): Generator<Snapshot, Float32Array> {
  const lists = inOwnArena(component);
  const { arena } = lists;
  const { levels, parents, position } = coarsen(lists, random);
  const total = levels[0].count;
  const pivots = [choosePivots(levels[0], numPivotsFor(total), random, shareOf(total, exchange).exchange)];
  for (const [depth, parent] of parents.entries())
    pivots.push(coarsenPivots(pivots[depth], levels[depth], parent, levels[depth + 1]));

  const seed = noiseSeed(random);
  const work = levels.reduce((sum, level) => sum + costOf(level) * roundsFor(level, maxRounds), 0);
  let done = 0;
  let points = pivotMds(pivots[parents.length], random, arena);
  for (let depth = parents.length; depth >= 0; depth--) {
    const level = levels[depth];
    const from = Math.min(depth + 1, parents.length);
    points = scattered(points, levels[from], parents[depth] ?? upTo(level.count), noiseSeed(random), startRadius);
    const picture = (): Float32Array =>
      arena.briefly(() => {
        const ancestors = parents
          .slice(0, depth)
          .reduce((vertices, parent) => lookUp(parent, vertices, arena), position);
        return scattered(points, level, ancestors, seed, shownRadius).slice();
      });
    const meanMass = total / level.count;
    for (const _round of relax(level, pivots[depth], points, meanMass, roundsFor(level, maxRounds), random, exchange)) {
      done += costOf(level);
      if (meanMass > maxShownMass || depth === parents.length) continue;
      yield { progress: preparation + ((1 - preparation) * done) / work, points: picture };
    }
  }
  const result = scattered(points, levels[0], position, seed, 0).slice();
  engineArenas.release(arena);
  return result;
}

function inOwnArena({ start, neighbors }: Adjacency): Adjacency {
  const own = neighbors.subarray(start[0], start[start.length - 1]);
  // The edges are gone through in every round, so WebAssembly pays even for a small component.
  const arena = arenaFor(Math.max(own.length, 2 ** 16));
  const shifted = arena.copy(start);
  for (let vertex = 0; vertex < start.length; vertex++) shifted[vertex] -= start[0];
  return { start: shifted, neighbors: arena.hold(own), arena };
}

/** Points around the vertices of a level, each within a disc that has room for all the vertices that it stands for. */
function scattered(
  centers: Float32Array,
  { mass, arena }: Level,
  centerOf: Int32Array,
  seed: number,
  radius: number,
): Float32Array {
  const points = arena.floats(2 * centerOf.length);
  arena.loops.scatterAround(centers, mass, radius, centerOf, centerOf.length, seed, points);
  return points;
}
