// Reads decimal numbers from bytes, rounded exactly as `Number` rounds them. `powers` has 10^0 to 10^22, which are exact.
import type { int } from '../../engine/wasm/dialect.ts';

/** Dekker's split: the upper 26 bits of a double, so that products of such halves are exact. */
function upperHalf(value: number): number {
  const scaled = value * 134217729;
  return scaled - (scaled - value);
}

/** What rounding took from the product of two doubles. */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** `(head * shift + tail) / divisor`, worked out in two doubles. NaN if it lies too near a tie to be sure of its rounding. */
function longQuotient(head: number, shift: number, tail: number, divisor: number): number {
  const upper = head * shift;
  const lower = productError(head, shift) + tail;
  const quotient = upper / divisor;
  const rest = (upper - quotient * divisor - productError(quotient, divisor) + lower) / divisor;
  const rounded = quotient + rest * (1 + 1e-12);
  return rounded === quotient + rest * (1 - 1e-12) ? rounded : Number.NaN;
}

function numberIn(bytes: Uint8Array, start: int, end: int, powers: Float64Array): number {
  const first = bytes[start] === 45 ? start + 1 : start;
  // The first 15 digits that count are exact in `head`, and any further ones go to `tail`.
  let head: number = 0;
  let tail: number = 0;
  let tailLength = 0;
  let point = -1;
  let at = first;
  for (; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit === -2 && point < 0) point = at;
    else if (digit < 0 || digit > 9) break;
    else if (head < 1e14) head = 10 * head + digit;
    else {
      tail = 10 * tail + digit;
      tailLength++;
    }
  }
  const wholeDigits = (point < 0 ? at : point) - first;
  if (wholeDigits === 0 || wholeDigits > 15 || tailLength > 4) return Number.NaN;
  if (wholeDigits > 1 && bytes[first] === 48) return Number.NaN;
  let decimals = point < 0 ? 0 : at - point - 1;
  if (at < end) {
    // Programs write a small number with an exponent of one or two digits.
    if ((bytes[at] | 32) !== 101 || end - at < 3 || end - at > 4 || bytes[at + 1] !== 45) return Number.NaN;
    let exponent = 0;
    for (at += 2; at < end; at++) {
      if (bytes[at] < 48 || bytes[at] > 57) return Number.NaN;
      exponent = 10 * exponent + bytes[at] - 48;
    }
    decimals += exponent;
  }
  if (decimals > 22) return Number.NaN;
  const size =
    tailLength === 0 ? head / powers[decimals] : longQuotient(head, powers[tailLength], tail, powers[decimals]);
  return first > start ? -size : size;
}

/** A cell that is no number, or an unusual one such as `007` or `1e5`, gives NaN. Returns how many do. */
export function parseNumbers(
  bytes: Uint8Array,
  spans: Int32Array,
  picks: Int32Array,
  count: int,
  powers: Float64Array,
  values: Float64Array,
): int {
  let failures = 0;
  for (let i = 0; i < count; i++) {
    const start = spans[2 * picks[i]];
    const end = spans[2 * picks[i] + 1];
    values[i] = start < end ? numberIn(bytes, start, end, powers) : Number.NaN;
    if (!(Math.abs(values[i]) >= 0)) failures++;
  }
  return failures;
}
