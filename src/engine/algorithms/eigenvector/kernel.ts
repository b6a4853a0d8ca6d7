import { runtime } from '../../runtime/runtime.ts';
import type { Edges } from '../../storage/edges.ts';
import { PartialSums } from '../shared/partial-sums.ts';
import type { Settings } from './program.ts';

/** By dense id, after the same rounds as the program's. With `weighted`, `edges` hold their weights. */
export function eigenvectorScores(
  edges: Edges,
  present: Int32Array,
  { tol, maxIterations, weighted, onLimit }: Settings,
): Float64Array {
  const partials = new PartialSums(edges);
  const { arena } = partials;
  const columns = edges.partitions.map(({ clusterSource, clusterStart, dst }, partition) => {
    const weights = weighted ? arena.hold(edges.values.numbers(partition, dst.length)) : arena.numbers(0);
    const clusters = [arena.hold(clusterSource), arena.hold(clusterStart), clusterSource.length] as const;
    return [...clusters, arena.hold(dst), partials.dense[partition], Number(weighted), weights] as const;
  });
  const count = edges.index.ids.length;
  const [scores, received] = [arena.numbers(count), arena.numbers(count)];
  for (const vertex of present) scores[vertex] = 1 / present.length;
  if (present.length === 0) return scores;
  for (let round = 1; round <= maxIterations; round++) {
    runtime.settings.progress?.('Eigenvector centrality', round);
    partials.addTo(arena.clear(received), (partition, sums) =>
      arena.loops.passScores(...columns[partition], scores, sums),
    );
    if (arena.loops.growScores(received, count, scores) <= present.length * tol) return scores;
  }
  onLimit?.();
  return scores;
}
