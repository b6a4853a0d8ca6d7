import { SuperstepError } from '../engine/errors.ts';
import type { InputFile } from './read-options.ts';

const CHUNK_BYTES = 2 ** 20;

/** A browser's `File`, or any other `Blob`. */
export function blobFile(blob: Blob, name: string): InputFile {
  const slice = async (start: number, end: number): Promise<Uint8Array> =>
    new Uint8Array(await blob.slice(start, end).arrayBuffer());
  return {
    name,
    size: blob.size,
    slice,
    async *chunks() {
      for (let at = 0; at < blob.size; at += CHUNK_BYTES) yield await slice(at, at + CHUNK_BYTES);
    },
  };
}

/** Files that belong together: Spark's `part-*` files, or edges beside their vertex table. */
export function severalFiles(name: string, parts: readonly InputFile[]): InputFile {
  return {
    name,
    parts,
    chunks() {
      throw new SuperstepError(`${name} is several files, and has no bytes of its own.`);
    },
  };
}
