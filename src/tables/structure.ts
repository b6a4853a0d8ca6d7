// Facts about a graph's shape, straight from its columns.

import { union } from '../engine/algorithms/connected-components/loops.ts';
import type { GraphData } from '../engine/graph-data.ts';
import { upTo } from '../engine/storage/int-arrays.ts';
import { sortByKey } from './sort-rows.ts';

/** How often each number below `limit` occurs in the lists. */
export function tally(limit: number, ...lists: readonly Int32Array[]): Int32Array {
  const counts = new Int32Array(limit);
  for (const list of lists) for (let at = 0; at < list.length; at++) counts[list[at]]++;
  return counts;
}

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
