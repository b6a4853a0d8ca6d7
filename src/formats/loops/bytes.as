// AssemblyScript. `bytes.ts` says what these do. They may read 7 bytes beyond an array, for which an arena has room.
import { Int32Array, Uint8Array } from '../../engine/wasm/dialect';

@inline function addressOf(bytes: Uint8Array, at: i32): usize {
  return changetype<usize>(bytes) + <usize>at;
}

@inline export function times(a: i32, b: i32): i32 {
  return a * b;
}

@inline export function wordAt(bytes: Uint8Array, at: i32): i32 {
  return load<i32>(addressOf(bytes, at));
}

@inline export function sameBytes(one: Uint8Array, start: i32, other: Uint8Array, otherStart: i32, length: i32): bool {
  for (let i = 0; i < length; i += 8) {
    const difference = load<u64>(addressOf(one, start + i)) ^ load<u64>(addressOf(other, otherStart + i));
    // The shift drops the bytes beyond the end.
    if (difference << <u64>(8 * max(0, 8 - (length - i)))) return false;
  }
  return true;
}

@inline export function copyBytes(from: Uint8Array, start: i32, to: Uint8Array, toStart: i32, length: i32): void {
  for (let i = 0; i < length; i += 8) store<u64>(addressOf(to, toStart + i), load<u64>(addressOf(from, start + i)));
}

@inline export function nextMark(bytes: Uint8Array, start: i32, mark: i32): i32 {
  let at = start;
  let found = 0;
  for (; found == 0; at += 16) {
    const some = v128.load(addressOf(bytes, at));
    const marks = v128.or(i8x16.eq(some, i8x16.splat(<i8>mark)), i8x16.eq(some, i8x16.splat(34)));
    // As signed numbers, the bytes beyond ASCII are below 32 too.
    found = i8x16.bitmask(v128.or(marks, i8x16.lt_s(some, i8x16.splat(32))));
  }
  return at - 16 + ctz(found);
}

/** The value of one to eight digits, or -1 if some byte is no digit. `scan-pairs.as` explains the multiplications. */
@inline function valueOfDigits(at: usize, length: i32): i64 {
  let digits = (load<u64>(at) ^ 0x3030303030303030) << <u64>(64 - 8 * length);
  if ((digits | (digits + 0x7676767676767676)) & 0x8080808080808080) return -1;
  digits = ((digits * ((10 << 8) + 1)) >> 8) & 0x00ff00ff00ff00ff;
  digits = ((digits * ((100 << 16) + 1)) >> 16) & 0x0000ffff0000ffff;
  return <i64>((digits * ((<u64>10000 << 32) + 1)) >> 32);
}

@inline export function parseLong(bytes: Uint8Array, start: i32, end: i32, halves: Int32Array, at: i32): bool {
  const first = bytes[start] == 45 ? start + 1 : start;
  if (end <= first || end - first > 19 || (bytes[first] == 48 && end - start > 1)) return false;
  let value: u64 = 0;
  // The first group is the short one, so that eight digits follow at each later step.
  for (let from = first, length = ((end - first - 1) & 7) + 1; from < end; from += length, length = 8) {
    const group = valueOfDigits(addressOf(bytes, from), length);
    if (group < 0) return false;
    value = value * 100000000 + <u64>group;
  }
  store<u64>(changetype<usize>(halves) + 4 * <usize>at, first > start ? 0 - value : value);
  return value <= <u64>i64.MAX_VALUE + <u64>(first - start);
}
