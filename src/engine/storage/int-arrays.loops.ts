import { type int, larger } from '../wasm/dialect.ts';

export function countUp(numbers: Int32Array, count: int): void {
  for (let i = 0; i < count; i++) numbers[i] = i;
}

/** `found` may be `positions`. */
export function lookUp(table: Int32Array, positions: Int32Array, count: int, found: Int32Array): void {
  for (let i = 0; i < count; i++) found[i] = table[positions[i]];
}

export function lookUpNumbers(table: Float64Array, positions: Int32Array, count: int, found: Float64Array): void {
  for (let i = 0; i < count; i++) found[i] = table[positions[i]];
}

export function setAt(table: Int32Array, positions: Int32Array, count: int, value: int): void {
  for (let i = 0; i < count; i++) table[positions[i]] = value;
}

/** `ranks[order[i]] = i`. */
export function invert(order: Int32Array, count: int, ranks: Int32Array): void {
  for (let i = 0; i < count; i++) ranks[order[i]] = i;
}

export function tally(keys: Int32Array, count: int, counts: Int32Array): void {
  for (let i = 0; i < count; i++) counts[keys[i]]++;
}

/** Replaces each size by the sum of those before it, and returns the sum of all. */
export function sizesToStarts(sizes: Int32Array, count: int): int {
  let total = 0;
  for (let i = 0; i < count; i++) {
    const size = sizes[i];
    sizes[i] = total;
    total += size;
  }
  return total;
}

/** `next` has the start of each key's run, and is left with its end. */
export function orderByKey(keys: Int32Array, count: int, next: Int32Array, order: Int32Array): void {
  for (let i = 0; i < count; i++) order[next[keys[i]]++] = i;
}

/** Replaces each key by its distance from the highest, which it returns. */
export function flipKeys(keys: Int32Array, count: int): int {
  let highest = 0;
  for (let i = 0; i < count; i++) highest = larger(keys[i], highest);
  for (let i = 0; i < count; i++) keys[i] = highest - keys[i];
  return highest;
}

/** Lists the positions that hold more than 0, and returns how many there are. `found` needs room for one more. */
export function listPositive(values: Int32Array, count: int, found: Int32Array): int {
  let length = 0;
  for (let i = 0; i < count; i++) {
    found[length] = i;
    length += values[i] > 0 ? 1 : 0;
  }
  return length;
}
