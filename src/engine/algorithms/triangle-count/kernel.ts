import type { Exchange } from '../../runtime/exchange.ts';
import { runtime } from '../../runtime/runtime.ts';
import { orderByFallingKey } from '../../storage/counting-sort.ts';
import type { Edges } from '../../storage/edges.ts';
import { lookUp } from '../../storage/int-arrays.ts';
import { type Adjacency, gatherAdjacency, transposed } from '../shared/adjacency.ts';
import { sumOverWorkers } from '../shared/dense.ts';

/** The simple graph in order of falling degree, with each edge listed only at its end of lower degree. */
interface Oriented extends Adjacency {
  /** By dense id. */
  readonly rank: Int32Array;
  /** By entry: 2 where the edge runs both ways, otherwise 1. */
  readonly worth: Uint8Array;
}

/** By dense id: the triangles through it. */
export function triangleCounts(edges: Edges): Float64Array {
  return trianglesOf(gatherAdjacency(edges), runtime.exchange);
}

/** The same from the out-edges, with the work divided among the workers of `exchange`. */
export function trianglesOf(out: Adjacency, exchange: Exchange): Float64Array {
  const oriented = orient(out, transposed(out));
  oriented.worth.fill(1);
  return countLinks(oriented, exchange);
}

export function orient(out: Adjacency, into: Adjacency): Oriented {
  const { arena } = out;
  const { loops } = arena;
  const count = out.start.length - 1;
  const degrees = arena.ints(count);
  for (const { start } of [out, into]) loops.addListLengths(start, count, degrees);
  const [order, rank] = [arena.ints(count), arena.ints(count)];
  arena.briefly(() => order.set(orderByFallingKey(degrees, arena)));
  loops.invert(order, count, rank);

  const [start, entryOf] = [arena.ints(count + 1), arena.ints(count).fill(-1)];
  const [neighbors, worth] = [arena.ints(out.neighbors.length), arena.bytes(out.neighbors.length)];
  loops.orientEdges(
    out.start,
    out.neighbors,
    into.start,
    into.neighbors,
    count,
    order,
    rank,
    entryOf,
    start,
    neighbors,
    worth,
  );
  return { start, neighbors, worth, rank, arena };
}

export function countLinks(
  { start, neighbors, worth, rank, arena }: Oriented,
  exchange = runtime.exchange,
): Float64Array {
  const [marks, links] = [arena.bytes(rank.length), arena.ints(rank.length)];
  arena.loops.countTriangles(start, neighbors, worth, rank.length, exchange.rank, exchange.size, marks, links);
  return new Float64Array(lookUp(sumOverWorkers(links, exchange), rank, arena));
}
