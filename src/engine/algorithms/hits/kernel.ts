import type { Graph } from '../../graph.ts';
import { type Owned, runtime } from '../../runtime/runtime.ts';
import { DST, SRC } from '../../storage/edge-partition.ts';
import { EdgePasses } from '../shared/edge-passes.ts';
import type { Settings } from './program.ts';

/** The hub and authority scores by slot, after the same rounds as the program's. */
export function hitsKernel<ED>(
  graph: Graph<unknown, ED>,
  { tol, maxIterations, onLimit }: Settings,
): Owned<Float64Array>[] {
  const passes = new EdgePasses(graph.state.edges);
  const { clusters } = passes;
  const { loops } = passes.arena;
  const [forward, backward] = [passes.between(SRC, DST), passes.between(DST, SRC)];
  const [hubs, authorities, sums] = [passes.bySlot(), passes.bySlot(), passes.bySlot()];
  const { masks } = graph.state.vertices;
  hubs.forEach((scores, owner) => void loops.fillPresent(masks[owner], scores.length, 1, scores));
  /** Replaces `scores` by the sums as shares of their total. Gives how much each partition's scores changed. */
  const scale = (scores: Owned<Float64Array>): Owned<number> => {
    const total = runtime.sum('sum the scores', sums.length, (owner) => loops.total(sums[owner], sums[owner].length));
    return scores.map((column, owner) => loops.scaleScores(sums[owner], column.length, total, column));
  };
  let hasSettled = false;
  for (let round = 1; round <= maxIterations && !hasSettled; round++) {
    runtime.settings.progress?.('Hubs and authorities', round);
    forward(hubs, sums, (p, scores, partials) => loops.spreadFlows(...clusters[p], scores, partials));
    scale(authorities);
    backward(authorities, sums, (p, scores, partials) => loops.collectScores(...clusters[p], scores, partials));
    const changes = scale(hubs);
    hasSettled = runtime.sum('sum the changes', changes.length, (owner) => changes[owner]) <= tol;
  }
  if (!hasSettled) onLimit?.();
  return [hubs, authorities];
}
