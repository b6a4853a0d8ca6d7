// One breadth-first search, and a good place to start it.
import type { Adjacency } from './adjacency.ts';

/** The hops to a vertex that no path leads to. */
export const unreached = -1;

export function hopsFrom({ start, neighbors, arena }: Adjacency, source: number): Int32Array {
  const hops = arena.briefly(() => {
    const counted = arena.ints(start.length - 1);
    arena.loops.countHops(start, neighbors, source, arena.ints(start.length), counted);
    return counted.slice();
  });
  for (let vertex = 0; vertex < hops.length; vertex++) hops[vertex]--;
  return hops;
}

export function positionOfMost(count: number, scoreOf: (vertex: number) => number): number {
  let [best, most] = [0, -Infinity];
  for (let vertex = 0; vertex < count; vertex++) {
    const score = scoreOf(vertex);
    if (score > most) [best, most] = [vertex, score];
  }
  return best;
}

/** The paths of two edges that have the vertex in the middle. */
export function linksOf(out: Adjacency, into: Adjacency, vertex: number): number {
  return (out.start[vertex + 1] - out.start[vertex]) * (into.start[vertex + 1] - into.start[vertex]);
}

export function bestLinked(out: Adjacency, into: Adjacency): number {
  return positionOfMost(out.start.length - 1, (vertex) => linksOf(out, into, vertex));
}
