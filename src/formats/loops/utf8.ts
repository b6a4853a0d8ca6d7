import type { int } from '../../engine/wasm/dialect.ts';

/** The length of the character beyond ASCII that starts here, or 0 if its bytes are not valid UTF-8. */
export function characterLength(bytes: Uint8Array, at: int): int {
  const lead = bytes[at];
  const second = bytes[at + 1];
  if (lead < 0xc2 || lead > 0xf4 || (second & 0xc0) !== 0x80) return 0;
  if (lead < 0xe0) return 2;
  // These would be a short character in a long form, half of a surrogate pair, or beyond Unicode.
  if ((lead === 0xe0 && second < 0xa0) || (lead === 0xed && second > 0x9f)) return 0;
  if ((lead === 0xf0 && second < 0x90) || (lead === 0xf4 && second > 0x8f)) return 0;
  if ((bytes[at + 2] & 0xc0) !== 0x80) return 0;
  if (lead < 0xf0) return 3;
  return (bytes[at + 3] & 0xc0) === 0x80 ? 4 : 0;
}

/** Whether the valid character beyond ASCII that starts here is one that `String.trim` removes. */
export function isWideBlank(bytes: Uint8Array, at: int): boolean {
  if (bytes[at] < 0xe0) return bytes[at] === 0xc2 && bytes[at + 1] === 0xa0;
  if (bytes[at] > 0xef) return false;
  const point = ((bytes[at] & 15) << 12) | ((bytes[at + 1] & 63) << 6) | (bytes[at + 2] & 63);
  if (point >= 0x2000 && point <= 0x200a) return true;
  if (point === 0x2028 || point === 0x2029 || point === 0x202f || point === 0x205f) return true;
  return point === 0x1680 || point === 0x3000 || point === 0xfeff;
}
