import { orderByKey, runAt, runStarts } from '../storage/counting-sort.ts';
import { type Adjacency, transposed } from './adjacency.ts';

/**
 * Removes items in order of their level, as Batagelj and Zaveršnik do. `remove` calls `lower` for each item that loses
 * support by the removal. Afterwards `levels` holds the level at which each item went.
 */
function peel(levels: Int32Array, remove: (item: number, lower: (other: number) => void) => void): void {
  const starts = runStarts(levels, levels.reduce((a, b) => Math.max(a, b), 0) + 1);
  const order = orderByKey(levels, starts);
  const position = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) position[order[i]] = i;
  let floor = 0;
  const lower = (item: number): void => {
    if (levels[item] <= floor) return;
    const front = starts[levels[item]--]++;
    order[position[item]] = order[front];
    position[order[front]] = position[item];
    order[front] = item;
    position[item] = front;
  };
  for (let i = 0; i < order.length; i++) {
    floor = levels[order[i]];
    remove(order[i], lower);
  }
}

/** By dense id, for a simple graph. */
export function coreNumbers({ start, neighbors }: Adjacency): Int32Array {
  const cores = start.subarray(1).map((end, vertex) => end - start[vertex]);
  peel(cores, (vertex, lower) => {
    for (let at = start[vertex]; at < start[vertex + 1]; at++) lower(neighbors[at]);
  });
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
  peel(support, (edge, lower) => {
    isRemoved[edge] = 1;
    trusses[lows[edge]] = trusses[highs[edge]] = support[edge] + 2;
    eachTriangle(edge, (second, third) => {
      lower(second);
      lower(third);
    });
  });
  return trusses;
}
