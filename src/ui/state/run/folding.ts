import type { GraphData } from '../../../engine/graph-data.ts';
import { foldJob } from '../../../workers/browser/layout.ts';
import type { JobResult, Program } from '../../../workers/job.ts';
import type { Folding } from '../../../workers/layout/fold.ts';
import type { Fold } from '../document/large-graph.ts';

const groupers: Readonly<Record<Fold, Program>> = {
  components: { kind: 'algorithm', name: 'connected-components', params: {} },
  communities: { kind: 'algorithm', name: 'louvain', params: { weighted: 'false' } },
};

const known = new WeakMap<GraphData, Partial<Record<Fold, Folding>>>();

/** Finds a graph's groups once, with a run of their own, so that any program can be watched on them. */
export async function foldingOf(
  graph: GraphData,
  fold: Fold,
  run: (program: Program) => Promise<JobResult>,
  signal: AbortSignal,
): Promise<Folding> {
  const folding =
    known.get(graph)?.[fold] ?? (await foldJob(signal, 'fold', graph, (await run(groupers[fold])).columns[1].values));
  known.set(graph, { ...known.get(graph), [fold]: folding });
  return folding;
}
