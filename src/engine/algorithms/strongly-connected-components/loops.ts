import { type int, smaller } from '../../wasm/dialect.ts';

const finished = 0x7fffffff;

/**
 * Tarjan's search, on explicit stacks. `low` is 0 until a vertex is visited, then the lowest visit number that it
 * reaches, then `finished`. `path` has three entries a level: the vertex, its next edge and its visit number.
 */
export function labelStrongComponents(
  start: Int32Array,
  neighbors: Int32Array,
  count: int,
  low: Int32Array,
  open: Int32Array,
  path: Int32Array,
  labels: Int32Array,
): void {
  let numOpen = 0;
  let visits = 0;
  for (let root = 0; root < count; root++) {
    let top = -3;
    let entering = low[root] === 0 ? root : -1;
    while (entering >= 0 || top >= 0) {
      if (entering >= 0) {
        top += 3;
        path[top] = entering;
        path[top + 1] = start[entering];
        path[top + 2] = ++visits;
        low[entering] = visits;
        open[numOpen++] = entering;
      }
      const vertex = path[top];
      const end = start[vertex + 1];
      let edge = path[top + 1];
      let lowest = low[vertex];
      // The edge that was descended is looked at again on return, which passes the child's low number up.
      for (; edge < end; edge++) {
        const reached = low[neighbors[edge]];
        if (reached === 0) break;
        lowest = smaller(reached, lowest);
      }
      low[vertex] = lowest;
      path[top + 1] = edge;
      entering = edge < end ? neighbors[edge] : -1;
      if (entering >= 0) continue;
      if (lowest === path[top + 2]) numOpen = closeComponent(vertex, open, numOpen, low, labels);
      top -= 3;
    }
  }
}

/** Labels the open vertices from `root` on with the smallest of them, and returns how many stay open. */
function closeComponent(root: int, open: Int32Array, numOpen: int, low: Int32Array, labels: Int32Array): int {
  let first = numOpen - 1;
  let smallest = root;
  for (; open[first] !== root; first--) smallest = smaller(open[first], smallest);
  for (let i = first; i < numOpen; i++) {
    labels[open[i]] = smallest;
    low[open[i]] = finished;
  }
  return first;
}
