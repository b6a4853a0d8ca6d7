import { heap } from '../loops/engine-arena.ts';
import { lowerLevel } from '../loops/peeling.ts';
import { orderByKey, runAt, runStarts } from '../storage/counting-sort.ts';
import { type Adjacency, transposed } from './adjacency.ts';

/** Items in order of their level, for peeling as Batagelj and Zaveršnik do: an item's removal lowers those it supported. */
interface Buckets {
  /** By level: where its items start in `order`. */
  readonly starts: Int32Array;
  readonly order: Int32Array;
  /** By item: its place in `order`. */
  readonly position: Int32Array;
}

function bucketsOf(levels: Int32Array, highest: number, arena = heap): Buckets {
  const starts = runStarts(levels, highest + 1, arena);
  const order = orderByKey(levels, starts, arena);
  const position = arena.ints(order.length);
  arena.loops.invert(order, order.length, position);
  return { starts, order, position };
}

/** By dense id, for a simple graph. */
export function coreNumbers({ start, neighbors, arena }: Adjacency): Int32Array {
  const count = start.length - 1;
  const cores = arena.ints(count);
  arena.loops.addListLengths(start, count, cores);
  const { starts, order, position } = bucketsOf(cores, count, arena);
  arena.loops.peelCores(start, neighbors, count, cores, starts, order, position);
  return cores;
}

/** By dense id, for a simple graph: the highest truss that one of its edges is in, or 0. */
export function trussNumbers(simple: Adjacency): Int32Array {
  const { start, neighbors } = transposed(simple);
  const count = start.length - 1;
  // Lists are ascending, so the two entries of each edge can be paired in one pass.
  const edgeOf = new Int32Array(neighbors.length);
  const [lows, highs] = [new Int32Array(neighbors.length / 2), new Int32Array(neighbors.length / 2)];
  const next = start.slice();
  for (let u = 0, edge = 0; u < count; u++) {
    for (let at = next[u]; at < start[u + 1]; at++, edge++) {
      edgeOf[at] = edgeOf[next[neighbors[at]]++] = edge;
      lows[edge] = u;
      highs[edge] = neighbors[at];
    }
  }

  const isRemoved = new Uint8Array(lows.length);
  const degree = (vertex: number): number => start[vertex + 1] - start[vertex];
  const eachTriangle = (edge: number, visit: (second: number, third: number) => void): void => {
    const [small, large] =
      degree(lows[edge]) < degree(highs[edge]) ? [lows[edge], highs[edge]] : [highs[edge], lows[edge]];
    const list = neighbors.subarray(start[large], start[large + 1]);
    for (let at = start[small]; at < start[small + 1]; at++) {
      if (isRemoved[edgeOf[at]]) continue;
      const found = runAt(list, neighbors[at], list.length);
      if (list[found] === neighbors[at] && !isRemoved[edgeOf[start[large] + found]])
        visit(edgeOf[at], edgeOf[start[large] + found]);
    }
  };
  const support = new Int32Array(lows.length);
  for (let edge = 0; edge < support.length; edge++) eachTriangle(edge, () => support[edge]++);

  const trusses = new Int32Array(count);
  const { starts, order, position } = bucketsOf(support, count);
  for (let i = 0; i < order.length; i++) {
    const edge = order[i];
    isRemoved[edge] = 1;
    trusses[lows[edge]] = trusses[highs[edge]] = support[edge] + 2;
    eachTriangle(edge, (second, third) => {
      lowerLevel(second, support[edge], support, starts, order, position);
      lowerLevel(third, support[edge], support, starts, order, position);
    });
  }
  return trusses;
}
