import { runAt } from '../../storage/counting-sort.ts';
import { bucketsOf } from '../k-core/kernel.ts';
import { lowerLevel } from '../k-core/loops.ts';
import { type Adjacency, transposed } from '../shared/adjacency.ts';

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
