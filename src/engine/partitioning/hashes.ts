// The JVM arithmetic behind Spark's placement of edges and vertices. It needs true 64-bit and 32-bit wrap-around.
import type { IdColumn } from '../graph-data.ts';
import { upTo } from '../storage/int-arrays.ts';
import { numberHash } from './hashes.loops.ts';

export type Long = number | bigint;

/** The 64-bit ids that Spark would hash. Spark has no string ids, so a string stands for its position in id order. */
export function longsOf(ids: IdColumn): Float64Array | BigInt64Array {
  return ArrayBuffer.isView(ids) ? ids : new Float64Array(upTo(ids.length));
}

/** The low and the high 32 bits of each id. Arithmetic on these makes no bigints. */
export function halvesOf(longs: Float64Array | BigInt64Array): Int32Array {
  if (longs instanceof BigInt64Array) return new Int32Array(longs.buffer, longs.byteOffset, 2 * longs.length);
  const halves = new Int32Array(2 * longs.length);
  for (let i = 0; i < longs.length; i++) {
    halves[2 * i] = longs[i];
    halves[2 * i + 1] = Math.floor(longs[i] / 2 ** 32);
  }
  return halves;
}

/** `math.abs(id * (2^50 - 27)) % modulus`. It is negative for the one product that has no absolute value. */
export function mixedRemainder(low: number, high: number, modulus: number): number {
  const taken = 27 * (low >>> 0);
  let upper = ((low << 18) - Math.imul(high, 27) - Math.ceil(taken / 2 ** 32)) | 0;
  let lower = -taken >>> 0;
  if (upper < 0) {
    upper = (lower === 0 ? -upper : ~upper) | 0;
    lower = -lower >>> 0;
  }
  const folded = (upper % modulus) * 2 ** 32 + lower;
  return folded - modulus * Math.trunc(folded / modulus);
}

/** Java's `Long.hashCode`, which places vertices. */
export function javaLongHash(id: Long): number {
  if (typeof id === 'number') return numberHash(id);
  return Number(BigInt.asIntN(32, id ^ (id >> 32n)));
}

/** Scala's `##`, which agrees with `Int` wherever the value fits one. */
export function scalaLongHash(id: Long): number {
  return id >= -(2 ** 31) && id < 2 ** 31 ? Number(id) | 0 : javaLongHash(id);
}

function mix(hash: number, item: number): number {
  const scaled = Math.imul(item, 0xcc9e2d51);
  const mixed = hash ^ Math.imul((scaled << 15) | (scaled >>> 17), 0x1b873593);
  return (Math.imul((mixed << 13) | (mixed >>> 19), 5) + 0xe6546b64) | 0;
}

// Scala 2.13 starts from the product seed and the hash of the name "Tuple2".
const tupleSeed = mix(0xcafebabe | 0, -1778623094);

/** Scala 2.13's `(a, b).hashCode`, from the `##` of each. */
export function pairHash(first: number, second: number): number {
  let hash = mix(mix(tupleSeed, first), second) ^ 2;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

export function floorMod(value: number, modulus: number): number {
  if (value >= 0 && value < modulus) return value + 0;
  const remainder = value % modulus;
  return remainder < 0 ? remainder + modulus : remainder + 0;
}
