import { Decompress } from 'fzstd';
import { checkSize } from '../../limits.ts';
import type { InputFile } from '../read-options.ts';
import { firstBytes } from '../text/line-blocks.ts';
import { unpack } from './unpack.ts';

/** The zstd command has the same limit. The decoder allocates whatever a frame asks for. */
const MAX_WINDOW_BYTES = 2 ** 27;

/** The file inside a Zstandard file. It is unpacked anew for each pass, and never held whole. */
export async function unzstd(file: InputFile): Promise<InputFile> {
  checkSize(`The window of ${file.name}`, windowOf(await firstBytes(file, 18)), MAX_WINDOW_BYTES, 'Zstandard');
  return { name: file.name, chunks: () => unpack(file.name, file.chunks(), new Decompress()) };
}

/** The window size in a frame's header: see RFC 8878, section 3.1.1.1. */
function windowOf(header: Uint8Array): number {
  const descriptor = header[4];
  const isSingleSegment = (descriptor & 0x20) !== 0;
  if (!isSingleSegment) return 2 ** (10 + (header[5] >> 3)) * (1 + (header[5] & 7) / 8);
  const start = 5 + [0, 1, 2, 4][descriptor & 3];
  return header.subarray(start, start + 2 ** (descriptor >> 6)).reduceRight((size, byte) => 256 * size + byte, 0);
}
