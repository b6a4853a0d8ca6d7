// The compiled loops of `kernel.ts`.
import type { int } from '../../wasm/dialect.ts';

/**
 * Adds to each edge's support the triangles whose vertex of lowest degree is `first`, `first + step` and so on. `marks` and
 * `closed` are all zeros before and after.
 */
export function countSupport(
  start: Int32Array,
  hubs: Int32Array,
  count: int,
  first: int,
  step: int,
  marks: Uint8Array,
  closed: Int32Array,
  support: Int32Array,
): void {
  for (let u = first; u < count; u += step) {
    for (let edge = start[u]; edge < start[u + 1]; edge++) marks[hubs[edge]] = 1;
    for (let edge = start[u]; edge < start[u + 1]; edge++) {
      let found = 0;
      for (let next = start[hubs[edge]], end = start[hubs[edge] + 1]; next < end; next++) {
        const w = hubs[next];
        const closes = marks[w];
        found += closes;
        support[next] += closes;
        closed[w] += closes;
      }
      support[edge] += found;
    }
    for (let edge = start[u]; edge < start[u + 1]; edge++) {
      support[edge] += closed[hubs[edge]];
      closed[hubs[edge]] = 0;
      marks[hubs[edge]] = 0;
    }
  }
}

/**
 * Lists each edge at both of its ends. The list of `v` runs from `first[v]` up to `end[v]`, with `neighbors` ascending and
 * their `edges` beside them. `others` gets each edge's end of lower degree.
 */
export function listBothEnds(
  start: Int32Array,
  hubs: Int32Array,
  count: int,
  first: Int32Array,
  next: Int32Array,
  end: Int32Array,
  neighbors: Int32Array,
  edges: Int32Array,
  others: Int32Array,
): void {
  for (let u = 0; u < count; u++) {
    next[u] = first[u];
    end[u] = first[u] + start[u + 1] - start[u];
    for (let edge = start[u]; edge < start[u + 1]; edge++) {
      const at = end[hubs[edge]]++;
      neighbors[at] = u;
      edges[at] = edge;
      others[edge] = u;
    }
  }
  for (let hub = 0; hub < count; hub++) {
    for (let from = next[hub]; from < end[hub]; from++) {
      const at = next[neighbors[from]]++;
      neighbors[at] = hub;
      edges[at] = edges[from];
    }
  }
}

/** The position of `wanted` in an ascending list, or -1. */
function findNeighbor(neighbors: Int32Array, first: int, end: int, wanted: int): int {
  let low = first;
  for (let size = end - first; size > 1; size -= size >> 1) {
    const middle = low + (size >> 1);
    low = neighbors[middle] <= wanted ? middle : low;
  }
  return neighbors[low] === wanted ? low : -1;
}

/** A removed edge leaves a -1 in `edges`. Once those are an eighth of a list, this closes the gaps. */
function closeGaps(
  vertex: int,
  first: Int32Array,
  end: Int32Array,
  neighbors: Int32Array,
  edges: Int32Array,
  gaps: Int32Array,
): void {
  if (gaps[vertex] <= (end[vertex] - first[vertex]) >> 3) return;
  let kept = first[vertex];
  for (let at = kept, last = end[vertex]; at < last; at++) {
    const edge = edges[at];
    neighbors[kept] = neighbors[at];
    edges[kept] = edge;
    kept += 1 + (edge >> 31);
  }
  end[vertex] = kept;
  gaps[vertex] = 0;
}

/** Adds an edge to those that wait at its hub, and the hub to the ring `queue` if it had none. Returns the ring's new tail. */
function awaitRemoval(
  edge: int,
  hub: int,
  waiting: Int32Array,
  nextWaiting: Int32Array,
  queue: Int32Array,
  tail: int,
  count: int,
): int {
  const earlier = waiting[hub];
  nextWaiting[edge] = earlier;
  waiting[hub] = edge;
  if (earlier >= 0) return tail;
  queue[tail] = hub;
  return tail === count ? 0 : tail + 1;
}

