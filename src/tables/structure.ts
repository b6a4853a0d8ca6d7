// Facts about a graph's shape, straight from its columns.

import { union } from '../engine/algorithms/connected-components/loops.ts';
import type { GraphData } from '../engine/graph-data.ts';
import { upTo } from '../engine/storage/int-arrays.ts';
import { sortByKey } from './sort-rows.ts';
import { tally } from './tally.ts';
import type { Direction } from './transform.ts';

/** For each vertex, the first vertex of its component. Direction is ignored. */
export function componentsOf({ ids, src, dst }: GraphData): Int32Array {
  const parent = upTo(ids.length);
  for (let edge = 0; edge < src.length; edge++) union(parent, src[edge], dst[edge]);
  for (let vertex = 0; vertex < parent.length; vertex++) parent[vertex] = parent[parent[vertex]];
  return parent;
}

/** For each edge, the first edge with the same ends. */
export function firstCopies({ ids, src, dst, directed }: GraphData): Int32Array {
  const from = (edge: number): number => (directed ? src[edge] : Math.min(src[edge], dst[edge]));
  const [first, firstTo] = [new Int32Array(src.length), new Int32Array(ids.length)];
  const reachedFrom = new Int32Array(ids.length).fill(-1);
  for (const edge of sortByKey(upTo(src.length), ids.length, from)) {
    const start = from(edge);
    const end = src[edge] === start ? dst[edge] : src[edge];
    if (reachedFrom[end] !== start) firstTo[end] = edge;
    reachedFrom[end] = start;
    first[edge] = firstTo[end];
  }
  return first;
}

/** The edges of vertex `v` are `edges[starts[v]]` up to `edges[starts[v + 1]]`, and `ends` has their other ends. */
export interface Incidence {
  readonly starts: Int32Array;
  readonly edges: Int32Array;
  readonly ends: Int32Array;
}

export function incidenceOf({ ids, src, dst, directed }: GraphData, direction: Direction): Incidence {
  const sides = direction === 'either' || !directed ? [src, dst] : [direction === 'out' ? src : dst];
  const starts = new Int32Array(ids.length + 1);
  starts.set(tally(ids.length, ...sides), 1);
  for (let vertex = 0; vertex < ids.length; vertex++) starts[vertex + 1] += starts[vertex];
  const next = starts.slice();
  const [edges, ends] = [0, 1].map(() => new Int32Array(starts[ids.length]));
  for (const near of sides) {
    for (let edge = 0; edge < near.length; edge++) {
      const at = next[near[edge]]++;
      edges[at] = edge;
      ends[at] = src[edge] + dst[edge] - near[edge];
    }
  }
  return { starts, edges, ends };
}

/** Has 1 for one edge of each pair of different vertices that point at each other. */
export function firstMutualEdges(graph: GraphData): Uint8Array {
  const [outgoing, incoming] = [incidenceOf(graph, 'out'), incidenceOf(graph, 'in')];
  const pointsAt = new Int32Array(graph.ids.length).fill(-1);
  const isFirst = new Uint8Array(graph.src.length);
  for (let vertex = 0; vertex < pointsAt.length; vertex++) {
    for (let at = incoming.starts[vertex]; at < incoming.starts[vertex + 1]; at++) pointsAt[incoming.ends[at]] = vertex;
    for (let at = outgoing.starts[vertex]; at < outgoing.starts[vertex + 1]; at++) {
      const other = outgoing.ends[at];
      if (other <= vertex || pointsAt[other] !== vertex) continue;
      isFirst[outgoing.edges[at]] = 1;
      pointsAt[other] = -1;
    }
  }
  return isFirst;
}
