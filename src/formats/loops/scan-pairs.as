// AssemblyScript, with SIMD. `scan-pairs.ts` says what it does. It may look 32 bytes beyond `end`.
const LF: u8 = 10;
const CR: u8 = 13;
const ZERO: u8 = 48;

/** A bit for each of 16 bytes, set where it is no digit. */
@inline function nonDigits(at: usize): i32 {
  return i8x16.bitmask(i8x16.gt_u(i8x16.sub(v128.load(at), i8x16.splat(ZERO)), i8x16.splat(9)));
}

/**
 * Parses up to eight digits at once, in one 64-bit word. The shift drops the bytes after the number and puts zeros in
 * front of it, and the mask turns each character into its digit. Each multiplication then adds every group of digits,
 * times 10, 100 or 10,000, to the group after it. That gives numbers of two digits, then of four, and then the whole.
 */
@inline function valueOfEight(at: usize, length: i32): i32 {
  let digits = (load<u64>(at) << <u64>(64 - 8 * length)) & 0x0f0f0f0f0f0f0f0f;
  digits = ((digits * ((10 << 8) + 1)) >> 8) & 0x00ff00ff00ff00ff;
  digits = ((digits * ((100 << 16) + 1)) >> 16) & 0x0000ffff0000ffff;
  return <i32>((digits * ((<u64>10000 << 32) + 1)) >> 32);
}

@inline function valueOf(at: usize, length: i32): i32 {
  return length < 9 ? valueOfEight(at, length) : <i32>(load<u8>(at) - ZERO) * 100000000 + valueOfEight(at + 1, 8);
}

/** Whether the number has one to nine digits and no leading zero. Any other id is left to the general reader. */
@inline function isPlain(at: usize, length: i32): bool {
  return <u32>(length - 1) < 9 && (load<u8>(at) != ZERO || length == 1);
}

export function scanPairs(
  bytes: usize,
  start: i32,
  end: i32,
  separator: i32,
  otherSeparator: i32,
  room: i32,
  ends: usize,
): i32 {
  let line = bytes + start;
  let count = 0;
  for (; count < room && line < bytes + end; count++) {
    // Bit i is set where byte i of the line is no digit. The lowest set bit ends the source, and the next one the target.
    const stops = nonDigits(line) | (nonDigits(line + 16) << 16);
    const sourceLength = ctz(stops);
    const lineLength = ctz(stops & (stops - 1));
    const target = line + sourceLength + 1;
    const targetLength = lineLength - sourceLength - 1;
    if (!isPlain(line, sourceLength) || !isPlain(target, targetLength)) break;
    const between = <i32>load<u8>(target - 1);
    if (between != separator && between != otherSeparator) break;
    // The line must end straight after the target, in LF or CRLF.
    let last = line + lineLength;
    if (load<u8>(last) != LF) {
      last++;
      if (load<u8>(last - 1) != CR || last >= bytes + end || load<u8>(last) != LF) break;
    }
    store<i32>(ends + 8 * count, valueOf(line, sourceLength));
    store<i32>(ends + 8 * count, valueOf(target, targetLength), 4);
    line = last + 1;
  }
  store<i32>(ends + 8 * count, <i32>(line - bytes));
  return count;
}
