import type { Adjacency } from '../shared/adjacency.ts';

/**
 * The sources in an order in which each run of `size` lies close together, as far as that can be. Searches from such a run
 * reach a vertex at about the same time even where paths are long, and so share their work.
 */
export function nearOrder(sides: readonly Adjacency[], sources: Int32Array, size: number): Int32Array {
  const isWaiting = new Uint8Array(sides[0].start.length - 1);
  for (const source of sources) isWaiting[source] = 1;
  const order = new Int32Array(sources.length);
  let length = 0;
  const take = (vertex: number): void => {
    if (isWaiting[vertex] === 1) order[length++] = vertex;
    isWaiting[vertex] = 0;
  };
  for (const seed of sources) {
    const end = length - (length % size) + size;
    let head = length;
    for (take(seed); head < length && length < end; head++) {
      for (const { start, neighbors } of sides)
        for (let at = start[order[head]]; at < start[order[head] + 1] && length < end; at++) take(neighbors[at]);
    }
  }
  return order;
}
