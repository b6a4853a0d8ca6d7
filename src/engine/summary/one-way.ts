import { adjacencyOfRecords, distinctNeighbors, transposed } from '../algorithms/shared/adjacency.ts';
import type { GraphData } from '../graph-data.ts';

/** Fewer edges than this may all go one way by chance. More take too long to sort for a hint. */
const [minEdges, maxSortedEdges] = [20, 2_000_000];

/**
 * Whether a directed graph has no edge whose reverse is there too. That is how a list of friendships looks, but also one of
 * citations, so it is a reason to ask and not to decide.
 */
export function looksUndirected(data: Pick<GraphData, 'ids' | 'src' | 'dst' | 'directed'>): boolean {
  const { src, dst, directed } = data;
  if (!directed || src.length < minEdges) return false;
  // Most such files list each pair with the smaller id first.
  if (src.every((from, edge) => from < dst[edge])) return true;
  if (src.length > maxSortedEdges) return false;
  const out = distinctNeighbors(adjacencyOfRecords(data));
  const numArcs = out.neighbors.length;
  return numArcs >= minEdges && distinctNeighbors(out, transposed(out)).neighbors.length === 2 * numArcs;
}
