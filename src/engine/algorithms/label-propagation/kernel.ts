import { runtime } from '../../runtime/runtime.ts';
import type { Edges } from '../../storage/edges.ts';
import { upTo } from '../../storage/int-arrays.ts';
import { gatherAdjacency, transposed } from '../shared/adjacency.ts';
import { sumOverWorkers } from '../shared/dense.ts';

/** Label propagation over dense ids. Each worker counts the votes of its share of the vertices. */
export function votedLabels(edges: Edges, iterations: number): Int32Array {
  const out = gatherAdjacency(edges);
  const into = transposed(out);
  const { arena } = out;
  const { rank, size } = runtime.exchange;
  const count = out.start.length - 1;
  const [labels, votes, elected] = [upTo(count, arena), arena.ints(count), arena.ints(count)];
  for (let round = 1; round <= iterations; round++) {
    runtime.settings.progress?.('Label propagation', round);
    arena.clear(elected);
    arena.loops.electLabels(
      out.start,
      out.neighbors,
      into.start,
      into.neighbors,
      count,
      rank,
      size,
      labels,
      votes,
      elected,
    );
    labels.set(sumOverWorkers(elected));
  }
  return labels;
}
