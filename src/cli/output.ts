import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { SuperstepError } from '../engine/errors.ts';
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
    // The check below passes any file for root.
    if (existsSync(path) && (statSync(path).mode & 0o222) === 0)
      throw new SuperstepError(`Cannot write ${path}: it is read-only.`);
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

const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** An ordinary file is replaced only once the new one is whole, and keeps its permissions. */
async function writeFile(chunks: Chunks, path: string): Promise<void> {
  const writing = <Result>(act: () => Result): Result => describingFailure('write', path, act);
  const isInPlace = isDevice(path);
  const earlier = isInPlace ? undefined : statSync(path, { throwIfNoEntry: false });
  const target = earlier ? realpathSync(path) : path;
  const draft = isInPlace ? path : `${target}.${process.pid}.part`;
  const cleanUp = (): void => {
    for (const signal of stopSignals) process.off(signal, stop);
    if (!isInPlace) rmSync(draft, { force: true });
  };
  const stop = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  // A write to a device may block, and a signal that has a listener could then not end it.
  if (!isInPlace) for (const signal of stopSignals) process.on(signal, stop);
  try {
    const descriptor = writing(() => openSync(draft, 'w', earlier?.mode));
    try {
      if (earlier) takeOverAccess(descriptor, earlier);
      for await (const chunk of chunks) {
        writing(() => writeFileSync(descriptor, chunk));
        // Signals are handled only between turns of the event loop.
        await setImmediate();
      }
    } finally {
      closeSync(descriptor);
    }
    if (!isInPlace) writing(() => renameSync(draft, target));
  } finally {
    cleanUp();
  }
}

function takeOverAccess(descriptor: number, { mode, uid, gid }: Stats): void {
  try {
    fchmodSync(descriptor, mode);
    fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away, and some file systems have no permissions. It was created with no more than `mode`.
  }
}
