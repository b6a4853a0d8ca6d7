// Moves the vertices of one level towards the balance of three forces: edges pull, all vertices repel each other, and each
// vertex is drawn to an anchor, the place where its distances to the pivots are right.
import type { Exchange } from '../../runtime/exchange.ts';
import type { Random } from '../../runtime/random.ts';
import { pushApart } from './close-pairs.ts';
import type { Level } from './coarsen.ts';
import type { Pivots } from './pivots.ts';
import { repel } from './repulsion.ts';
import { exchangePoints, shareOf } from './share.ts';

// Lengths are in the picture's units, and forces are relative to the greatest pull of an edge of weight 1.
const finestCell = 1.5;
const slack = 2.5;
const anchorPull = 2.6;
/** Anchors move slowly, and are costly to place. */
const roundsPerAnchor = 4;
const closePush = { reach: 2, strength: 0.4 };
/** Close pairs repel only from this part of the finest level's rounds on. Before it, vertices can pass each other. */
const settlingFrom = 0.7;

/** The work of one round, in vertices. Eight entries of the lists take about as long as one vertex. */
export function costOf({ count, neighbors }: Level): number {
  return count + neighbors.length / 8;
}

/** A small level gets more rounds, because they are cheap and the larger ones inherit its shape. */
export function roundsFor(level: Level, maxRounds: number): number {
  return Math.round(Math.max(32, Math.min(maxRounds, 9000 / Math.sqrt(costOf(level)))));
}

/** Changes `points`, and yields after each round. `meanMass` is 1 on the finest level. */
export function* relax(
  level: Level,
  pivots: Pivots,
  points: Float32Array,
  meanMass: number,
  rounds: number,
  random: Random,
  exchange: Exchange,
): Generator<void> {
  const { start, neighbors, weights, mass, count, arena } = level;
  const { vertices, distances, unitLength, hopLength, meanLength } = pivots;
  const share = shareOf(count, exchange);
  const { first, last } = share;
  const [forces, velocities, moved, anchors] = [2, 2, 2, 3].map((width) => arena.floats(width * count));
  const pivotPoints = arena.floats(2 * vertices.length);
  const cellSize = finestCell * Math.sqrt(meanMass);
  // The fewer hops a graph is across, the harder its edges pull it together, and the more its anchors have to hold.
  const anchorStrength = (anchorPull * Math.sqrt(meanLength * hopLength)) / vertices.length;
  // Pivots within three tenths of the mean distance all weigh about the same.
  const softness = 0.09 * meanLength * meanLength;
  for (let round = 0; round < rounds; round++) {
    const done = round / rounds;
    if (round % roundsPerAnchor === 0) {
      arena.loops.gatherPoints(points, vertices, vertices.length, pivotPoints);
      arena.loops.placeAnchors(
        points,
        distances,
        pivotPoints,
        vertices.length,
        unitLength,
        softness,
        first,
        last,
        anchors,
      );
    }
    repel(level, points, cellSize, share, random, forces);
    const isSettling = meanMass === 1 && done >= settlingFrom;
    if (isSettling) pushApart(points, closePush, share, forces, arena);
    // Close pairs push much more stiffly than the grid does, and need shorter steps.
    const damping = isSettling ? 1 : 0.2 / cellSize;
    // The momentum fades in the last quarter, so that the vertices come to rest.
    const momentum = 0.8 * Math.min(1, 4 * (1 - done));
    const graph = [start, neighbors, weights, mass] as const;
    const rules = [anchorStrength, slack, damping, momentum] as const;
    arena.loops.moveByForces(...graph, points, forces, anchors, ...rules, first, last, velocities, moved);
    exchangePoints(moved, share);
    points.set(moved);
    yield;
  }
}
