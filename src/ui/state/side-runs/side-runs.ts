// Runs of the program on screen under other settings. They have workers of their own, so playback goes on.
import { create } from 'zustand';
import type { GraphRecord } from '../../../engine/trace/types.ts';
import { createBrowserCluster } from '../../../workers/browser/cluster.ts';
import type { Cluster } from '../../../workers/cluster.ts';
import { type Job, JobCancelled } from '../../../workers/job.ts';
import { messageOf } from '../../kit/text.ts';
import type { Recording } from '../run/recording.ts';
import { jobFor } from '../run/run.ts';
import { addStep, type Figures, figuresOf } from './step-figures.ts';

export type Variant = Pick<Job, 'strategy' | 'optimisations'>;

export interface Outcome {
  /** The input's placement, and the counters of the whole run. */
  readonly measured?: { readonly graph: GraphRecord; readonly figures: Figures };
  readonly problem?: string;
}

interface SideRunState {
  /** The graph and program that the outcomes belong to. */
  readonly subject?: { readonly graph: Job['graph']; readonly program: Recording['program'] };
  readonly outcomes: Readonly<Record<string, Outcome>>;
  /** Of the run under way. */
  readonly superstep?: number;
}

export const useSideRunStore = create<SideRunState>(() => ({ outcomes: {} }));

export function keyOf({ partitioning }: Recording, variant: Variant): string {
  const { partitions, strategy, optimisations } = { ...partitioning, ...variant };
  return JSON.stringify([partitions, strategy, optimisations]);
}

export function outcomesFor(
  { subject, outcomes }: SideRunState,
  { scene, program }: Recording,
): SideRunState['outcomes'] {
  return subject?.graph === scene.graph && subject.program === program ? outcomes : {};
}

async function measure(cluster: Cluster, job: Job): Promise<Outcome> {
  const figures = figuresOf([]);
  let graph: GraphRecord | undefined;
  useSideRunStore.setState({ superstep: undefined });
  await cluster.run(job, {
    onTrace(events) {
      for (const event of events) {
        if (event.type === 'graph') graph ??= event.graph;
        if (event.type === 'step') addStep(figures, event.step);
      }
    },
    onProgress: ({ superstep }) => useSideRunStore.setState({ superstep }),
  });
  return { measured: graph && { graph, figures } };
}

/** Measures the variants that are not known yet, in turn. Returns a function that stops it. */
export function startSideRuns(recording: Recording, variants: readonly Variant[]): () => void {
  const known = outcomesFor(useSideRunStore.getState(), recording);
  useSideRunStore.setState({ subject: { graph: recording.scene.graph, program: recording.program }, outcomes: known });
  const cluster = createBrowserCluster();
  let isStopped = false;
  const work = async (): Promise<void> => {
    for (const variant of variants) {
      const key = keyOf(recording, variant);
      if (key in known) continue;
      const job = { ...jobFor(recording), ...variant, kills: [], trace: { drawn: [] } };
      const outcome = await measure(cluster, job).catch((error: unknown) =>
        error instanceof JobCancelled ? undefined : { problem: messageOf(error) },
      );
      if (isStopped || !outcome) return;
      useSideRunStore.setState(({ outcomes }) => ({ outcomes: { ...outcomes, [key]: outcome } }));
    }
  };
  void work().finally(() => cluster.dispose());
  return () => {
    isStopped = true;
    cluster.dispose();
  };
}
