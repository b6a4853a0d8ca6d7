// Spark's hashes, for ids that are numbers. `partitioning/hashes.ts` has them for any id.
import { type int, toInt } from '../wasm/dialect.ts';

function intMod(value: int, modulus: int): int {
  const remainder = toInt(value % modulus);
  return remainder < 0 ? remainder + modulus : remainder;
}

export function numberHash(id: number): int {
  return toInt(id) ^ toInt(Math.floor(id / 4294967296));
}

/** Places each vertex as Spark does. */
export function placeVertices(ids: Float64Array, count: int, numPartitions: int, owner: Int32Array): void {
  for (let i = 0; i < count; i++) owner[i] = intMod(numberHash(ids[i]), numPartitions);
}

/** The same for ids that are given as their low and high halves. */
export function placeLongVertices(halves: Int32Array, count: int, numPartitions: int, owner: Int32Array): void {
  for (let i = 0; i < count; i++) owner[i] = intMod(halves[2 * i] ^ halves[2 * i + 1], numPartitions);
}

/**
 * `mixedRemainder` for ids from 0 to 2^31 - 1. The prime is 2^50 - 27, and only 14 bits of an id survive the shift by 50.
 * `shifted` is 2^50 % modulus.
 */
export function mixRemainders(ids: Float64Array, count: int, modulus: int, shifted: int, remainders: Int32Array): void {
  for (let i = 0; i < count; i++) {
    const id = toInt(ids[i]);
    const high = (id << 18) >> 18;
    // With the most negative high part, the product wraps round to a positive one.
    const low = (high > 0 || high === -8192 ? -27 : 27) * (id % modulus);
    remainders[i] = intMod((high < 0 ? -high : high) * shifted + low, modulus);
  }
}

/** Gives each vertex the next slot of its partition. */
export function assignSlots(owner: Int32Array, count: int, sizes: Int32Array, slot: Int32Array): void {
  for (let i = 0; i < count; i++) slot[i] = sizes[owner[i]]++;
}
