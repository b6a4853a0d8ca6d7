import { create } from 'zustand';
import { createBrowserCluster } from '../../../../workers/browser/cluster.ts';
import type { Cluster } from '../../../../workers/cluster.ts';
import { JobCancelled, type Program } from '../../../../workers/job.ts';
import { messageOf } from '../../../kit/text.ts';
import type { Recording } from '../../../state/run/recording.ts';
import { jobFor } from '../../../state/run/run.ts';
import { type Comparison, compareRuns } from './compare-runs.ts';

interface ComparisonState {
  readonly baseline?: Program;
  /** The run that was held against the baseline. With neither an outcome nor a problem, the work is under way. */
  readonly subject?: Pick<Recording, 'program' | 'scene'>;
  readonly outcome?: Comparison;
  readonly problem?: string;
}

export const useComparison = create<ComparisonState>(() => ({}));

/** Workers of its own, so that the run on screen is left alone. */
let working: Cluster | undefined;

/** Also stops a comparison that is under way. */
export function setBaseline(baseline: Program | undefined): void {
  working?.dispose();
  useComparison.setState({ baseline }, true);
}

export async function compareWithBaseline(recording: Recording): Promise<void> {
  const { baseline } = useComparison.getState();
  if (!baseline) return;
  setBaseline(baseline);
  const cluster = createBrowserCluster();
  working = cluster;
  useComparison.setState({ subject: { program: recording.program, scene: recording.scene } });
  try {
    useComparison.setState({ outcome: await compareRuns(cluster, { ...jobFor(recording), kills: [] }, baseline) });
  } catch (error) {
    if (!(error instanceof JobCancelled)) useComparison.setState({ problem: messageOf(error) });
  } finally {
    cluster.dispose();
  }
}
