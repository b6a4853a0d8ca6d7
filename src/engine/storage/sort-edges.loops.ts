import type { int } from '../wasm/dialect.ts';

/**
 * One pass of a stable radix sort, which takes each key's other end along, and its order unless `numOrdered` is 0.
 * `next` is left with the end of each digit's run.
 */
export function sortByDigit(
  keys: Int32Array,
  others: Int32Array,
  order: Int32Array,
  numOrdered: int,
  start: int,
  end: int,
  shift: int,
  numDigits: int,
  next: Int32Array,
  sortedKeys: Int32Array,
  sortedOthers: Int32Array,
  sortedOrder: Int32Array,
): void {
  const mask = numDigits - 1;
  for (let digit = 0; digit < numDigits; digit++) next[digit] = 0;
  for (let i = start; i < end; i++) next[(keys[i] >> shift) & mask]++;
  for (let digit = 0, at = start; digit < numDigits; digit++) {
    const size = next[digit];
    next[digit] = at;
    at += size;
  }
  for (let i = start; i < end; i++) {
    const key = keys[i];
    const at = next[(key >> shift) & mask]++;
    sortedKeys[at] = key;
    sortedOthers[at] = others[i];
    if (numOrdered > 0) sortedOrder[at] = order[i];
  }
}
