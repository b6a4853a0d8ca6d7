import type { Edges } from '../../storage/edges.ts';
import { distinctNeighbors, gatherAdjacency, transposed } from '../shared/adjacency.ts';
import { countLinks, orient } from '../triangle-count/kernel.ts';

/** By dense id: the directed edges among its neighbours, over all possible. */
export function clusteringCoefficients(edges: Edges): Float64Array {
  const out = gatherAdjacency(edges);
  const into = transposed(out);
  const { start } = distinctNeighbors(out, into);
  return countLinks(orient(out, into)).map((links, vertex) => {
    const size = start[vertex + 1] - start[vertex];
    return size < 2 ? 0 : links / (size * (size - 1));
  });
}
