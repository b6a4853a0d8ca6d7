import { unpackTar } from 'modern-tar';
import { decoding } from '../errors.ts';
import type { InputFile } from '../read-options.ts';
import { allBytes } from './seekable.ts';

/** The files of a tar archive, named by their paths. It has no index, so it is held in memory. */
export async function tarEntries(file: InputFile): Promise<InputFile[]> {
  const bytes = await allBytes(file);
  const entries = await decoding(file.name, 'tar archive', () => unpackTar(bytes, { strict: true }));
  return entries
    .filter(({ header }) => header.type === 'file')
    .map(({ header, data = new Uint8Array(0) }) => ({
      name: header.name.replace(/^\.\//, ''),
      size: data.length,
      chunks: () => [data],
    }));
}
