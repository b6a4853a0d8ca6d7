import type { IdColumn } from '../../engine/graph-data.ts';
import { lookUp, upTo } from '../../engine/storage/int-arrays.ts';
import { arenaFor, type FormatsArena } from '../loops/formats-arena.ts';
import { ESCAPED, gathered, textsOf } from './cells.ts';
import { chunksOf, rewrite } from './chunks.ts';
import type { HeapTally } from './heap-tally.ts';
import type { IdCodes } from './id-codes.ts';
import { sharedArray } from './shared-array.ts';

/** `positions` has the place in `ids` of each integer, and then of each text. */
interface Sorted {
  readonly ids: IdColumn;
  readonly positions: Int32Array;
}

/** Settles the id kind and sorts the ids. Every code in `pages` is replaced by its id's position. */
export function numberIds(codes: IdCodes, pages: readonly Int32Array[], heap: HeapTally): IdColumn {
  const small = rankSmallIds(codes, pages);
  if (codes.longs.size === 0 && codes.texts.size === 0) return small;

  const integers = new BigInt64Array(small.length + codes.longs.size);
  const halves = new Int32Array(integers.buffer);
  for (let i = 0; i < small.length; i++) halves[2 * i] = small[i];
  integers.set(codes.longs.keys(), small.length);
  if (codes.texts.size > 0) heap.add(codes.texts.size + integers.length, codes.texts.numBytes + integers.byteLength);
  const { ids, positions } = codes.texts.size === 0 ? sortIntegers(codes, integers) : sortAsTexts(codes, integers);
  const arena = arenaFor(pages.reduce((sum, page) => sum + page.length, 0));
  const held = arena.hold(positions);
  rewrite(chunksOf(pages), arena, (chunk) =>
    arena.loops.placeCodes(chunk, chunk.length, held, small.length, integers.length),
  );
  return ids;
}

/** Replaces small ids by their rank and returns them in order, or hashes them if they lie too far apart. */
function rankSmallIds(codes: IdCodes, pages: readonly Int32Array[]): Float64Array {
  const chunks = chunksOf(pages);
  const count = pages.reduce((sum, page) => sum + page.length, 0);
  const arena = arenaFor(count);
  const { loops } = arena;
  // Memory that is never touched costs nothing, so the marks get all the room that they might need.
  const present = arena.bytes(Math.min(count + 2 ** 22, 2 ** 31 - 1));
  const bound =
    1 +
    chunks.reduce(
      (largest, chunk) => Math.max(largest, loops.markSmallIds(chunk, chunk.length, present, present.length)),
      0,
    );
  if (bound > present.length) {
    for (const chunk of chunks) arena.briefly(() => hashSmallIds(codes, chunk, arena));
    return new Float64Array(0);
  }

  const ranks = arena.ints(bound);
  const found = arena.numbers(loops.rankPresent(present, bound, ranks));
  if (found.length > 0) loops.listPresent(ranks, bound, found);
  if (found.length > 0 && found.length < bound)
    rewrite(chunks, arena, (held) => loops.rankSmallIds(held, held.length, ranks));
  const ids = sharedArray<Float64Array>(Float64Array, found.length);
  ids.set(found);
  return ids;
}

function hashSmallIds(codes: IdCodes, chunk: Int32Array, arena: FormatsArena): void {
  const halves = arena.ints(2 * chunk.length);
  let count = 0;
  for (let i = 0; i < chunk.length; i++) if (chunk[i] >= 0) halves[2 * count++] = chunk[i];
  const numbers = codes.addLongs(halves.subarray(0, 2 * count), arena);
  for (let i = 0, next = 0; i < chunk.length; i++) if (chunk[i] >= 0) chunk[i] = ~(2 * numbers[next++]);
}

function sortIntegers(codes: IdCodes, integers: BigInt64Array): Sorted {
  const sorted = integers.toSorted();
  // The index tells where each integer went, since it gives an integer the same number both times.
  const [before, after] = [integers, sorted].map(({ buffer }) => codes.addLongs(new Int32Array(buffer), arenaFor(0)));
  const places = new Int32Array(sorted.length);
  for (let position = 0; position < after.length; position++) places[after[position]] = position;
  const positions = lookUp(places, before);
  if (![sorted[0], sorted[sorted.length - 1]].every((id) => Number.isSafeInteger(Number(id)))) {
    const ids = sharedArray<BigInt64Array>(BigInt64Array, sorted.length);
    ids.set(sorted);
    return { ids, positions };
  }
  const [ids, halves] = [sharedArray<Float64Array>(Float64Array, sorted.length), new Int32Array(sorted.buffer)];
  for (let i = 0; i < ids.length; i++) ids[i] = halves[2 * i + 1] * 2 ** 32 + (halves[2 * i] >>> 0);
  return { ids, positions };
}

function sortAsTexts({ texts, aliases }: IdCodes, integers: BigInt64Array): Sorted {
  const numTexts = texts.size;
  for (const integer of integers) texts.add(String(integer));
  const cells = texts.picked(aliases.size > 0 ? upTo(texts.size).filter((text) => !aliases.has(text)) : undefined);
  const { bytes, spans, picks: order, arena } = cells;
  const count = order.length;
  if (order.some((text) => bytes[spans[2 * text]] === ESCAPED)) {
    // The bytes of an escaped text do not show its place.
    const strings = textsOf(gathered(texts.picked()));
    order.sort((a, b) => (strings[a] < strings[b] ? -1 : 1));
  } else {
    arena.briefly(() => {
      const [moved, next, pending] = [count, 257, (count >> 2) + 3].map((length) => arena.ints(length));
      arena.loops.sortTexts(bytes, spans, order, count, moved, arena.shorts(count), next, pending);
    });
  }
  const positions = new Int32Array(texts.size);
  for (let position = 0; position < count; position++) {
    const text = order[position];
    positions[text < numTexts ? integers.length + text : text - numTexts] = position;
  }
  return { ids: textsOf(gathered(cells)), positions };
}
