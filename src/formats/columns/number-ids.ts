import type { IdColumn } from '../../engine/graph-data.ts';
import { PLAIN_INTEGER } from '../text/numbers.ts';
import type { IdCodes } from './id-codes.ts';
import { sharedArray } from './shared-array.ts';

/** Settles the id kind and sorts the ids. Every code in `pages` is replaced by its id's position. */
export function numberIds(codes: IdCodes, pages: readonly Int32Array[]): IdColumn {
  const small = rankSmallIds(codes, pages);
  if (codes.integers.size === 0 && codes.texts.size === 0) return small;

  const integers = new Float64Array(small.length + codes.integers.size);
  integers.set(small);
  integers.set(codes.integers.keys(), small.length);
  const { ids, positions } = sortIds(integers, [...codes.texts.keys()]);
  for (const page of pages) {
    for (let i = 0; i < page.length; i++) {
      const code = page[i];
      page[i] = positions[code >= 0 ? code : (~code >> 1) + (~code & 1 ? integers.length : small.length)];
    }
  }
  return ids;
}

/** Replaces small ids by their rank and returns them in order, or hashes them if they lie too far apart. */
function rankSmallIds(codes: IdCodes, pages: readonly Int32Array[]): Float64Array {
  let largest = 0;
  let count = 0;
  for (const page of pages) {
    largest = Math.max(largest, largestOf(page));
    count += page.length;
  }
  if (largest > 8 * count + 2 ** 20) {
    for (const page of pages) for (let i = 0; i < page.length; i++) if (page[i] >= 0) page[i] = codes.hashed(page[i]);
    return new Float64Array(0);
  }

  // Per 32 ids, a word of presence bits and the count of ids before it. Unlike a slot per id, this stays in cache.
  const table = new Int32Array(2 * ((largest >> 5) + 1));
  for (const page of pages) mark(page, table);
  let distinct = 0;
  for (let at = 0; at < table.length; at += 2) {
    table[at + 1] = distinct;
    distinct += bitCount(table[at]);
  }
  const ids = sharedArray<Float64Array>(Float64Array, distinct);
  for (let at = 0, next = 0; at < table.length; at += 2) {
    for (let bits = table[at]; bits !== 0; bits &= bits - 1) ids[next++] = at * 16 + 31 - Math.clz32(bits & -bits);
  }
  if (distinct <= largest) for (const page of pages) rank(page, table);
  return ids;
}

function largestOf(page: Int32Array): number {
  let largest = 0;
  for (let i = 0; i < page.length; i++) if (page[i] > largest) largest = page[i];
  return largest;
}

function mark(page: Int32Array, table: Int32Array): void {
  for (let i = 0; i < page.length; i++) {
    const id = page[i];
    if (id >= 0) table[(id >> 5) << 1] |= 1 << id;
  }
}

function rank(page: Int32Array, table: Int32Array): void {
  for (let i = 0; i < page.length; i++) {
    const id = page[i];
    const at = (id >> 5) << 1;
    if (id >= 0) page[i] = table[at + 1] + bitCount(table[at] & ~(-1 << id));
  }
}

function bitCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** `positions` has the place in `ids` of each integer, then of each text. */
function sortIds(integers: Float64Array, texts: readonly string[]): { ids: IdColumn; positions: Int32Array } {
  if (texts.length === 0) {
    const ids = sharedArray<Float64Array>(Float64Array, integers.length);
    ids.set(integers);
    return { ids: ids.sort(), positions: positionsIn(ids, integers) };
  }
  if (texts.every(fits64Bits)) {
    const unsorted = [...Array.from(integers, BigInt), ...texts.map(BigInt)];
    const ids = sharedArray<BigInt64Array>(BigInt64Array, unsorted.length);
    ids.set(unsorted);
    return { ids: ids.sort(), positions: positionsIn(ids, unsorted) };
  }
  const unsorted = [...Array.from(integers, String), ...texts];
  const ids = unsorted.toSorted();
  return { ids, positions: positionsIn(ids, unsorted) };
}

function fits64Bits(text: string): boolean {
  return text.length <= 20 && PLAIN_INTEGER.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text);
}

function positionsIn<T extends number | bigint | string>(sorted: ArrayLike<T>, values: ArrayLike<T>): Int32Array {
  const positions = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    let low = 0;
    for (let high = sorted.length - 1; low < high; ) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < value) low = middle + 1;
      else high = middle;
    }
    positions[i] = low;
  }
  return positions;
}