/**
 * Removes every edge, and gives each vertex 2 more than the level at which it lost its last. The edges that wait at one hub
 * go together: its list is marked once, and only the shorter lists of their other ends are read. `rest` starts as all
 * edges, and `waiting` and `marks` as -1.
 */
export function peelTrusses(
  count: int,
  numEdges: int,
  hubs: Int32Array,
  others: Int32Array,
  support: Int32Array,
  first: Int32Array,
  end: Int32Array,
  neighbors: Int32Array,
  edges: Int32Array,
  gaps: Int32Array,
  waiting: Int32Array,
  nextWaiting: Int32Array,
  queue: Int32Array,
  rest: Int32Array,
  marks: Int32Array,
  shared: Int32Array,
  trusses: Int32Array,
): void {
  for (let level = 0, numLeft = numEdges; numLeft > 0; level++) {
    let tail = 0;
    let kept = 0;
    for (let i = 0; i < numLeft; i++) {
      const edge = rest[i];
      if (support[edge] > level) rest[kept++] = edge;
      else if (support[edge] === level) tail = awaitRemoval(edge, hubs[edge], waiting, nextWaiting, queue, tail, count);
    }
    numLeft = kept;
    for (let head = 0; head !== tail; head = head === count ? 0 : head + 1) {
      const hub = queue[head];
      const batch = waiting[hub];
      waiting[hub] = -1;
      trusses[hub] = level + 2;
      closeGaps(hub, first, end, neighbors, edges, gaps);
      const from = first[hub];
      const to = end[hub];
      // Where the hub's list is far longer than all the others together, searching it costs less than marking it.
      let unpaid = (to - from) >> 4;
      for (let edge = batch; edge >= 0 && unpaid > 0; edge = nextWaiting[edge])
        unpaid -= end[others[edge]] - first[others[edge]];
      const isMarked = unpaid <= 0;
      if (isMarked) for (let at = from; at < to; at++) marks[neighbors[at]] = at;

      for (let edge = batch; edge >= 0; edge = nextWaiting[edge]) {
        const other = others[edge];
        trusses[other] = level + 2;
        closeGaps(other, first, end, neighbors, edges, gaps);
        edges[isMarked ? marks[other] : findNeighbor(neighbors, from, to, other)] = -1;
        edges[findNeighbor(neighbors, first[other], end[other], hub)] = -1;
        gaps[hub]++;
        gaps[other]++;
        // At level 0 the edge is in no triangle.
        if (level === 0) continue;
        const last = end[other];
        if (!isMarked)
          for (let at = first[other]; at < last; at++)
            marks[neighbors[at]] = findNeighbor(neighbors, from, to, neighbors[at]);
        let numShared = 0;
        for (let at = first[other]; at < last; at++) {
          shared[numShared] = at;
          numShared += 1 + ((marks[neighbors[at]] | edges[at]) >> 31);
        }
        for (let i = 0; i < numShared; i++) {
          const near = edges[shared[i]];
          const far = edges[marks[neighbors[shared[i]]]];
          if (far < 0) continue;
          const nearBefore = support[near];
          const farBefore = support[far];
          support[near] = nearBefore + ((level - nearBefore) >> 31);
          support[far] = farBefore + ((level - farBefore) >> 31);
          if (nearBefore === level + 1) tail = awaitRemoval(near, hubs[near], waiting, nextWaiting, queue, tail, count);
          if (farBefore === level + 1) tail = awaitRemoval(far, hubs[far], waiting, nextWaiting, queue, tail, count);
        }
        if (!isMarked) for (let at = first[other]; at < last; at++) marks[neighbors[at]] = -1;
      }
      if (isMarked) for (let at = from; at < to; at++) marks[neighbors[at]] = -1;
    }
  }
}
