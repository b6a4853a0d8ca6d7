import type { Graph } from '../../graph.ts';
import { runtime } from '../../runtime/runtime.ts';
import { gatherAdjacency } from '../shared/adjacency.ts';
import { withColumns } from '../shared/dense.ts';
import { type LayoutOptions, layOut } from './program.ts';

/** The layout of a graph, with the work divided among the workers. */
export function layoutKernel<VD, ED>(
  graph: Graph<VD, ED>,
  options: LayoutOptions,
): Graph<{ x: number; y: number }, ED> {
  let positions: Float32Array = new Float32Array(0);
  let reported = -1;
  for (const { progress, points } of layOut(gatherAdjacency(graph.state.edges), options, runtime.exchange)) {
    const percent = Math.floor(100 * progress);
    if (percent > reported) runtime.settings.progress?.('Layout', percent);
    reported = percent;
    if (progress === 1) positions = points();
  }
  return withColumns(graph, (members) =>
    Array.from(members, (dense) => ({ x: positions[2 * dense], y: positions[2 * dense + 1] })),
  );
}
