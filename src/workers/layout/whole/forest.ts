// A spanning forest orders the vertices so that neighbours stay close, along a circle or across a layer.
import { byFallingDegree, neighboursOf } from './neighbours.ts';
import type { Topology } from './whole-layout.ts';

export interface Forest {
  /** Each vertex comes after its parent. */
  readonly order: Int32Array;
  /** -1 for a root. */
  readonly parent: Int32Array;
  readonly depth: Int32Array;
}

/** A breadth-first search of each component from its best-connected vertex, without regard to direction. */
export function searchForest(edges: Topology): Forest {
  const { numVertices } = edges;
  const { start, targets } = neighboursOf(edges, true);
  const [order, parent, depth] = [0, -1, -1].map((first) => new Int32Array(numVertices).fill(first));
  let [head, tail] = [0, 0];
  for (const root of byFallingDegree(edges)) {
    if (depth[root] >= 0) continue;
    depth[root] = 0;
    order[tail++] = root;
    while (head < tail) {
      const vertex = order[head++];
      for (let at = start[vertex]; at < start[vertex + 1]; at++) {
        const next = targets[at];
        if (depth[next] >= 0) continue;
        depth[next] = depth[vertex] + 1;
        parent[next] = vertex;
        order[tail++] = next;
      }
    }
  }
  return { order, parent, depth };
}

/** The depth is that of the longest path from a source, so every edge points down. There is none if there is a cycle. */
export function acyclicForest(edges: Topology): Forest | undefined {
  const { numVertices } = edges;
  const { start, targets } = neighboursOf(edges, false);
  const [order, parent, depth, waiting] = [0, -1, 0, 0].map((first) => new Int32Array(numVertices).fill(first));
  for (const target of targets) waiting[target]++;
  let tail = 0;
  for (let vertex = 0; vertex < numVertices; vertex++) if (waiting[vertex] === 0) order[tail++] = vertex;
  for (let head = 0; head < tail; head++) {
    const vertex = order[head];
    for (let at = start[vertex]; at < start[vertex + 1]; at++) {
      const next = targets[at];
      // The queue goes layer by layer, so the last predecessor to arrive is a deepest one.
      if (--waiting[next] > 0) continue;
      depth[next] = depth[vertex] + 1;
      parent[next] = vertex;
      order[tail++] = next;
    }
  }
  return tail === numVertices ? { order, parent, depth } : undefined;
}

/** Gives each subtree a stretch of a line. A leaf is 1 wide, and any other vertex `own` more than its children. */
export function stretchesOf(
  { order, parent }: Forest,
  own: number,
): { left: Float64Array; width: Float64Array; total: number } {
  const [left, width, next] = [0, 1, 2].map(() => new Float64Array(order.length));
  for (let at = order.length - 1; at >= 0; at--) {
    const vertex = order[at];
    width[vertex] = Math.max(1, width[vertex] + own);
    if (parent[vertex] >= 0) width[parent[vertex]] += width[vertex];
  }
  let total = 0;
  for (const vertex of order) {
    const above = parent[vertex];
    left[vertex] = above < 0 ? total : next[above];
    if (above < 0) total += width[vertex];
    else next[above] += width[vertex];
    next[vertex] = left[vertex] + own;
  }
  return { left, width, total };
}
