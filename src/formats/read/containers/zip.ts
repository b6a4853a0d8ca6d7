import { Inflate } from 'fflate';
import { SuperstepError } from '../../../engine/errors.ts';
import { damaged, decoding } from '../errors.ts';
import type { InputFile } from '../read-options.ts';
import { crc32 } from './crc32.ts';
import { type Seekable, seekable } from './seekable.ts';
import { checkGrowth, unpack } from './unpack.ts';

// The offsets below are those of PKWARE's APPNOTE. fflate's own unzip either holds every file or cannot list them.
const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
const CHUNK_BYTES = 1 << 20;

interface Entry {
  readonly path: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** The files of a zip archive, named by their paths. Each is unpacked only as it is read. */
export async function zipEntries(file: InputFile): Promise<InputFile[]> {
  const zip = await seekable(file);
  const entries = await decoding(zip.name, 'zip archive', () => readDirectory(zip));
  const total = (sizeOf: (entry: Entry) => number): number => entries.reduce((sum, entry) => sum + sizeOf(entry), 0);
  checkGrowth(
    zip.name,
    zip.size,
    total(({ size }) => size),
  );
  return entries
    .filter(({ path }) => !path.endsWith('/'))
    .map((entry) => ({ name: entry.path, size: entry.size, chunks: () => contentOf(zip, entry) }));
}

async function viewOf(zip: Seekable, start: number, length: number): Promise<DataView> {
  if (start + length > zip.size) throw damaged(zip.name, 'zip archive', 'it ends too soon');
  const bytes = await zip.slice(start, start + length);
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function long(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

async function findDirectory(zip: Seekable): Promise<DataView> {
  const tailLength = Math.min(zip.size, 0xffff + 42);
  const tail = await viewOf(zip, zip.size - tailLength, tailLength);
  let end = tailLength - 22;
  while (end >= 0 && tail.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw new Error('it has no list of files');
  if (end < 20 || tail.getUint32(end - 20, true) !== ZIP64_LOCATOR) {
    return viewOf(zip, tail.getUint32(end + 16, true), tail.getUint32(end + 12, true));
  }
  const record = await viewOf(zip, long(tail, end - 12), 56);
  return viewOf(zip, long(record, 48), long(record, 40));
}

async function readDirectory(zip: Seekable): Promise<Entry[]> {
  const view = await findDirectory(zip);
  const short = (at: number): number => view.getUint16(at, true);
  const entries: Entry[] = [];
  for (let at = 0; at < view.byteLength; ) {
    if (view.getUint32(at, true) !== DIRECTORY_ENTRY) throw new Error('its list of files is broken');
    const nameEnd = at + 46 + short(at + 28);
    const extraEnd = nameEnd + short(at + 30);
    let extra = nameEnd;
    while (extra < extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let wide = 0;
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const value = view.getUint32(at + field, true);
      return value === IN_ZIP64 ? long(view, extra + 4 + 8 * wide++) : value;
    });
    const name = new Uint8Array(view.buffer, view.byteOffset + at + 46, short(at + 28));
    entries.push({
      path: new TextDecoder().decode(new Uint8Array(name)).replaceAll('\\', '/'),
      isEncrypted: (short(at + 8) & 1) === 1,
      method: short(at + 10),
      crc: view.getUint32(at + 16, true),
      size,
      packedSize,
      offset,
    });
    at = extraEnd + short(at + 32);
  }
  return entries;
}

async function* contentOf(zip: Seekable, entry: Entry): AsyncGenerator<Uint8Array> {
  if (entry.isEncrypted || (entry.method !== STORED && entry.method !== DEFLATED)) {
    const obstacle = entry.isEncrypted ? 'has a password' : 'is packed with a method other than Deflate';
    throw new SuperstepError(`${zip.name}: ${entry.path} ${obstacle}. Unpack it first.`);
  }
  const header = await viewOf(zip, entry.offset, 30);
  const start = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const end = Math.min(start + entry.packedSize, zip.size);
  async function* packed(): AsyncGenerator<Uint8Array> {
    for (let at = start; at < end; at += CHUNK_BYTES) yield await zip.slice(at, Math.min(at + CHUNK_BYTES, end));
  }
  let [crc, size] = [0, 0];
  for await (const chunk of entry.method === STORED ? packed() : unpack(zip.name, packed(), new Inflate())) {
    size += chunk.length;
    if (size > entry.size) throw damaged(zip.name, 'zip archive', `${entry.path} is larger than listed`);
    crc = crc32(chunk, crc);
    yield chunk;
  }
  if (crc !== entry.crc) throw damaged(zip.name, 'zip archive', `wrong checksum for ${entry.path}`);
}
