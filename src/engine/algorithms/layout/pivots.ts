// The hops from a few vertices, the pivots, to all others. Keeping those distances gives the picture its overall shape.
import type { Exchange } from '../../runtime/exchange.ts';
import type { Random } from '../../runtime/random.ts';
import type { Adjacency } from '../shared/adjacency.ts';
import type { Level } from './coarsen.ts';

export interface Pivots {
  /** The pivots or, on a coarse level, the vertices that they were merged into. */
  readonly vertices: Int32Array;
  /** For each vertex, a row with its distance to each pivot. They take 16 bits each, in units of `unitLength`. */
  readonly distances: Uint16Array;
  readonly unitLength: number;
  /** How long one hop, and the mean distance, are to be in the picture. */
  readonly hopLength: number;
  readonly meanLength: number;
}

/** The picture gets this much room, most of which ends up between its groups. */
const areaPerVertex = 4.5;
/** A long, thin graph would not fit that area without folding. */
const minHopLength = 1.5;
const goldenRatio = (Math.sqrt(5) - 1) / 2;
/** The mean distance between two random points of a disc whose area is 1. */
const meanDistanceInDisc = 0.511;

/** The searches are divided among the workers. */
export function choosePivots(
  { start, neighbors, arena }: Adjacency,
  wanted: number,
  random: Random,
  exchange: Exchange,
): Pivots {
  const count = start.length - 1;
  const numPivots = Math.min(wanted, count);
  // Vertices with close numbers are close in the graph, so numbers that are spread evenly give pivots that are too.
  const offset = random.next();
  const vertices = Int32Array.from({ length: numPivots }, (_, p) => count * ((offset + p * goldenRatio) % 1));
  const distances = arena.shorts(count * numPivots);
  let [unitsPerHop, totalHops] = [0, 0];
  arena.briefly(() => {
    const [queue, hops] = [arena.ints(count), arena.ints(count)];
    for (let first = 0; first < numPivots; first += exchange.size) {
      const own = vertices[first + exchange.rank];
      if (own !== undefined) arena.loops.countHops(start, neighbors, own, queue, arena.clear(hops));
      const found = exchange.allToAll('share hops', new Array<Int32Array>(exchange.size).fill(hops));
      // No two vertices are farther apart than twice the farthest from the first pivot.
      unitsPerHop ||= 65_535 / (2 * found[0].reduce((most, hop) => Math.max(most, hop)));
      found.slice(0, numPivots - first).forEach((column, worker) => {
        totalHops += arena.loops.storeHops(column, count, unitsPerHop, numPivots, distances.subarray(first + worker));
      });
    }
  });
  const meanHops = totalHops / (count * numPivots);
  const hopLength = Math.max(minHopLength, (meanDistanceInDisc * Math.sqrt(areaPerVertex * count)) / meanHops);
  return { vertices, distances, unitLength: hopLength / unitsPerHop, hopLength, meanLength: hopLength * meanHops };
}

/** The pivots of the next level. */
export function coarsenPivots(pivots: Pivots, fine: Level, parent: Int32Array, { mass, count, arena }: Level): Pivots {
  const numPivots = pivots.vertices.length;
  const distances = arena.shorts(count * numPivots);
  arena.briefly(() => {
    const sums = arena.floats(distances.length);
    arena.loops.averageDistances(
      pivots.distances,
      fine.mass,
      parent,
      fine.count,
      numPivots,
      mass,
      count,
      sums,
      distances,
    );
  });
  return { ...pivots, distances, vertices: pivots.vertices.map((vertex) => parent[vertex]) };
}
