// A task is one request, answered by a worker of its own. Cancelling terminates that worker, so a task need not check.
import { SuperstepError } from '../../engine/errors.ts';
import { fromPieces, postInPieces } from './pieces.ts';

export interface TaskOptions<Rough = never> {
  readonly signal: AbortSignal;
  /** From 0 to 1. Some tasks also give a rough result as they go. */
  onProgress(fraction: number, rough?: Rough): void;
}

type Reply<Result> =
  | { readonly type: 'progress'; readonly fraction: number; readonly rough?: Result }
  | { readonly type: 'done'; readonly result: Result }
  | { readonly type: 'failed'; readonly message: string };

/** The page's side. Rejects with the signal's reason when cancelled. */
export function runTask<Result>(
  worker: Worker,
  request: unknown,
  options: TaskOptions<NoInfer<Result>>,
): Promise<Result> {
  const { signal, onProgress } = options;
  return new Promise<Result>((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason), { once: true });
    worker.onerror = (event) => reject(new SuperstepError(event.message || 'A worker could not be started.'));
    worker.onmessage = fromPieces((data: Reply<Result>) => {
      if (data.type === 'progress') onProgress(data.fraction, data.rough);
      else if (data.type === 'done') resolve(data.result);
      else reject(new SuperstepError(data.message));
    });
    postInPieces(request, (piece) => {
      signal.throwIfAborted();
      worker.postMessage(piece);
    }).catch(reject);
  }).finally(() => worker.terminate());
}

/** The worker's side. */
export function serveTask<Request, Result>(
  work: (request: Request, onProgress: (fraction: number, rough?: Result) => void) => Result | Promise<Result>,
): void {
  const reply = (message: Reply<Result>): Promise<void> => postInPieces(message, (piece) => self.postMessage(piece));
  let reported = 0;
  const onProgress = (fraction: number, rough?: Result): void => {
    if (!rough && Math.abs(fraction - reported) < 0.01 && fraction < 1) return;
    reported = fraction;
    void reply({ type: 'progress', fraction, rough });
  };
  self.onmessage = fromPieces(async (data: Request) => {
    try {
      await reply({ type: 'done', result: await work(data, onProgress) });
    } catch (error) {
      await reply({ type: 'failed', message: error instanceof Error ? error.message : String(error) });
    }
  });
}

type Jobs = Readonly<Record<string, (...args: never[]) => unknown>>;

export type JobRunner<Offered extends Jobs> = <Name extends keyof Offered>(
  signal: AbortSignal,
  name: Name,
  ...args: Parameters<Offered[Name]>
) => Promise<Awaited<ReturnType<Offered[Name]>>>;

/** The page's side of a worker that offers several functions. */
export function jobsIn<Offered extends Jobs>(start: () => Worker): JobRunner<Offered> {
  return (signal, name, ...args) => runTask(start(), { name, args }, { signal, onProgress: () => undefined });
}

export function serveJobs(jobs: Jobs): void {
  serveTask(({ name, args }: { name: string; args: never[] }) => jobs[name](...args));
}
