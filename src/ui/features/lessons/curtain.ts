// Stands between the workers and the screen: each run that arrives is replaced by the part that may be seen.
import type { JobResult } from '../../../workers/job.ts';
import type { Recording } from '../../state/run/recording.ts';
import { useRun } from '../../state/run/run.ts';

export interface Run {
  readonly recording?: Recording;
  readonly result?: JobResult;
}

export interface Curtain {
  /** Asks again what may be seen. */
  refresh(): void;
  remove(): void;
}

export function hangCurtain(visiblePart: (whole: Run) => Run): Curtain {
  let whole: Run = useRun.getState();
  let shown = whole;
  const show = ({ recording, result }: Run): void => {
    shown = { recording, result };
    useRun.setState(shown);
  };
  const refresh = (): void => show(visiblePart(whole));
  const unsubscribe = useRun.subscribe((run) => {
    if (run.recording === shown.recording) return;
    whole = run;
    refresh();
  });
  return {
    refresh,
    remove() {
      unsubscribe();
      show(whole);
    },
  };
}
