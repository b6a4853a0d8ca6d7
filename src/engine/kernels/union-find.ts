import { runtime } from '../runtime/runtime.ts';
import type { Edges } from '../storage/edges.ts';
import { upTo } from '../storage/int-arrays.ts';

/** By dense id: the smallest dense id of its component. Each worker joins its own edges, and then all join the forests. */
export function componentLabels({ index, partitions }: Edges): Int32Array {
  const parent = upTo(index.ids.length);
  runtime.eachOwned(partitions.length, (number) => {
    const { dense, clusterSource, clusterStart, dst } = partitions[number];
    // Local numbers keep the hubs, and with them most roots, in the cache.
    const local = upTo(dense.length);
    for (let c = 0; c < clusterSource.length; c++) {
      let root = find(local, clusterSource[c]);
      for (let edge = clusterStart[c], end = clusterStart[c + 1]; edge < end; edge++) {
        if (local[dst[edge]] !== root) root = union(local, root, dst[edge]);
      }
    }
    for (let vertex = 0; vertex < dense.length; vertex++) union(parent, dense[vertex], dense[find(local, vertex)]);
  });

  const { exchange } = runtime;
  exchange.allToAll('join forests', new Array<Int32Array>(exchange.size).fill(parent)).forEach((forest, worker) => {
    if (worker === exchange.rank) return;
    for (let vertex = 0; vertex < forest.length; vertex++)
      if (forest[vertex] !== vertex) union(parent, vertex, forest[vertex]);
  });
  for (let vertex = 0; vertex < parent.length; vertex++) parent[vertex] = parent[parent[vertex]];
  return parent;
}

function find(parent: Int32Array, vertex: number): number {
  let root = vertex;
  while (parent[root] !== root) {
    parent[root] = parent[parent[root]];
    root = parent[root];
  }
  return root;
}

/** The smaller root stays the root, so a parent is never larger than its child. */
export function union(parent: Int32Array, a: number, b: number): number {
  const rootA = find(parent, a);
  const rootB = find(parent, b);
  if (rootA < rootB) parent[rootB] = rootA;
  else parent[rootA] = rootB;
  return Math.min(rootA, rootB);
}
