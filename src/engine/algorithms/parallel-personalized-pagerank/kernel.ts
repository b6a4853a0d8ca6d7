import type { Graph } from '../../graph.ts';
import { type Owned, runtime } from '../../runtime/runtime.ts';
import type { Edges } from '../../storage/edges.ts';
import { heap } from '../../wasm/engine-arena.ts';
import { rankerOf } from '../pagerank/kernel.ts';
import type { Settings } from './program.ts';

/**
 * The ranks by source and slot, and the edges with their shares. The sources take turns, because one column of ranks stays
 * in the cache where many would not.
 */
export function ranksFromEach(
  graph: Graph<unknown, unknown>,
  { sources, iterations, resetProb }: Settings,
): { columns: Owned<Float64Array>[]; edges: Edges } {
  const { edges, ranks } = rankerOf(graph.state);
  const columns = sources.map((source) => {
    const column = ranks({ source, iterations, resetProb, isProbability: false });
    const total = runtime.sum('sum the ranks', column.length, (p) => heap.loops.total(column[p], column[p].length));
    column.forEach((part) => void heap.loops.scaleScores(part, part.length, total, part));
    return column;
  });
  return { columns, edges };
}
