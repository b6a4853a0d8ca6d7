import { closeSync, openSync, readSync } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import type { InputFile } from '../formats/read/read-options.ts';
import { describingFailure } from './file-errors.ts';

const chunkBytes = 2 ** 20;

export function diskFile(path: string, size: number): InputFile {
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
