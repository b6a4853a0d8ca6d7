// Breadth-first searches from many sources at once, with a bit for each (Then and others, 2014). Searches that reach a
// vertex after the same number of hops then share the work of leaving it.
import type { Exchange } from '../../runtime/exchange.ts';
import type { Adjacency } from './adjacency.ts';
import { bestLinked, hopsFrom } from './hops.ts';

export const searchesAtOnce = 128;

/** Where paths are longer than this on average, as in a road map, searches seldom arrive together and are faster one by one. */
const maxSharedHops = 32;

/**
 * What has reached a vertex from the sources other than itself, at `totals[numTotals * vertex + field]`. The sum of 1 / hops
 * is kept in two parts that both add without rounding, so no total depends on the order of the searches.
 */
export const Total = { sources: 0, hops: 1, coarseInverseHops: 2, fineInverseHops: 3, mostHops: 4 } as const;
export const numTotals = 5;

export function hasLongPaths(along: Adjacency, against: Adjacency): boolean {
  const reached = hopsFrom(along, bestLinked(along, against)).filter((hops) => hops > 0);
  return reached.reduce((sum, hops) => sum + hops, 0) > maxSharedHops * reached.length;
}

export class Searches {
  readonly totals: Float64Array;
  /** About how many vertices and edges the searches have gone through. Unlike time, it is the same in every run. */
  work = 0;
  private isOneByOne: boolean;
  private readonly along: Adjacency;
  private readonly against: Adjacency;
  private readonly depths: Int32Array;
  private readonly room: readonly [Int32Array, Int32Array, Int32Array, Int32Array, Int32Array, Int32Array, Int32Array];

  /** The searches follow the lists of `along`. `against` has the same edges, listed at their other ends. */
  constructor(along: Adjacency, against: Adjacency, { areSourcesClose = false } = {}) {
    const { arena } = along;
    const count = along.start.length - 1;
    const [words, list] = [(): Int32Array => arena.ints(4 * count), (): Int32Array => arena.ints(count + 1)];
    this.along = along;
    this.against = against;
    this.isOneByOne = !areSourcesClose && count > 0 && hasLongPaths(along, against);
    this.totals = arena.numbers(numTotals * count);
    this.depths = arena.ints(searchesAtOnce);
    this.room = [words(), words(), words(), list(), list(), list(), arena.ints(4)];
  }

  /** Searches from at most `searchesAtOnce` distinct vertices. Gives the most hops that each search took, until the next call. */
  from(sources: Int32Array): Int32Array {
    const { start, neighbors, arena } = this.along;
    const { against, room } = this;
    const job = [start.length - 1, sources, sources.length, this.totals, this.depths] as const;
    const work = this.isOneByOne
      ? arena.loops.searchInTurn(start, neighbors, ...job, room[0], room[3])
      : arena.loops.searchTogether(start, neighbors, against.start, against.neighbors, ...job, ...room);
    this.work += work;
    // Along a chain even close sources share nothing. Both ways give the same totals, so each worker may choose its own.
    if (work > searchesAtOnce * (start.length + neighbors.length)) this.isOneByOne = true;
    return this.depths.subarray(0, sources.length);
  }

  /** Searches from this worker's share of any number of sources. Gives the most hops of each search, and 0 for the others' sources. */
  fromShareOf(sources: Int32Array, { rank, size }: Exchange, onProgress?: (share: number) => void): Int32Array {
    const depths = new Int32Array(sources.length);
    const batch = Math.min(searchesAtOnce, Math.ceil(sources.length / size));
    for (let at = rank * batch; at < sources.length; at += size * batch) {
      onProgress?.(at / sources.length);
      depths.set(this.from(sources.subarray(at, at + batch)), at);
    }
    return depths;
  }
}
