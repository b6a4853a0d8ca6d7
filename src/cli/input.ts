import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { SuperstepError } from '../engine/errors.ts';
import { belongsToTable } from '../formats/read/containers/table-subfolders.ts';
import { readGraph } from '../formats/read/read-graph.ts';
import type { InputFile, ReadOptions, ReadResult } from '../formats/read/read-options.ts';
import { describingFailure } from './file-errors.ts';
import { type ReadFlags, readOptionsOf } from './flags.ts';
import { isUrl, standardStream } from './paths.ts';
import { UsageError } from './terminal.ts';

const chunkBytes = 2 ** 20;

export function readInput(path: string, flags: ReadFlags, onProgress?: ReadOptions['onProgress']): Promise<ReadResult> {
  if (path === standardStream && flags.vertices === standardStream)
    throw new UsageError('Standard input can hold the edges or the vertices, but not both.');
  const vertices = flags.vertices === undefined ? undefined : openFile(flags.vertices);
  return readGraph(openFile(path), { ...readOptionsOf(flags), vertices, onProgress });
}

export function openFile(path: string): InputFile {
  if (isUrl(path) && !existsSync(path))
    throw new SuperstepError(`Cannot read ${path}: only Spark reads a URL. Give a file on this machine, or --master.`);
  const isStream = path === standardStream;
  const stats = isStream ? undefined : describingFailure('read', path, () => statSync(path));
  if (stats?.isDirectory()) return openFolder(path);
  if (stats?.isFile()) return diskFile(path, stats.size);
  // A pipe can be read only once, and a reader starts more than once.
  const bytes = describingFailure('read', path, () => readFileSync(isStream ? 0 : path));
  return { name: isStream ? 'standard input' : path, size: bytes.length, chunks: () => [bytes] };
}

function diskFile(path: string, size: number): InputFile {
  return {
    name: path,
    size,
    chunks: () => chunksOf(path),
    slice: async (start, end) => sliceOf(path, start, end),
    gunzip,
  };
}

/** zlib works on a thread of its own, so the next chunk is unpacked while this one is read. */
async function* gunzip(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import('node:zlib');
  const source = Readable.from(packed, { highWaterMark: 1 });
  // A failure also ends the loop over the stream, so the callback has nothing to do.
  yield* pipeline(source, createGunzip({ chunkSize: chunkBytes }), () => {});
}

/** The files of a folder and of its partitions, as paths within it. */
function filesIn(root: string, folder = ''): { path: string; size: number }[] {
  return describingFailure('read', join(root, folder), () => readdirSync(join(root, folder))).flatMap((name) => {
    const path = folder + name;
    const stats = describingFailure('read', join(root, path), () =>
      statSync(join(root, path), { throwIfNoEntry: false }),
    );
    if (stats?.isDirectory()) return belongsToTable(name) ? filesIn(root, `${path}/`) : [];
    return stats?.isFile() ? [{ path, size: stats.size }] : [];
  });
}

/** Its bytes, which only the server asks for, are a zip archive of its files. */
function openFolder(root: string): InputFile {
  const files = filesIn(root);
  const parts = files.map(({ path, size }) => diskFile(join(root, path), size));
  return {
    name: root,
    parts,
    async *chunks() {
      const { zipped } = await import('../formats/read/containers/zipped.ts');
      yield* zipped(parts.map((part, at) => ({ ...part, name: files[at].path })));
    },
  };
}

function sliceOf(path: string, start: number, end: number): Uint8Array {
  const descriptor = describingFailure('read', path, () => openSync(path, 'r'));
  try {
    const bytes = new Uint8Array(end - start);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
  } finally {
    closeSync(descriptor);
  }
}

function* chunksOf(path: string): Generator<Uint8Array> {
  const descriptor = describingFailure('read', path, () => openSync(path, 'r'));
  try {
    for (;;) {
      const chunk = new Uint8Array(chunkBytes);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}
