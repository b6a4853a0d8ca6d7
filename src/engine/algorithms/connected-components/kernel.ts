import { runtime } from '../../runtime/runtime.ts';
import { countItems, type Edges } from '../../storage/edges.ts';
import { upTo } from '../../storage/int-arrays.ts';
import { arenaFor } from '../../wasm/engine-arena.ts';

/** By dense id: the smallest dense id of its component. Each worker joins its own edges, and then all join the forests. */
export function componentLabels(edges: Edges): Int32Array {
  const { index, partitions } = edges;
  const count = index.ids.length;
  const arena = arenaFor(countItems(edges));
  const { loops } = arena;
  const parent = upTo(count, arena);
  partitions.forEach(({ dense, clusterSource, clusterStart, dst }) => {
    arena.briefly(() => {
      // Local numbers keep the hubs, and with them most roots, in the cache.
      const local = upTo(dense.length, arena);
      loops.joinEdges(clusterSource, clusterStart, clusterSource.length, dst, local);
      loops.joinForest(local, dense, dense.length, parent);
    });
  });

  const { exchange } = runtime;
  const names = upTo(count, arena);
  exchange.allToAll('join forests', new Array<Int32Array>(exchange.size).fill(parent)).forEach((forest, worker) => {
    if (worker !== exchange.rank) loops.joinForest(forest, names, count, parent);
  });
  loops.pointToRoots(parent, count);
  return parent;
}
