// Loops over cells that are still bytes: see `columns/cells.ts`.
import type { int } from '../../engine/wasm/dialect.ts';
import { copyBytes, parseLong } from './bytes.ts';

export function lengthOfCells(spans: Int32Array, picks: Int32Array, count: int): number {
  let length: number = 0;
  for (let i = 0; i < count; i++) length += spans[2 * picks[i] + 1] - spans[2 * picks[i]];
  return length;
}

/** Puts the cells end to end. Each starts with a prefix: by turns `prefixes` up to `middle`, and from there to `last`. */
export function gatherCells(
  bytes: Uint8Array,
  spans: Int32Array,
  picks: Int32Array,
  count: int,
  prefixes: Uint8Array,
  middle: int,
  last: int,
  gathered: Uint8Array,
  gatheredSpans: Int32Array,
): void {
  let at = 0;
  for (let i = 0; i < count; i++) {
    gatheredSpans[2 * i] = at;
    if (last > 0) {
      const prefixLength = i & 1 ? last - middle : middle;
      copyBytes(prefixes, i & 1 ? middle : 0, gathered, at, prefixLength);
      at += prefixLength;
    }
    const start = spans[2 * picks[i]];
    const length = spans[2 * picks[i] + 1] - start;
    copyBytes(bytes, start, gathered, at, length);
    at += length;
    gatheredSpans[2 * i + 1] = at;
  }
}

/**
 * Sorts ids by kind. `codes` gets those of `IdCodes`, but counted within this batch: `halves` lists the integers that are
 * not small, and `textPicks` the texts. `counts` gets the lengths of the two lists.
 */
export function classifyIds(
  bytes: Uint8Array,
  spans: Int32Array,
  picks: Int32Array,
  count: int,
  codes: Int32Array,
  halves: Int32Array,
  textPicks: Int32Array,
  counts: Int32Array,
): void {
  let longs = 0;
  let texts = 0;
  for (let i = 0; i < count; i++) {
    const pick = picks[i];
    if (!parseLong(bytes, spans[2 * pick], spans[2 * pick + 1], halves, 2 * longs)) {
      textPicks[texts] = pick;
      codes[i] = ~(2 * texts++ + 1);
    } else if ((halves[2 * longs + 1] | (halves[2 * longs] >> 31)) === 0) {
      codes[i] = halves[2 * longs];
    } else {
      codes[i] = ~(2 * longs++);
    }
  }
  counts[0] = longs;
  counts[1] = texts;
}

/** The same for ids that are all integers, each a low and a high half in `values`. Returns how many are not small. */
export function classifyLongs(
  values: Int32Array,
  picks: Int32Array,
  count: int,
  codes: Int32Array,
  halves: Int32Array,
): int {
  let longs = 0;
  for (let i = 0; i < count; i++) {
    const low = values[2 * picks[i]];
    const high = values[2 * picks[i] + 1];
    halves[2 * longs] = low;
    halves[2 * longs + 1] = high;
    codes[i] = (high | (low >> 31)) === 0 ? low : ~(2 * longs++);
  }
  return longs;
}

/** Turns codes that count within a batch into those of the whole file, from the numbers that the indexes gave. */
export function resolveCodes(codes: Int32Array, count: int, longNumbers: Int32Array, textNumbers: Int32Array): void {
  for (let i = 0; i < count; i++) {
    const own = ~codes[i];
    if (own >= 0) codes[i] = own & 1 ? ~(2 * textNumbers[own >> 1] + 1) : ~(2 * longNumbers[own >> 1]);
  }
}

/** Zips the two columns into `ends`, and lists the values that were not seen before. Returns how many there are. */
export function listUnseen(
  sources: Int32Array,
  targets: Int32Array,
  count: int,
  isSeen: Uint8Array,
  ends: Int32Array,
  unseen: Int32Array,
): int {
  let length = 0;
  for (let end = 0; end < 2 * count; end++) {
    const value = end & 1 ? targets[end >> 1] : sources[end >> 1];
    ends[end] = value;
    unseen[length] = value;
    length += 1 - isSeen[value];
    isSeen[value] = 1;
  }
  return length;
}

/** Notes the codes of the values that were unseen, and then replaces each of `ends` by its code. */
export function lookUpCodes(
  unseen: Int32Array,
  codes: Int32Array,
  count: int,
  codeOf: Int32Array,
  ends: Int32Array,
  numEnds: int,
): void {
  for (let i = 0; i < count; i++) codeOf[unseen[i]] = codes[i];
  for (let end = 0; end < numEnds; end++) ends[end] = codeOf[ends[end]];
}
