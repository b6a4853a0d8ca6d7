// Breadth-first searches from many sources at once, with a bit for each (Then and others, 2014). Searches that reach a
// vertex after the same number of hops then share the work of leaving it.
import type { Adjacency } from './adjacency.ts';
import { bestLinked, hopsFrom } from './hops.ts';

export const searchesAtOnce = 128;

/** Where paths are longer than this on average, as in a road map, searches seldom arrive together and are faster one by one. */
const maxSharedHops = 32;

/** What has reached a vertex from the sources other than itself. It is at `totals[4 * vertex + field]`. */
export const Total = { sources: 0, hops: 1, inverseHops: 2, mostHops: 3 } as const;

export class Searches {
  readonly totals: Float64Array;
  /** About how many vertices and edges the searches have gone through. Unlike time, it is the same in every run. */
  work = 0;
  private readonly along: Adjacency;
  private readonly against: Adjacency;
  private readonly isDeep: boolean;
  private readonly depths: Int32Array;
  private readonly room: readonly [Int32Array, Int32Array, Int32Array, Int32Array, Int32Array, Int32Array, Int32Array];

  /** The searches follow the lists of `along`. `against` has the same edges, listed at their other ends. */
  constructor(along: Adjacency, against: Adjacency) {
    const { arena } = along;
    const count = along.start.length - 1;
    const [words, list] = [(): Int32Array => arena.ints(4 * count), (): Int32Array => arena.ints(count)];
    this.along = along;
    this.against = against;
    const reached =
      count > 0 ? hopsFrom(along, bestLinked(along, against)).filter((hops) => hops > 0) : new Int32Array(0);
    this.isDeep = reached.reduce((sum, hops) => sum + hops, 0) > maxSharedHops * reached.length;
    this.totals = arena.numbers(4 * count);
    this.depths = arena.ints(searchesAtOnce);
    this.room = [words(), words(), words(), list(), list(), list(), arena.ints(4)];
  }

  /** Searches from at most `searchesAtOnce` distinct vertices. Gives the most hops that each search took, until the next call. */
  from(sources: Int32Array): Int32Array {
    const { start, neighbors, arena } = this.along;
    const { against, room } = this;
    const job = [start.length - 1, sources, sources.length, this.totals, this.depths] as const;
    this.work += this.isDeep
      ? arena.loops.searchInTurn(start, neighbors, ...job, room[0], room[3])
      : arena.loops.searchTogether(start, neighbors, against.start, against.neighbors, ...job, ...room);
    return this.depths.subarray(0, sources.length);
  }
}
