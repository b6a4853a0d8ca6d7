import type { IdColumn } from '../../engine/graph-data.ts';
import { arenaFor } from '../loops/formats-arena.ts';
import { PLAIN_INTEGER } from '../read/text/numbers.ts';
import { chunksOf } from './chunks.ts';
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
  const chunks = chunksOf(pages);
  const count = pages.reduce((sum, page) => sum + page.length, 0);
  const arena = arenaFor(count);
  const { loops } = arena;
  const bound = 1 + chunks.reduce((largest, chunk) => Math.max(largest, loops.largestCode(chunk, chunk.length)), 0);
  if (bound > count + 2 ** 22) {
    for (const page of pages) for (let i = 0; i < page.length; i++) if (page[i] >= 0) page[i] = codes.hashed(page[i]);
    return new Float64Array(0);
  }

  const [present, ranks] = [arena.bytes(bound), arena.ints(bound)];
  for (const chunk of chunks) loops.markSmallIds(chunk, chunk.length, present);
  const found = arena.numbers(loops.rankPresent(present, bound, ranks));
  if (found.length > 0) loops.listPresent(ranks, bound, found);
  for (const chunk of found.length < bound ? chunks : []) {
    arena.briefly(() => {
      const held = arena.hold(chunk);
      loops.rankSmallIds(held, held.length, ranks);
      chunk.set(held);
    });
  }
  const ids = sharedArray<Float64Array>(Float64Array, found.length);
  ids.set(found);
  return ids;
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

export function fits64Bits(text: string): boolean {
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
