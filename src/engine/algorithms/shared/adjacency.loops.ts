// The compiled loops of `adjacency.ts`. `sources` are a partition's cluster sources as dense ids, and `locals` as local numbers.
import type { int } from '../../wasm/dialect.ts';

export function addDegrees(sources: Int32Array, starts: Int32Array, numClusters: int, degrees: Int32Array): void {
  for (let c = 0; c < numClusters; c++) degrees[sources[c]] += starts[c + 1] - starts[c];
}

export function appendNeighbors(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  dense: Int32Array,
  next: Int32Array,
  neighbors: Int32Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    let at = next[sources[c]];
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) neighbors[at++] = dense[dst[edge]];
    next[sources[c]] = at;
  }
}

/** Before `appendNeighbors`, which moves `next` on. */
export function appendWeights(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  byEdge: Float64Array,
  next: Int32Array,
  weights: Float64Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    let at = next[sources[c]];
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) weights[at++] = byEdge[edge];
  }
}

export function countAtBothEnds(
  locals: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  dense: Int32Array,
  degrees: Int32Array,
): void {
  for (let c = 0; c < numClusters; c++) degrees[dense[locals[c]]] += starts[c + 1] - starts[c];
  for (let edge = 0, end = starts[numClusters]; edge < end; edge++) degrees[dense[dst[edge]]]++;
}

export function appendAtBothEnds(
  locals: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  dense: Int32Array,
  next: Int32Array,
  neighbors: Int32Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    const source = dense[locals[c]];
    let at = next[source];
    next[source] += starts[c + 1] - starts[c];
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) {
      const target = dense[dst[edge]];
      neighbors[at++] = target;
      neighbors[next[target]++] = source;
    }
  }
}

/** Takes self loops and repeats out of the lists, in place. `lastSeenBy` is all -1. */
export function dropRepeats(start: Int32Array, neighbors: Int32Array, count: int, lastSeenBy: Int32Array): void {
  for (let vertex = 0, length = 0; vertex < count; vertex++) {
    lastSeenBy[vertex] = vertex;
    const first = length;
    length = appendUnseen(vertex, start, neighbors, lastSeenBy, neighbors, first);
    start[vertex] = first;
    if (vertex === count - 1) start[count] = length;
  }
}

export function transpose(
  start: Int32Array,
  neighbors: Int32Array,
  count: int,
  next: Int32Array,
  into: Int32Array,
): void {
  for (let vertex = 0; vertex < count; vertex++) {
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) into[next[neighbors[at]]++] = vertex;
  }
}

/** Joins two adjacencies, without self loops or repeats. `lastSeenBy` is all -1, and `all` has room for one more. */
export function joinDistinct(
  firstStart: Int32Array,
  first: Int32Array,
  secondStart: Int32Array,
  second: Int32Array,
  count: int,
  lastSeenBy: Int32Array,
  start: Int32Array,
  all: Int32Array,
): void {
  for (let vertex = 0; vertex < count; vertex++) {
    lastSeenBy[vertex] = vertex;
    const middle = appendUnseen(vertex, firstStart, first, lastSeenBy, all, start[vertex]);
    start[vertex + 1] = appendUnseen(vertex, secondStart, second, lastSeenBy, all, middle);
  }
}

function appendUnseen(
  vertex: int,
  start: Int32Array,
  neighbors: Int32Array,
  lastSeenBy: Int32Array,
  all: Int32Array,
  from: int,
): int {
  let length = from;
  for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) {
    const neighbor = neighbors[at];
    all[length] = neighbor;
    length += lastSeenBy[neighbor] === vertex ? 0 : 1;
    lastSeenBy[neighbor] = vertex;
  }
  return length;
}

export function addListLengths(start: Int32Array, count: int, degrees: Int32Array): void {
  for (let vertex = 0; vertex < count; vertex++) degrees[vertex] += start[vertex + 1] - start[vertex];
}
