// The hash table of `columns/byte-index.ts`. A slot is a key's hash and the place of its entry, or 0 if it is empty. An
// entry is the key's number, its length and its bytes, side by side so that a search touches two cache lines in all.
// `words` and `store` are two views of the entries, and `used` has how many keys there are, and how many words they take.
import type { int } from '../../engine/wasm/dialect.ts';
import { copyBytes, sameBytes, times, wordAt } from './bytes.ts';

export function hashOf(bytes: Uint8Array, start: int, end: int): int {
  let hash = end - start;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    hash = times(hash ^ wordAt(bytes, at), 0x2c1b3c6d);
    hash ^= hash >>> 15;
  }
  hash = times(hash ^ (wordAt(bytes, at) & ((1 << (8 * (end - at))) - 1)), 0x297a2d39);
  return hash ^ (hash >>> 15);
}

/** The key's slot, or the empty one where it belongs. */
export function slotOf(
  slots: Int32Array,
  mask: int,
  words: Int32Array,
  store: Uint8Array,
  bytes: Uint8Array,
  start: int,
  length: int,
  hash: int,
): int {
  let slot = (hash << 1) & mask;
  for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
    const entry = slots[slot + 1];
    if (slots[slot] === hash && words[entry - 1] === length && sameBytes(store, 4 * entry, bytes, start, length)) break;
  }
  return slot;
}

/** Gives each key its number, and adds those that are new. `keySpans` gets where each of these lies in `store`. */
export function addKeys(
  slots: Int32Array,
  mask: int,
  words: Int32Array,
  store: Uint8Array,
  keySpans: Int32Array,
  used: Int32Array,
  bytes: Uint8Array,
  spans: Int32Array,
  count: int,
  hashes: Int32Array,
  numbers: Int32Array,
): void {
  for (let i = 0; i < count; i++) hashes[i] = hashOf(bytes, spans[2 * i], spans[2 * i + 1]);
  // These two loops only bring the slots and entries into the cache. They have no branches, so their misses overlap.
  for (let i = 0; i < count; i++) numbers[i] = slots[((hashes[i] << 1) & mask) + 1] | 2;
  for (let i = 0; i < count; i++) numbers[i] = words[numbers[i] - 2] + words[numbers[i] + 3];
  for (let i = 0; i < count; i++) {
    const start = spans[2 * i];
    const length = spans[2 * i + 1] - start;
    const slot = slotOf(slots, mask, words, store, bytes, start, length, hashes[i]);
    if (slots[slot + 1] === 0) {
      const added = used[0];
      const entry = used[1] + 2;
      slots[slot] = hashes[i];
      slots[slot + 1] = entry;
      words[entry - 2] = added;
      words[entry - 1] = length;
      copyBytes(bytes, start, store, 4 * entry, length);
      keySpans[2 * added] = 4 * entry;
      keySpans[2 * added + 1] = 4 * entry + length;
      used[0] = added + 1;
      used[1] = entry + ((length + 3) >> 2);
    }
    numbers[i] = words[slots[slot + 1] - 2];
  }
}

export function moveSlots(old: Int32Array, oldLength: int, slots: Int32Array, mask: int): void {
  for (let from = 0; from < oldLength; from += 2) {
    if (old[from + 1] === 0) continue;
    let slot = (old[from] << 1) & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = old[from];
    slots[slot + 1] = old[from + 1];
  }
}
