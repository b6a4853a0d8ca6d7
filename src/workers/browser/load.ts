import type { Question, ReadResult, ReadSettings } from '../../formats/read/read-options.ts';
import type { ParameterTexts } from '../job.ts';
import type { FileJobs } from './file-worker.ts';
import { jobsIn, runTask, type TaskOptions } from './task.ts';

/** A URL must be absolute, because the worker has another base than the page. `parts` are the files of a folder. */
export type FileSource = { readonly name: string } & (
  | { readonly blob: Blob }
  | { readonly url: string }
  | { readonly parts: readonly FileSource[] }
);

export type FileOptions = ReadSettings;

export interface FileRequest {
  readonly kind: 'file';
  readonly edges: FileSource;
  readonly vertices?: FileSource;
  readonly options?: FileOptions;
}

export type LoadRequest =
  FileRequest | { readonly kind: 'generator'; readonly name: string; readonly params: ParameterTexts };

/** Why a file was not read, and what the user can do about it. */
export interface Refusal {
  readonly problem: string;
  readonly question?: Question;
  readonly canSkip?: boolean;
}

/** Reads or generates a graph in a worker. */
export function loadGraph(request: LoadRequest, options: TaskOptions): Promise<ReadResult | Refusal> {
  return runTask(new Worker(new URL('./load-worker.ts', import.meta.url), { type: 'module' }), request, options);
}

/** Previews a file, reads a table to join, or writes an export, in a worker. */
export const fileJob = jobsIn<FileJobs>(
  () => new Worker(new URL('./file-worker.ts', import.meta.url), { type: 'module' }),
);
