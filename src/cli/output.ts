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
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { describingFailure } from './input.ts';
import { UsageError } from './terminal.ts';

/** Finds out before the run, rather than after it, that the output cannot be written or would replace an input. */
export function checkOutput(path: string, inputs: readonly (string | undefined)[]): void {
  if (existsSync(path) && statSync(path).isDirectory())
    throw new UsageError(`${path} is a folder. Name a file to write.`);
  const isSame = (input?: string): boolean =>
    input !== undefined && existsSync(input) && realpathSync(input) === realpathSync(path);
  if (existsSync(path) && inputs.some(isSame))
    throw new UsageError(`Writing to ${path} would replace an input of this run.`);
  describingFailure('write', path, () => accessSync(existsSync(path) ? path : dirname(path), constants.W_OK));
}

/** Writes to a file, or without one to standard output. */
export async function writeOutput(chunks: Iterable<string | Uint8Array>, path?: string): Promise<void> {
  if (path !== undefined) return describingFailure('write', path, () => writeFile(chunks, path));
  try {
    await pipeline(Readable.from(chunks), process.stdout, { end: false });
  } catch (error) {
    // The reader has had enough, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

/** An ordinary file is replaced only once the new one is whole. */
function writeFile(chunks: Iterable<string | Uint8Array>, path: string): void {
  const isDevice = existsSync(path) && !statSync(path).isFile();
  const target = existsSync(path) && !isDevice ? realpathSync(path) : path;
  const draft = isDevice ? path : `${target}.${process.pid}.part`;
  const descriptor = openSync(draft, 'w');
  try {
    try {
      for (const chunk of chunks) writeFileSync(descriptor, chunk);
    } finally {
      closeSync(descriptor);
    }
    if (!isDevice) renameSync(draft, target);
  } finally {
    if (!isDevice) rmSync(draft, { force: true });
  }
}
