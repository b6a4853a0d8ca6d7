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
/** Up to this depth, a sweep over all edges for each hop costs less than a search from each pivot. */
const maxHopsForSweeps = 16;
const goldenRatio = (Math.sqrt(5) - 1) / 2;
/** The mean distance between two random points of a disc whose area is 1. */
const meanDistanceInDisc = 0.511;

export function choosePivots(lists: Adjacency, wanted: number, random: Random, exchange: Exchange): Pivots {
  const { start, neighbors, arena } = lists;
  const count = start.length - 1;
  const numPivots = Math.min(wanted, count);
  // Vertices with close numbers are close in the graph, so numbers that are spread evenly give pivots that are too.
  const offset = random.next();
  const vertices = Int32Array.from({ length: numPivots }, (_, p) => count * ((offset + p * goldenRatio) % 1));
  const distances = arena.shorts(count * numPivots);
  const { unitsPerHop, totalHops } = arena.briefly(() => {
    const hops = arena.ints(count);
    arena.loops.countHops(start, neighbors, vertices[0], arena.ints(count + 1), hops);
    const farthest = hops.reduce((most, hop) => Math.max(most, hop));
    // No two vertices are farther apart than twice the farthest from the first pivot.
    const table = { vertices, distances, unitsPerHop: 65_535 / (2 * farthest) };
    const isShallow = farthest <= maxHopsForSweeps && numPivots <= 32;
    return { ...table, totalHops: isShallow ? searchTogether(lists, table) : searchEach(lists, table, hops, exchange) };
  });
  const meanHops = totalHops / (count * numPivots);
  const hopLength = Math.max(minHopLength, (meanDistanceInDisc * Math.sqrt(areaPerVertex * count)) / meanHops);
  return { vertices, distances, unitLength: hopLength / unitsPerHop, hopLength, meanLength: hopLength * meanHops };
}

type Table = Pick<Pivots, 'vertices' | 'distances'> & { readonly unitsPerHop: number };

/** Fills the table with one search for each pivot after the first, divided among the workers. Returns the sum of all hops. */
function searchEach(
  { start, neighbors, arena }: Adjacency,
  { vertices, distances, unitsPerHop }: Table,
  hops: Int32Array,
  exchange: Exchange,
): number {
  const store = (column: Int32Array, p: number): number =>
    arena.loops.storeHops(column, column.length, unitsPerHop, vertices.length, distances.subarray(p));
  const queue = arena.ints(hops.length + 1);
  let total = store(hops, 0);
  for (let first = 1; first < vertices.length; first += exchange.size) {
    const own = vertices[first + exchange.rank];
    if (own !== undefined) arena.loops.countHops(start, neighbors, own, queue, arena.clear(hops));
    const found = exchange.allToAll('share hops', new Array<Int32Array>(exchange.size).fill(hops));
    for (const [worker, column] of found.slice(0, vertices.length - first).entries())
      total += store(column, first + worker);
  }
  return total;
}

/** The same with all searches at once, each as one bit of an integer. */
function searchTogether({ start, neighbors, arena }: Adjacency, { vertices, distances, unitsPerHop }: Table): number {
  const count = start.length - 1;
  let [reached, next] = [arena.ints(count), arena.ints(count)];
  vertices.forEach((vertex, p) => {
    reached[vertex] |= 1 << p;
  });
  let total = 0;
  for (let hop = 1, found = 1; found > 0; hop++, [reached, next] = [next, reached]) {
    const distance = Math.round(unitsPerHop * hop);
    found = arena.loops.extendSearches(start, neighbors, count, vertices.length, distance, reached, next, distances);
    total += hop * found;
  }
  return total;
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
