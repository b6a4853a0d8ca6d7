import { Gunzip } from 'fflate';
import { LIMITS } from '../../limits.ts';
import { damaged } from '../errors.ts';
import type { InputFile } from '../read-options.ts';
import { firstBytes } from '../text/line-blocks.ts';
import { crc32 } from './crc32.ts';
import { unpack } from './unpack.ts';

const TRAILER_BYTES = 8;
const PROBE_BYTES = Math.ceil(LIMITS.freelyUnpackedBytes / LIMITS.unpackRatio);

/** The file inside a gzip file. It is unpacked anew for each pass, and never held whole. */
export async function gunzipped(file: InputFile): Promise<InputFile> {
  // A file that grows too much from its start is refused here, before time goes into parsing it.
  const probe = unpack(file.name, [await firstBytes(file, PROBE_BYTES)], new Gunzip(), { isPartial: true });
  while (!(await probe.next()).done);
  return { name: file.name, chunks: () => verified(file) };
}

async function* verified(file: InputFile): AsyncGenerator<Uint8Array> {
  const trailer = new Uint8Array(2 * TRAILER_BYTES);
  async function* packed(): AsyncGenerator<Uint8Array> {
    for await (const chunk of file.chunks()) {
      const end = chunk.subarray(-TRAILER_BYTES);
      trailer.set(end, TRAILER_BYTES);
      trailer.copyWithin(0, end.length);
      yield chunk;
    }
  }
  let crc = 0;
  const gunzip = new Gunzip();
  // Gzip files can be put end to end, and the trailer covers the last one.
  gunzip.onmember = () => {
    crc = 0;
  };
  yield* unpack(file.name, packed(), gunzip, {
    onData(data) {
      crc = crc32(data, crc);
    },
  });
  if (crc !== new DataView(trailer.buffer).getUint32(0, true)) throw damaged(file.name, 'archive', 'wrong checksum');
}
