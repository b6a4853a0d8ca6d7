import type { ReadOptions, ReadResult } from '../../formats/read-options.ts';
import type { ParameterTexts } from '../job.ts';
import { runTask, type TaskOptions } from './task.ts';

/** A URL must be absolute, because the worker has another base than the page. */
export type FileSource = { readonly name: string } & ({ readonly blob: Blob } | { readonly url: string });

export type FileOptions = Omit<ReadOptions, 'vertices' | 'onProgress'>;

export type LoadRequest =
  | {
      readonly kind: 'file';
      readonly edges: FileSource;
      readonly vertices?: FileSource;
      readonly options?: FileOptions;
    }
  | { readonly kind: 'generator'; readonly name: string; readonly params: ParameterTexts };

/** Reads or generates a graph in a worker. */
export function loadGraph(request: LoadRequest, options: TaskOptions): Promise<ReadResult> {
  return runTask(new Worker(new URL('./load-worker.ts', import.meta.url), { type: 'module' }), request, options);
}
