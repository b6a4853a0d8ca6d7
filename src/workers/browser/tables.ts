import type { TableJobs } from './table-worker.ts';
import { jobsIn } from './task.ts';

/** Sorts, filters, summarises or applies transforms, in a worker. */
export const tableJob = jobsIn<TableJobs>(
  () => new Worker(new URL('./table-worker.ts', import.meta.url), { type: 'module' }),
);
