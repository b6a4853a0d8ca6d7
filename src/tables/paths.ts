// Searches from one vertex. Vertices are positions in the graph's ids.
import TinyQueue from 'tinyqueue';
import { SuperstepError } from '../engine/errors.ts';
import type { Field, GraphData } from '../engine/graph-data.ts';
import { numbersOf } from './numbers.ts';
import { incidenceOf } from './structure.ts';
import { tally } from './tally.ts';
import type { Direction } from './transform.ts';

/** Has 1 for the centre, and for each vertex that it reaches in so many hops. */
export function withinHops(graph: GraphData, centre: number, hops: number, direction: Direction): Uint8Array {
  const { starts, ends } = incidenceOf(graph, direction);
  const isReached = new Uint8Array(graph.ids.length);
  isReached[centre] = 1;
  for (let hop = 0, frontier = [centre]; hop < hops && frontier.length > 0; hop++) {
    const next: number[] = [];
    for (const vertex of frontier) {
      for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
        if (isReached[ends[at]] === 0) next.push(ends[at]);
        isReached[ends[at]] = 1;
      }
    }
    frontier = next;
  }
  return isReached;
}

export interface Neighbour {
  readonly vertex: number;
  /** Which way the edges between the two go, seen from the vertex that was asked about. */
  readonly direction: Direction;
}

/** Each once, the best-connected first. A vertex is not its own neighbour. */
export function neighboursOf({ ids, src, dst, directed }: GraphData, centre: number): Neighbour[] {
  const found = new Map<number, Direction>();
  for (let edge = 0; edge < src.length; edge++) {
    if ((src[edge] === centre) === (dst[edge] === centre)) continue;
    const [other, direction] = src[edge] === centre ? [dst[edge], 'out' as const] : [src[edge], 'in' as const];
    found.set(other, directed && (found.get(other) ?? direction) === direction ? direction : 'either');
  }
  const degrees = tally(ids.length, src, dst);
  return [...found]
    .sort(([a], [b]) => degrees[b] - degrees[a] || a - b)
    .map(([vertex, direction]) => ({ vertex, direction }));
}

export interface Path {
  /** From the source to the target. There are none if it cannot be reached. */
  readonly vertices: readonly number[];
  /** From the source to each of them. */
  readonly distances: readonly number[];
  /** The edges that were left out because they have no length. */
  readonly numUnusable: number;
}

function lengthsOf({ ids, src, dst }: GraphData, { name, values }: Field): Float64Array {
  const lengths = numbersOf(values);
  const edge = lengths.findIndex((length) => length < 0);
  if (edge < 0) return lengths;
  throw new SuperstepError(
    `A length cannot be negative, and ${name} is ${lengths[edge]} on the edge from ${ids[src[edge]]} to ${ids[dst[edge]]}.`,
  );
}

/** Dijkstra's algorithm. Without a column of lengths it counts hops. */
export function shortestPath(graph: GraphData, source: number, target: number, direction: Direction, by?: Field): Path {
  const lengths = by && lengthsOf(graph, by);
  const { starts, edges, ends } = incidenceOf(graph, direction);
  const distances = new Float64Array(graph.ids.length).fill(Infinity);
  const previous = new Int32Array(graph.ids.length).fill(-1);
  distances[source] = 0;
  const queue = new TinyQueue(
    [{ vertex: source, distance: 0 }],
    (a, b) => a.distance - b.distance || a.vertex - b.vertex,
  );
  for (let next = queue.pop(); next && next.vertex !== target; next = queue.pop()) {
    if (next.distance > distances[next.vertex]) continue;
    for (let at = starts[next.vertex]; at < starts[next.vertex + 1]; at++) {
      const distance = next.distance + (lengths ? lengths[edges[at]] : 1);
      if (!(distance < distances[ends[at]])) continue;
      distances[ends[at]] = distance;
      previous[ends[at]] = next.vertex;
      queue.push({ vertex: ends[at], distance });
    }
  }
  const vertices: number[] = [];
  if (distances[target] < Infinity)
    for (let vertex = target; vertex >= 0; vertex = previous[vertex]) vertices.push(vertex);
  vertices.reverse();
  const numUnusable = lengths?.reduce((count, length) => count + Number(Number.isNaN(length)), 0) ?? 0;
  return { vertices, distances: vertices.map((vertex) => distances[vertex]), numUnusable };
}
