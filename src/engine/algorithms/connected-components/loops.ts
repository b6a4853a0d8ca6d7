// The compiled loops of `kernel.ts`. They are a union-find in which the smaller root
// stays the root, so a parent is never larger than its child.
import { type int, larger, smaller } from '../../wasm/dialect.ts';

function find(parent: Int32Array, vertex: int): int {
  let root = vertex;
  while (parent[root] !== root) {
    parent[root] = parent[parent[root]];
    root = parent[root];
  }
  return root;
}

export function union(parent: Int32Array, a: int, b: int): int {
  const rootA = find(parent, a);
  const rootB = find(parent, b);
  parent[larger(rootA, rootB)] = smaller(rootA, rootB);
  return smaller(rootA, rootB);
}

export function joinEdges(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  parent: Int32Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    let root = find(parent, sources[c]);
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) {
      if (parent[dst[edge]] !== root) root = union(parent, root, dst[edge]);
    }
  }
}

/** Adds the links of another forest, whose vertex `v` is `names[v]` here. */
export function joinForest(forest: Int32Array, names: Int32Array, count: int, parent: Int32Array): void {
  for (let vertex = 0; vertex < count; vertex++) {
    if (forest[vertex] !== vertex) union(parent, names[vertex], names[forest[vertex]]);
  }
}

export function pointToRoots(parent: Int32Array, count: int): void {
  for (let vertex = 0; vertex < count; vertex++) parent[vertex] = parent[parent[vertex]];
}
