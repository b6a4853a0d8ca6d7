import { Gunzip } from 'fflate';
import { SuperstepError } from '../../../engine/errors.ts';
import { LIMITS } from '../../limits.ts';
import { damaged } from '../errors.ts';
import type { InputFile } from '../read-options.ts';
import { firstBytes } from '../text/line-blocks.ts';
import { crc32 } from './crc32.ts';
import { checkGrowth, unpack } from './unpack.ts';

const TRAILER_BYTES = 8;
const PROBE_BYTES = Math.ceil(LIMITS.freelyUnpackedBytes / LIMITS.unpackRatio);

/** The file inside a gzip file. It is unpacked anew for each pass, and never held whole. */
export async function gunzipped(file: InputFile): Promise<InputFile> {
  // A file that grows too much from its start is refused here, before time goes into parsing it.
  const start = await firstBytes(file, PROBE_BYTES);
  const probe = unpack(file.name, [withoutFinalZeros(start)], new Gunzip(), { isPartial: true });
  while (!(await probe.next()).done);
  return { name: file.name, chunks: () => (file.gunzip ? unpackedByHost(file, file.gunzip) : verified(file)) };
}

/** Hosts differ on damage, on padding and on files that were put end to end. In those cases our decoder takes over. */
async function* unpackedByHost(file: InputFile, gunzip: NonNullable<InputFile['gunzip']>): AsyncGenerator<Uint8Array> {
  let [packedBytes, given, declared] = [0, 0, 0];
  async function* packed(): AsyncGenerator<Uint8Array> {
    for await (const chunk of file.chunks()) {
      packedBytes += chunk.length;
      // The last four bytes of the file are the unpacked size.
      for (const byte of chunk.subarray(-4)) declared = ((declared >>> 8) | (byte << 24)) >>> 0;
      yield chunk;
    }
  }
  try {
    for await (const data of gunzip(packed())) {
      given += data.length;
      checkGrowth(file.name, packedBytes, given);
      yield data;
    }
    if (given > 0 && given % 2 ** 32 === declared) return;
  } catch (error) {
    if (error instanceof SuperstepError) throw error;
  }
  for await (const data of verified(file)) {
    if (given < data.length) yield data.subarray(Math.max(0, given));
    given -= data.length;
  }
}

function withoutFinalZeros(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1);
}

async function* verified(file: InputFile): AsyncGenerator<Uint8Array> {
  const trailer = new Uint8Array(2 * TRAILER_BYTES);
  const view = new DataView(trailer.buffer);
  let [crc, size] = [0, 0];
  const isComplete = (): boolean => crc === view.getUint32(0, true) && size % 2 ** 32 === view.getUint32(4, true);
  const noted = (chunk: Uint8Array): Uint8Array => {
    const end = chunk.subarray(-TRAILER_BYTES);
    trailer.set(end, TRAILER_BYTES);
    trailer.copyWithin(0, end.length);
    return chunk;
  };
  // Tape archivers pad a file with zeros, but its trailer may end in zeros too. So zeros are held back until data
  // follows them, and at the end they are passed on only until the trailer is whole.
  async function* packed(): AsyncGenerator<Uint8Array> {
    let zeros = 0;
    for await (const chunk of file.chunks()) {
      const data = withoutFinalZeros(chunk);
      if (data.length > 0) {
        for (; zeros > 0; zeros -= Math.min(zeros, PROBE_BYTES))
          yield noted(new Uint8Array(Math.min(zeros, PROBE_BYTES)));
        yield noted(data);
      }
      zeros += chunk.length - data.length;
    }
    for (let left = Math.min(zeros, 2 * TRAILER_BYTES); left > 0 && !isComplete(); left--)
      yield noted(Uint8Array.of(0));
  }
  const gunzip = new Gunzip();
  // Gzip files can be put end to end, and the trailer covers the last one.
  gunzip.onmember = () => {
    [crc, size] = [0, 0];
  };
  yield* unpack(file.name, packed(), gunzip, {
    onData(data) {
      crc = crc32(data, crc);
      size += data.length;
    },
  });
  if (!isComplete()) throw damaged(file.name, 'archive', 'wrong checksum');
}
