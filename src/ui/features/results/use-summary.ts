import { useMemo } from 'react';
import type { Output } from '../../../engine/algorithms/descriptor.ts';
import type { GraphData } from '../../../engine/graph-data.ts';
import { jobsIn } from '../../../workers/browser/task.ts';
import type { JobResult } from '../../../workers/job.ts';
import { type Outcome, useWork } from '../../kit/use-work.ts';
import { type Summary, summarise } from './summarise.ts';

export type ShownResult = Pick<JobResult, 'columns' | 'rowCount' | 'figures'>;

const maxRowsOnPage = 50_000;

const summaryJob = jobsIn<{ summarise: typeof summarise }>(
  () => new Worker(new URL('./summary-worker.ts', import.meta.url), { type: 'module' }),
);

/** At once for a small result. A large one goes to a worker, and has no value until that is done. */
export function useSummary(
  result: ShownResult,
  output: Output,
  { ids, src, dst }: GraphData,
): Omit<Outcome<Summary>, 'busy'> {
  const { value, work } = useMemo(
    () =>
      result.rowCount <= maxRowsOnPage
        ? { value: summarise(result, output, { ids, src, dst }) }
        : {
            work: (signal: AbortSignal) =>
              summaryJob(
                signal,
                'summarise',
                result,
                output,
                output.kind === 'category' ? { ids, src, dst } : undefined,
              ),
          },
    [result, output, ids, src, dst],
  );
  const outcome = useWork(work);
  return work && !outcome.busy ? outcome : { value };
}
