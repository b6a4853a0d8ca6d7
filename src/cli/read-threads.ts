import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { ReadThreads } from '../formats/read/tables/share.ts';

/** A thread takes about as long to start as this much takes to read. */
const bytesPerThread = 2 ** 24;
/** The main thread has to number the ids of every share again, so more would not be quicker. */
const mostThreads = 7;

export interface ReadingCores {
  /** With the main thread's. */
  readonly count: number;
  /** The built `read-worker.ts`. */
  readonly entry: URL;
}

export function readingCores(count = availableParallelism()): ReadingCores {
  return { count, entry: new URL('./read-worker.js', import.meta.url) };
}

export function threadsFor(path: string, size: number, cores: ReadingCores): ReadThreads | undefined {
  const count = Math.min(cores.count - 1, mostThreads, Math.floor(size / bytesPerThread) - 1);
  if (count < 1) return undefined;
  return {
    count,
    read: (order, signal) =>
      new Promise((resolve) => {
        const worker = new Worker(cores.entry, { workerData: { path, size, order } });
        signal.addEventListener('abort', () => void worker.terminate());
        worker.on('message', resolve);
        // The main thread then reads the range itself, and reports whatever is wrong with it.
        for (const event of ['error', 'messageerror', 'exit']) worker.on(event, () => resolve(undefined));
      }),
  };
}
