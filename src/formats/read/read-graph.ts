import { formats } from './formats.ts';
import type { InputFile, ReadOptions, ReadResult } from './read-options.ts';
import { Reading } from './reading.ts';

export const formatNames: readonly string[] = formats.map(({ name }) => name);

/** Reads a graph file, and a vertex table if one is given. Whatever is wrong with them is a `SuperstepError`. */
export function readGraph(file: InputFile, options: ReadOptions = {}): Promise<ReadResult> {
  return new Reading(options, false).read(file);
}
