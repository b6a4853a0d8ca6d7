// The loops with which `columns/number-ids.ts` turns ids into positions without sorting or hashing. A code of 0 or more
// is the id itself, so it can index an array: the ids that occur are marked, and counting the marks gives each its rank.
import type { int } from '../../engine/wasm/dialect.ts';

/** Marks the ids below `limit`. Returns the largest id, or 0 if there is none. */
export function markSmallIds(codes: Int32Array, count: int, present: Uint8Array, limit: int): int {
  let largest = 0;
  for (let i = 0; i < count; i++) {
    const code = codes[i];
    if (code > largest) largest = code;
    if (code >= 0 && code < limit) present[code] = 1;
  }
  return largest;
}

/** Gives each id the number of present ids below it. Returns how many are present in all. */
export function rankPresent(present: Uint8Array, count: int, ranks: Int32Array): int {
  let distinct = 0;
  for (let id = 0; id < count; id++) {
    ranks[id] = distinct;
    distinct += present[id];
  }
  return distinct;
}

/**
 * Lists the present ids in order. An absent id has the rank of the next present one, which then overwrites it, so the
 * loop needs no test. For that, the last id must be present.
 */
export function listPresent(ranks: Int32Array, count: int, ids: Float64Array): void {
  for (let id = 0; id < count; id++) ids[ranks[id]] = id;
}

export function rankSmallIds(codes: Int32Array, count: int, ranks: Int32Array): void {
  for (let i = 0; i < count; i++) if (codes[i] >= 0) codes[i] = ranks[codes[i]];
}

/** `positions` has the place of each small id by its rank, from `firstLong` on of each other integer, and then of each text. */
export function placeCodes(codes: Int32Array, count: int, positions: Int32Array, firstLong: int, firstText: int): void {
  for (let i = 0; i < count; i++) {
    const code = codes[i];
    codes[i] = positions[code >= 0 ? code : (~code >> 1) + (~code & 1 ? firstText : firstLong)];
  }
}

export function unzip(pairs: Int32Array, count: int, firsts: Int32Array, seconds: Int32Array): void {
  for (let i = 0; i < count; i++) {
    firsts[i] = pairs[2 * i];
    seconds[i] = pairs[2 * i + 1];
  }
}
