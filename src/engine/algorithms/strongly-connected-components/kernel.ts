import type { Edges } from '../../storage/edges.ts';
import { adjacencyOf, solveOnLeader } from '../shared/adjacency.ts';

/** By dense id: the smallest dense id of its strongly connected component. */
export function strongComponentLabels(edges: Edges): Int32Array {
  return solveOnLeader(edges, adjacencyOf, ({ start, neighbors, arena }) => {
    const count = start.length - 1;
    const [low, open, path, labels] = [1, 1, 3, 1].map((width) => arena.ints(width * count));
    arena.loops.labelStrongComponents(start, neighbors, count, low, open, path, labels);
    return labels;
  });
}
