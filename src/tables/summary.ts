import type { GraphData } from '../engine/graph-data.ts';
import { componentsOf, firstCopies, firstMutualEdges } from './structure.ts';
import { tally } from './tally.ts';

/** How many there are of each size, by ascending size. */
export type Distribution = readonly (readonly [size: number, count: number])[];

export interface GraphSummary {
  readonly selfLoops: number;
  /** Edges that repeat the ends of an earlier one. */
  readonly parallel: number;
  /** Pairs of vertices that point at each other. An undirected graph has no such count. */
  readonly mutualPairs?: number;
  readonly components: Distribution;
  /** A self loop adds two to `all`. */
  readonly degrees: Readonly<Record<'all' | 'in' | 'out', Distribution>>;
}

function distributionOf(sizes: Int32Array): Distribution {
  const counts = new Map<number, number>();
  for (const size of sizes) counts.set(size, (counts.get(size) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a - b);
}

export function summariseGraph(graph: GraphData): GraphSummary {
  const { ids, src, dst } = graph;
  const first = firstCopies(graph);
  let [selfLoops, parallel] = [0, 0];
  for (let edge = 0; edge < src.length; edge++) {
    if (src[edge] === dst[edge]) selfLoops++;
    if (first[edge] !== edge) parallel++;
  }
  const sizes = (...lists: Int32Array[]): Distribution => distributionOf(tally(ids.length, ...lists));
  return {
    selfLoops,
    parallel,
    mutualPairs: graph.directed ? firstMutualEdges(graph).reduce((sum, is) => sum + is, 0) : undefined,
    components: sizes(componentsOf(graph)).filter(([size]) => size > 0),
    degrees: { all: sizes(src, dst), in: sizes(dst), out: sizes(src) },
  };
}
