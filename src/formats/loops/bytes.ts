// Steps that WebAssembly takes many bytes at a time. `bytes.as` has them in that form, with the same results.
import type { int } from '../../engine/wasm/dialect.ts';

/** The low 32 bits of a product. */
export const times: (a: int, b: int) => int = Math.imul;

/** Four bytes, the lowest first. */
export function wordAt(bytes: Uint8Array, at: int): int {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

export function sameBytes(one: Uint8Array, start: int, other: Uint8Array, otherStart: int, length: int): boolean {
  for (let i = 0; i < length; i++) if (one[start + i] !== other[otherStart + i]) return false;
  return true;
}

/** It may write up to 7 bytes more, so `to` needs that much room to spare. */
export function copyBytes(from: Uint8Array, start: int, to: Uint8Array, toStart: int, length: int): void {
  for (let i = 0; i < length; i++) to[toStart + i] = from[start + i];
}

/** The first `mark`, quote, control character or byte beyond ASCII. There must be one, and room for 16 bytes after it. */
export function nextMark(bytes: Uint8Array, start: int, mark: int): int {
  let at = start;
  while (bytes[at] !== mark && bytes[at] !== 34 && bytes[at] >= 32 && bytes[at] < 128) at++;
  return at;
}

/** If the bytes are a plainly written integer of 64 bits, this stores its low and its high half from `halves[at]` on. */
export function parseLong(bytes: Uint8Array, start: int, end: int, halves: Int32Array, at: int): boolean {
  const first = bytes[start] === 45 ? start + 1 : start;
  if (end <= first || end - first > 19 || (bytes[first] === 48 && end - start > 1)) return false;
  let digits = '';
  for (let i = first; i < end; i++) {
    if (bytes[i] < 48 || bytes[i] > 57) return false;
    digits += bytes[i] - 48;
  }
  const value = first > start ? -BigInt(digits) : BigInt(digits);
  halves[at] = Number(BigInt.asIntN(32, value));
  halves[at + 1] = Number(value >> 32n);
  return BigInt.asIntN(64, value) === value;
}
