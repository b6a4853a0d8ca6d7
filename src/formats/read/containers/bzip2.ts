// A bzip2 decoder. Those on npm need Node's Buffer, or unpack a whole file at once with no limit on its growth.
// A block is stored as: runs of four or more bytes shortened, the Burrows-Wheeler transform, move-to-front coding,
// runs of zeros shortened, and Huffman codes that change every 50 symbols. Decoding undoes these in reverse.
import { damaged } from '../errors.ts';
import type { InputFile } from '../read-options.ts';
import { allBytes } from './seekable.ts';
import { checkGrowth } from './unpack.ts';

const STREAM_MARK = 0x425a68;
const BLOCK_MARK = [0x314159, 0x265359];
const END_MARK = [0x177245, 0x385090];
const MAX_CODE_BITS = 20;
const SYMBOLS_PER_CODE = 50;
/** bzip2's checksum takes the highest bit first, unlike that of zip and gzip. */
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  return crc;
});

/** The file inside a bzip2 file. The packed bytes are held, and are unpacked anew for each pass. */
export async function bunzipped(file: InputFile): Promise<InputFile> {
  const packed = await allBytes(file);
  function* chunks(): Generator<Uint8Array> {
    const bits = new BitReader(packed);
    const blocks = blocksOf(bits);
    for (let unpacked = 0; ; ) {
      let block: IteratorResult<Uint8Array>;
      try {
        block = blocks.next();
      } catch (error) {
        throw damaged(file.name, 'archive', error);
      }
      if (block.done) return;
      unpacked += block.value.length;
      checkGrowth(file.name, bits.position, unpacked);
      yield block.value;
    }
  }
  return { name: file.name, chunks };
}

class BitReader {
  position = 0;
  private readonly bytes: Uint8Array;
  private held = 0;
  private heldBits = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Reads up to 24 bits. */
  read(count: number): number {
    while (this.heldBits < count) {
      if (this.position === this.bytes.length) throw new Error('it ends too soon');
      this.held = (this.held << 8) | this.bytes[this.position++];
      this.heldBits += 8;
    }
    this.heldBits -= count;
    return (this.held >>> this.heldBits) & ((1 << count) - 1);
  }

  /** Moves to the next whole byte, and tells whether anything but padding follows. */
  hasMoreStreams(): boolean {
    this.heldBits = 0;
    return this.bytes.subarray(this.position).some((byte) => byte !== 0);
  }
}

/** Parallel compressors write several streams end to end. */
function* blocksOf(bits: BitReader): Generator<Uint8Array> {
  do {
    const [mark, level] = [bits.read(24), bits.read(8) - 48];
    if (mark !== STREAM_MARK || level < 1 || level > 9) throw new Error('a stream has no header');
    const space = new Int32Array(100_000 * level);
    for (let streamCrc = 0; ; ) {
      const [high, low, crc] = [bits.read(24), bits.read(24), (bits.read(16) << 16) | bits.read(16)];
      if (high === END_MARK[0] && low === END_MARK[1] && crc === streamCrc) break;
      if (high !== BLOCK_MARK[0] || low !== BLOCK_MARK[1]) throw new Error('a block is missing');
      if (bits.read(1) === 1) throw new Error('it is in a format from before 1999');
      const origin = bits.read(24);
      const length = readSymbols(bits, space);
      if (origin >= length) throw new Error('a block starts outside itself');
      const block = expandRuns(undoTransform(space.subarray(0, length), origin));
      if (checksumOf(block) !== crc) throw new Error('wrong checksum');
      streamCrc = ((streamCrc << 1) | (streamCrc >>> 31)) ^ crc;
      yield block;
    }
  } while (bits.hasMoreStreams());
}

/** A canonical Huffman code: how many codes there are of each length, and the symbols in the order of their codes. */
interface HuffmanCode {
  readonly counts: Int32Array;
  readonly symbols: Int32Array;
}

function readCode(bits: BitReader, numSymbols: number): HuffmanCode {
  const counts = new Int32Array(MAX_CODE_BITS + 1);
  let length = bits.read(5);
  // Each length is written as steps of one up or down from the length before it.
  const lengths = Array.from({ length: numSymbols }, () => {
    while (bits.read(1) === 1) length += bits.read(1) === 1 ? -1 : 1;
    if (length < 1 || length > MAX_CODE_BITS) throw new Error('a code has a wrong length');
    counts[length]++;
    return length;
  });
  return { counts, symbols: Int32Array.from(lengths.keys()).sort((a, b) => lengths[a] - lengths[b] || a - b) };
}

