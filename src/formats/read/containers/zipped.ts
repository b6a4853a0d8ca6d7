import { Zip, ZipPassThrough } from 'fflate';
import type { InputFile } from '../read-options.ts';

/** Several files as one stream that reads back as them: a zip archive without compression. */
export async function* zipped(files: readonly InputFile[]): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const file of files) {
    const entry = new ZipPassThrough(file.name);
    zip.add(entry);
    for await (const chunk of file.chunks()) {
      entry.push(chunk);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* ready;
}
