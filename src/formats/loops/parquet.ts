// Loops over the values of a Parquet column, in its plain encoding.
import type { int } from '../../engine/wasm/dialect.ts';
import { wordAt } from './bytes.ts';
import { characterLength } from './utf8.ts';

/** Each text follows its length. Returns whether all of them end by `end`. */
export function findTexts(bytes: Uint8Array, start: int, end: int, count: int, spans: Int32Array): boolean {
  let at = start;
  for (let i = 0; i < count; i++) {
    if (at > end - 4) return false;
    const length = wordAt(bytes, at);
    if (length < 0 || length > end - at - 4) return false;
    spans[2 * i] = at + 4;
    at += 4 + length;
    spans[2 * i + 1] = at;
  }
  return true;
}

/** Whether each text is an id just as it stands: not empty, valid UTF-8, and without a byte-order mark. */
export function arePlainIds(bytes: Uint8Array, spans: Int32Array, count: int): boolean {
  for (let i = 0; i < count; i++) {
    const start = spans[2 * i];
    const end = spans[2 * i + 1];
    if (start === end || (wordAt(bytes, start) & 0xffffff) === 0xbfbbef) return false;
    let bits = 0;
    for (let at = start; at < end; at += 4) bits |= wordAt(bytes, at);
    // Unless some byte has its highest bit set, the text is ASCII.
    if (((bits >>> 7) & 0x01010101) === 0) continue;
    for (let at = start; at < end; ) {
      const length = bytes[at] < 128 ? 1 : characterLength(bytes, at);
      at += length;
      if (length === 0 || at > end) return false;
    }
  }
  return true;
}

/** Gives each 32-bit integer a high half. */
export function widenIntegers(bytes: Uint8Array, count: int, halves: Int32Array): void {
  for (let i = 0; i < count; i++) {
    halves[2 * i] = wordAt(bytes, 4 * i);
    halves[2 * i + 1] = halves[2 * i] >> 31;
  }
}
