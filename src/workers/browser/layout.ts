import type { fold } from '../layout/fold.ts';
import type { Layout, LayoutRequest } from '../layout/lay-out.ts';
import type { WholeLayoutRequest } from '../layout/whole/lay-out-whole.ts';
import type { WholeLayout } from '../layout/whole/whole-layout.ts';
import { jobsIn, runTask, type TaskOptions } from './task.ts';

/** Chooses the part of a graph to draw and places it, in a worker. */
export function layOutGraph(request: LayoutRequest, options: TaskOptions): Promise<Layout> {
  return runTask(new Worker(new URL('./layout-worker.ts', import.meta.url), { type: 'module' }), request, options);
}

export const foldJob = jobsIn<{ fold: typeof fold }>(
  () => new Worker(new URL('./fold-worker.ts', import.meta.url), { type: 'module' }),
);

/** Places every vertex, in a worker. */
export function layOutWholeGraph(request: WholeLayoutRequest, options: TaskOptions<WholeLayout>): Promise<WholeLayout> {
  return runTask(
    new Worker(new URL('./whole-layout-worker.ts', import.meta.url), { type: 'module' }),
    request,
    options,
  );
}
