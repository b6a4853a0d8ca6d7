import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { describingFailure } from './file-errors.ts';
import type { RunFlags } from './flags.ts';
import { isUrl, standardStream } from './paths.ts';
import { UsageError } from './terminal.ts';

type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Finds out before the run, rather than after it, that an output cannot be written or would replace something. */
export function checkOutputs(
  { output, stats }: Pick<RunFlags, 'output' | 'stats'>,
  inputs: readonly (string | undefined)[],
): void {
  if (output === '' || stats === '') throw new UsageError(`${output === '' ? '--output' : '--stats'} needs a name.`);
  if (stats !== undefined && isSameFile(stats, output ?? standardStream) && !isDevice(stats))
    throw new UsageError(`The result goes to ${output ?? 'standard output'}, so --stats needs another place.`);
  for (const path of [output, stats]) {
    if (path === undefined || path === standardStream) continue;
    if (isUrl(path)) throw new UsageError(`Cannot write ${path}: only the result of a run on Spark can go to a URL.`);
    if (existsSync(path) && statSync(path).isDirectory())
      throw new UsageError(`${path} is a folder. Name a file to write.`);
    if (existsSync(path) && inputs.some((input) => input !== undefined && isSameFile(input, path)))
      throw new UsageError(`Writing to ${path} would replace an input of this run.`);
    describingFailure('write', path, () => accessSync(existsSync(path) ? path : dirname(path), constants.W_OK));
  }
}

const realPathOf = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
const isSameFile = (a: string, b: string): boolean => realPathOf(a) === realPathOf(b);
const isDevice = (path: string): boolean => existsSync(path) && !statSync(path).isFile();

/** Writes to a file, or without one to standard output. */
export async function writeOutput(chunks: Chunks, path?: string): Promise<void> {
  if (path !== undefined && path !== standardStream) return writeFile(chunks, path);
  try {
    await pipeline(Readable.from(chunks), process.stdout, { end: false });
  } catch (error) {
    // The program that reads our output has closed the pipe early, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

/** An ordinary file is replaced only once the new one is whole. */
async function writeFile(chunks: Chunks, path: string): Promise<void> {
  const writing = <Result>(act: () => Result): Result => describingFailure('write', path, act);
  const isInPlace = isDevice(path);
  const target = existsSync(path) && !isInPlace ? realpathSync(path) : path;
  const draft = isInPlace ? path : `${target}.${process.pid}.part`;
  const descriptor = writing(() => openSync(draft, 'w'));
  try {
    try {
      for await (const chunk of chunks) writing(() => writeFileSync(descriptor, chunk));
    } finally {
      closeSync(descriptor);
    }
    if (!isInPlace) writing(() => renameSync(draft, target));
  } finally {
    if (!isInPlace) rmSync(draft, { force: true });
  }
}
