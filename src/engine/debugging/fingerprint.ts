import { formatValue } from '../values/format.ts';
import { hashText, keyOf } from '../values/key.ts';

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

/** A 32-bit hash that is equal for equal values. */
export function fingerprint(value: unknown): number {
  if (typeof value !== 'number') return hashText(describe(value)) | 0;
  double[0] = Number.isNaN(value) ? Number.NaN : value + 0;
  return mixHashes(words[0], words[1]);
}

export function mixHashes(a: number, b: number): number {
  let hash = Math.imul(a ^ (a >>> 16), 0x85ebca6b) ^ Math.imul(b ^ (b >>> 15), 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return hash ^ (hash >>> 13);
}

function describe(value: unknown): string {
  try {
    return keyOf(value);
  } catch {
    return formatValue(value);
  }
}