function readSymbol(bits: BitReader, { counts, symbols }: HuffmanCode): number {
  // `offset` is how far the bits read so far lie beyond the first code of their length.
  for (let length = 1, offset = 0, shorter = 0; length <= MAX_CODE_BITS; length++) {
    offset = 2 * offset + bits.read(1);
    if (offset < counts[length]) return symbols[shorter + offset];
    offset -= counts[length];
    shorter += counts[length];
  }
  throw new Error('a code stands for nothing');
}

function moveToFront(list: Uint8Array, position: number): number {
  const item = list[position];
  for (let at = position; at > 0; at--) list[at] = list[at - 1];
  list[0] = item;
  return item;
}

/** The bytes that occur in a block: a bit for each range of 16, and then a bit for each byte of the ranges in use. */
function readUsedBytes(bits: BitReader): Uint8Array {
  const used: number[] = [];
  const ranges = bits.read(16);
  for (let range = 0; range < 16; range++) {
    if ((ranges & (0x8000 >> range)) === 0) continue;
    for (let byte = 16 * range; byte < 16 * (range + 1); byte++) if (bits.read(1) === 1) used.push(byte);
  }
  return Uint8Array.from(used);
}

/** Fills `into` with the transformed bytes of one block, and returns how many there are. */
function readSymbols(bits: BitReader, into: Int32Array): number {
  const recentBytes = readUsedBytes(bits);
  const endSymbol = recentBytes.length + 1;
  const recentCodes = Uint8Array.from({ length: bits.read(3) }, (_, code) => code);
  const selectors = Array.from({ length: bits.read(15) }, () => {
    let position = 0;
    while (bits.read(1) === 1) position++;
    if (position >= recentCodes.length) throw new Error('a block names a code that it lacks');
    return moveToFront(recentCodes, position);
  });
  const codes = Array.from(recentCodes, () => readCode(bits, endSymbol + 1));

  let length = 0;
  let runDigit = 1;
  for (const selector of selectors) {
    for (let i = 0; i < SYMBOLS_PER_CODE; i++) {
      const symbol = readSymbol(bits, codes[selector]);
      if (symbol === endSymbol) return length;
      // The symbols 0 and 1 spell how often the latest byte repeats, in base 2 with the digits 1 and 2.
      const count = symbol < 2 ? runDigit * (symbol + 1) : 1;
      if (length + count > into.length) throw new Error('a block is too long');
      const byte = symbol < 2 ? recentBytes[0] : moveToFront(recentBytes, symbol - 1);
      for (const end = length + count; length < end; length++) into[length] = byte;
      runDigit = symbol < 2 ? 2 * runDigit : 1;
    }
  }
  throw new Error('a block has no end');
}

/** Inverts the Burrows-Wheeler transform. Above its byte, each entry gets the position of the entry that follows it. */
function undoTransform(entries: Int32Array, origin: number): Uint8Array {
  const starts = new Int32Array(257);
  for (let i = 0; i < entries.length; i++) starts[entries[i] + 1]++;
  for (let byte = 1; byte < 256; byte++) starts[byte] += starts[byte - 1];
  for (let i = 0; i < entries.length; i++) entries[starts[entries[i] & 255]++] |= i << 8;
  const bytes = new Uint8Array(entries.length);
  for (let i = 0, at = entries[origin] >> 8; i < bytes.length; i++) {
    bytes[i] = entries[at] & 255;
    at = entries[at] >> 8;
  }
  return bytes;
}

/** After four equal bytes comes a count of further copies. */
function expandRuns(bytes: Uint8Array): Uint8Array {
  let expanded = new Uint8Array(bytes.length + 256);
  let length = 0;
  for (let i = 0, run = 0; i < bytes.length; i++) {
    if (length + 255 > expanded.length) {
      const larger = new Uint8Array(2 * expanded.length);
      larger.set(expanded);
      expanded = larger;
    }
    if (run === 4) {
      expanded.fill(bytes[i - 1], length, length + bytes[i]);
      length += bytes[i];
      run = 0;
    } else {
      run = run > 0 && bytes[i] === bytes[i - 1] ? run + 1 : 1;
      expanded[length++] = bytes[i];
    }
  }
  return expanded.subarray(0, length);
}

function checksumOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc << 8) ^ CRC_TABLE[(crc >>> 24) ^ bytes[i]];
  return ~crc;
}
