import { SuperstepError } from '../../engine/errors.ts';
import { fromPieces, postInPieces } from './pieces.ts';
import type { WorkspaceJobs } from './workspace-worker.ts';

type Result<Name extends keyof WorkspaceJobs> = Awaited<ReturnType<WorkspaceJobs[Name]>>;

/** Writes or reads a workspace in a worker of its own. */
export function workspaceJob<Name extends keyof WorkspaceJobs>(
  name: Name,
  input: Parameters<WorkspaceJobs[Name]>[0],
  signal?: AbortSignal,
): Promise<Result<Name>> {
  const worker = new Worker(new URL('./workspace-worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Result<Name>>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
    worker.onerror = (event) => reject(new SuperstepError(event.message || 'A worker could not be started.'));
    worker.onmessage = fromPieces<{ result: Result<Name> } | { problem: string }>((reply) =>
      'problem' in reply ? reject(new SuperstepError(reply.problem)) : resolve(reply.result),
    );
    postInPieces({ name, input }, (piece) => worker.postMessage(piece)).catch(reject);
  }).finally(() => worker.terminate());
}
