// The hash table of `columns/long-index.ts`. A slot is an integer's low half, its high half, and its number plus one.
import type { int } from '../../engine/wasm/dialect.ts';
import { times } from './bytes.ts';

function hashOfLong(low: int, high: int): int {
  const mixed = times(low ^ times(high, 0x2c1b3c6d), 0x297a2d39);
  const hash = times(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  return hash ^ (hash >>> 16);
}

/**
 * Gives each integer its number, or -1 if it is new and `adds` is 0. `keys` gets the halves of those that are added to
 * the `size` that there are. Returns the new size.
 */
export function numberLongs(
  slots: Int32Array,
  mask: int,
  keys: Int32Array,
  size: int,
  adds: int,
  halves: Int32Array,
  count: int,
  homes: Int32Array,
  numbers: Int32Array,
): int {
  let known = size;
  for (let i = 0; i < count; i++) homes[i] = hashOfLong(halves[2 * i], halves[2 * i + 1]) & mask;
  // This loop only brings the slots into the cache. It has no branches, so its misses overlap.
  for (let i = 0; i < count; i++) numbers[i] = slots[3 * homes[i]] + slots[3 * homes[i] + 2];
  for (let i = 0; i < count; i++) {
    const low = halves[2 * i];
    const high = halves[2 * i + 1];
    let slot = homes[i];
    while (slots[3 * slot + 2] !== 0 && ((slots[3 * slot] ^ low) | (slots[3 * slot + 1] ^ high)) !== 0)
      slot = (slot + 1) & mask;
    if (slots[3 * slot + 2] === 0 && adds !== 0) {
      slots[3 * slot] = low;
      slots[3 * slot + 1] = high;
      keys[2 * known] = low;
      keys[2 * known + 1] = high;
      slots[3 * slot + 2] = ++known;
    }
    numbers[i] = slots[3 * slot + 2] - 1;
  }
  return known;
}
