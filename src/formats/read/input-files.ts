import { SuperstepError } from '../../engine/errors.ts';
import type { InputFile } from './read-options.ts';

const FIRST_CHUNK_BYTES = 2 ** 20;
const CHUNK_BYTES = 2 ** 22;

/** A browser's `File`, or any other `Blob`. */
export function blobFile(blob: Blob, name: string): InputFile {
  const slice = async (start: number, end: number): Promise<Uint8Array> =>
    new Uint8Array(await blob.slice(start, end).arrayBuffer());
  return {
    name,
    size: blob.size,
    slice,
    async *chunks() {
      // Often only the first chunk is wanted. After it, a browser's slow round trips are made longer, and ahead of time.
      let next: Promise<Uint8Array> | undefined;
      for (let at = 0; at < blob.size; ) {
        const chunk = await (next ?? slice(at, at + (at === 0 ? FIRST_CHUNK_BYTES : CHUNK_BYTES)));
        const isFirst = at === 0;
        at += isFirst ? FIRST_CHUNK_BYTES : CHUNK_BYTES;
        next = isFirst ? undefined : slice(at, at + CHUNK_BYTES);
        // If the reader stops here, nobody waits for it.
        next?.catch(() => {});
        yield chunk;
      }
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
