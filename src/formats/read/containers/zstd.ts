// fzstd decodes a frame but ignores its checksum, so the frames are walked here: see RFC 8878, section 3.1.
import { Decompress } from 'fzstd';
import { checkSize } from '../../limits.ts';
import type { InputFile } from '../read-options.ts';
import { unpack } from './unpack.ts';
import { Xxh64 } from './xxh64.ts';

/** The zstd command has the same limit. The decoder allocates whatever a frame asks for. */
const MAX_WINDOW_BYTES = 2 ** 27;
const MAGIC = 0xfd2fb528;
const SKIPPABLE_MAGIC = 0x184d2a5;
const SKIP_BYTES = 2 ** 16;

/** It yields how many bytes it wants next, and is given just those. */
type Parser = Generator<number, void, Uint8Array>;

/** The file inside a Zstandard file. It is unpacked anew for each pass, and never held whole. */
export function unzstd(file: InputFile): InputFile {
  return { name: file.name, chunks: () => unpack(file.name, file.chunks(), new CheckedDecompress(file.name)) };
}

function numberIn(bytes: Uint8Array): number {
  return bytes.reduceRight((number, byte) => 256 * number + byte, 0);
}

class CheckedDecompress {
  ondata: (data: Uint8Array) => unknown = () => {};
  private readonly name: string;
  private readonly parser = this.frames();
  private wanted = new Uint8Array(this.parser.next().value ?? 0);
  private filled = 0;
  private isInFrame = false;

  constructor(name: string) {
    this.name = name;
  }

  push(chunk: Uint8Array, final = false): void {
    for (let at = 0; at < chunk.length || this.wanted.length === 0; ) {
      const taken = chunk.subarray(at, at + this.wanted.length - this.filled);
      this.wanted.set(taken, this.filled);
      at += taken.length;
      this.filled += taken.length;
      if (this.filled < this.wanted.length) break;
      this.wanted = new Uint8Array(this.parser.next(this.wanted).value ?? 0);
      this.filled = 0;
    }
    if (final && (this.isInFrame || this.filled > 0)) throw new Error('it ends too early');
  }

  private *frames(): Parser {
    for (;;) {
      const magic = yield 4;
      this.isInFrame = true;
      if (numberIn(magic) === MAGIC) yield* this.frame(magic);
      else if (numberIn(magic) >>> 4 !== SKIPPABLE_MAGIC) throw new Error('other data follows a frame');
      else for (let left = numberIn(yield 4); left > 0; left -= SKIP_BYTES) yield Math.min(left, SKIP_BYTES);
      this.isInFrame = false;
    }
  }

  private *frame(magic: Uint8Array): Parser {
    const [descriptor] = yield 1;
    const isSingleSegment = (descriptor & 0x20) !== 0;
    const window = yield isSingleSegment ? 0 : 1;
    const dictionary = yield [0, 1, 2, 4][descriptor & 3];
    const size = yield [Number(isSingleSegment), 2, 4, 8][descriptor >> 6];
    const declared = numberIn(size) + (size.length === 2 ? 256 : 0);
    const windowBytes = isSingleSegment ? declared : 2 ** (10 + (window[0] >> 3)) * (1 + (window[0] & 7) / 8);
    checkSize(`The window of ${this.name}`, windowBytes, MAX_WINDOW_BYTES, 'Zstandard');

    const hash = (descriptor & 4) !== 0 ? new Xxh64() : undefined;
    let unpacked = 0;
    const decoder = new Decompress((data) => {
      hash?.add(data);
      unpacked += data.length;
      this.ondata(data);
    });
    decoder.push(Uint8Array.of(...magic, descriptor, ...window, ...dictionary, ...size));
    for (let isLast = false; !isLast; ) {
      const header = yield 3;
      const isRun = ((header[0] >> 1) & 3) === 1;
      isLast = (header[0] & 1) === 1;
      decoder.push(header);
      decoder.push(yield isRun ? 1 : numberIn(header) >> 3);
    }
    const checksum = yield hash ? 4 : 0;
    decoder.push(checksum, true);
    if (size.length > 0 && unpacked !== declared) throw new Error('wrong size');
    if (hash && hash.digest() !== numberIn(checksum)) throw new Error('wrong checksum');
  }
}
