// Whole-graph adjacency lists over dense ids, for kernels whose work does not follow the edge partitions.
import { runtime } from '../runtime/runtime.ts';
import { runStarts } from '../storage/counting-sort.ts';
import type { Edges } from '../storage/edges.ts';

/** The neighbours of `v` are `neighbors[start[v]]` up to `neighbors[start[v + 1]]`. */
export interface Adjacency {
  readonly start: Int32Array;
  readonly neighbors: Int32Array;
}

/** Every worker's copy of all out-edges. */
export function gatherAdjacency({ index, partitions }: Edges): Adjacency {
  const parts = runtime.gather('gather edges', partitions.length, (number) => {
    const { dense, clusterSource, clusterStart, dst } = partitions[number];
    return { dense, clusterSource, clusterStart, dst };
  });
  const start = new Int32Array(index.ids.length + 1);
  for (const { dense, clusterSource, clusterStart } of parts) {
    for (let c = 0; c < clusterSource.length; c++)
      start[dense[clusterSource[c]] + 1] += clusterStart[c + 1] - clusterStart[c];
  }
  for (let vertex = 0; vertex < index.ids.length; vertex++) start[vertex + 1] += start[vertex];
  const neighbors = new Int32Array(start[index.ids.length]);
  const next = start.slice();
  for (const { dense, clusterSource, clusterStart, dst } of parts) {
    for (let c = 0; c < clusterSource.length; c++) {
      let at = next[dense[clusterSource[c]]];
      for (let edge = clusterStart[c], end = clusterStart[c + 1]; edge < end; edge++)
        neighbors[at++] = dense[dst[edge]];
      next[dense[clusterSource[c]]] = at;
    }
  }
  return { start, neighbors };
}

/** The in-edges. Each list comes out ascending. */
export function transposed({ start, neighbors }: Adjacency): Adjacency {
  const result = { start: runStarts(neighbors, start.length - 1), neighbors: new Int32Array(neighbors.length) };
  const next = result.start.slice();
  for (let vertex = 0; vertex + 1 < start.length; vertex++) {
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++)
      result.neighbors[next[neighbors[at]]++] = vertex;
  }
  return result;
}

/** The lists of several adjacencies joined, without self loops or repeats. */
export function distinctNeighbors(...sides: readonly Adjacency[]): Adjacency {
  const count = sides[0].start.length - 1;
  const start = new Int32Array(count + 1);
  const all = new Int32Array(sides.reduce((sum, side) => sum + side.neighbors.length, 0));
  const lastSeenBy = new Int32Array(count).fill(-1);
  let length = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    lastSeenBy[vertex] = vertex;
    for (const { start: from, neighbors } of sides) {
      for (let at = from[vertex], end = from[vertex + 1]; at < end; at++) {
        if (lastSeenBy[neighbors[at]] === vertex) continue;
        lastSeenBy[neighbors[at]] = vertex;
        all[length++] = neighbors[at];
      }
    }
    start[vertex + 1] = length;
  }
  return { start, neighbors: all.subarray(0, length) };
}

/** The graph without direction, self loops or parallel edges. */
export function simpleAdjacency(edges: Edges): Adjacency {
  const out = gatherAdjacency(edges);
  return distinctNeighbors(out, transposed(out));
}
