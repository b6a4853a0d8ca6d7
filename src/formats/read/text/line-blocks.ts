import { SuperstepError } from '../../../engine/errors.ts';
import { LIMITS, sizeText } from '../../limits.ts';
import type { InputFile } from '../read-options.ts';

export const LF = 10;
const CR = 13;
export const BLOCK_BYTES = 1 << 18;

/** The first `count` bytes, or all of a shorter file. */
export async function firstBytes(file: InputFile, count: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(count);
  let used = 0;
  for await (const chunk of file.chunks()) {
    const part = chunk.subarray(0, count - used);
    bytes.set(part, used);
    used += part.length;
    if (used === count) break;
  }
  return bytes.subarray(0, used);
}

/** A part of a file that has a size and can seek. */
export function rangeOf(file: InputFile, start: number, end = file.size ?? 0): InputFile {
  return {
    name: file.name,
    async *chunks() {
      for (let at = start; file.slice && at < end; at += BLOCK_BYTES)
        yield await file.slice(at, Math.min(end, at + BLOCK_BYTES));
    },
  };
}

/**
 * The file as UTF-8 in blocks of whole lines, however its chunks were cut. Each block ends in a line break, and is
 * overwritten by the next. Given `cutAt`, a longer line is cut between two characters, and no break is added.
 */
export async function* lineBlocks(
  file: InputFile,
  encoding: string,
  cutAt = Number.POSITIVE_INFINITY,
): AsyncGenerator<Uint8Array> {
  let buffer = new Uint8Array(BLOCK_BYTES);
  let used = 0;
  for await (let piece of utf8Pieces(file, encoding)) {
    while (used + piece.length >= buffer.length) {
      buffer.set(piece.subarray(0, buffer.length - used), used);
      piece = piece.subarray(buffer.length - used);
      const end = endOfLastLine(buffer) || (buffer.length >= cutAt ? startOfLastCharacter(buffer) : 0);
      used = buffer.length - end;
      if (end > 0) {
        yield buffer.subarray(0, end);
        buffer.copyWithin(0, end);
      } else if (buffer.length < LIMITS.lineBytes) {
        const larger = new Uint8Array(buffer.length * 2);
        larger.set(buffer);
        buffer = larger;
      } else {
        throw new SuperstepError(
          `${file.name} has a line longer than ${sizeText(LIMITS.lineBytes)}, which is the limit.`,
        );
      }
    }
    buffer.set(piece, used);
    used += piece.length;
  }
  if (used === 0) return;
  if (buffer[used - 1] !== LF && cutAt === Number.POSITIVE_INFINITY) buffer[used++] = LF;
  yield buffer.subarray(0, used);
}

async function* utf8Pieces(file: InputFile, encoding: string): AsyncGenerator<Uint8Array> {
  const decoder = encoding === 'utf-8' ? undefined : new TextDecoder(encoding);
  const encoder = new TextEncoder();
  for await (const chunk of file.chunks()) {
    for (let at = 0; at < chunk.length; at += BLOCK_BYTES) {
      const piece = chunk.subarray(at, at + BLOCK_BYTES);
      // Copied, because browsers refuse to decode shared memory.
      yield decoder ? encoder.encode(decoder.decode(new Uint8Array(piece), { stream: true })) : piece;
    }
  }
  if (decoder) yield encoder.encode(decoder.decode());
}

function startOfLastCharacter(bytes: Uint8Array): number {
  let at = bytes.length - 1;
  while (at > bytes.length - 4 && (bytes[at] & 0xc0) === 0x80) at--;
  return at;
}

function endOfLastLine(bytes: Uint8Array): number {
  const end = bytes.lastIndexOf(LF) + 1;
  if (end > 0) return end;
  // A CR at the very end may be the first half of a CRLF.
  let at = bytes.length - 1;
  while (at > 0 && bytes[at] === CR) at--;
  return bytes.lastIndexOf(CR, at) + 1;
}
