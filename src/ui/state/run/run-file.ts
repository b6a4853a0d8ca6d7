import { create } from 'zustand';
import type { RunFile } from '../../../formats/read/run-file/run-file.ts';
import { rewind } from './playback.ts';
import { discardRun } from './run.ts';

export interface OpenRunFile {
  readonly name: string;
  readonly run: RunFile;
}

/** While a file of `superstep run --stats` is open, it takes the workbench's place and nothing runs. */
export const useRunFile = create<{ readonly file?: OpenRunFile }>(() => ({}));

/** Whether the file starts as the command writes it. */
export async function isRunFile(file: Blob): Promise<boolean> {
  const start = await file
    .slice(0, 100)
    .text()
    .catch(() => '');
  return /^\s*\{\s*"format"\s*:\s*"superstep-stats"/.test(start);
}

export function closeRunFile(): void {
  if (!useRunFile.getState().file) return;
  discardRun(false);
  rewind();
  useRunFile.setState({ file: undefined });
}
