import { checkSize, LIMITS } from '../../limits.ts';
import type { InputFile } from '../read-options.ts';
import { concatenated } from './concatenated.ts';

export type Seekable = Required<Pick<InputFile, 'name' | 'size' | 'slice'>>;

/** Zip and Parquet keep their index at the end. A file that cannot seek is held in memory. */
export async function seekable(file: InputFile): Promise<Seekable> {
  const { name, size } = file;
  if (file.slice && size !== undefined) return { name, size, slice: file.slice.bind(file) };
  const bytes = await allBytes(file);
  return { name, size: bytes.length, slice: async (start, end) => bytes.subarray(start, end) };
}

export async function allBytes(file: InputFile): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of file.chunks()) {
    length += chunk.length;
    checkSize(file.name, Math.max(length, file.size ?? 0), LIMITS.heldBytes, 'a file that is held in memory');
    chunks.push(new Uint8Array(chunk));
  }
  return concatenated(chunks);
}
