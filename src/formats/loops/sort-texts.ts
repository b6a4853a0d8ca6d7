// Sorts distinct UTF-8 texts as JavaScript sorts strings, by a radix sort from the first byte on.
import type { int } from '../../engine/wasm/dialect.ts';

/** Up to this many texts are sorted by insertion. */
const FEW = 16;

/** 0 beyond the end. In UTF-16, the characters from U+E000 to U+FFFF come after those that take four bytes here. */
function digitOf(bytes: Uint8Array, spans: Int32Array, text: int, depth: int): int {
  const at = spans[2 * text] + depth;
  if (at >= spans[2 * text + 1]) return 0;
  return (bytes[at] | 1) === 0xef ? bytes[at] + 8 : bytes[at] + 1;
}

function precedes(bytes: Uint8Array, spans: Int32Array, one: int, other: int, from: int): boolean {
  let depth = from;
  let digit = digitOf(bytes, spans, one, depth);
  while (digit > 0 && digit === digitOf(bytes, spans, other, depth)) digit = digitOf(bytes, spans, one, ++depth);
  return digit < digitOf(bytes, spans, other, depth);
}

function sortFew(bytes: Uint8Array, spans: Int32Array, order: Int32Array, start: int, end: int, depth: int): void {
  for (let i = start + 1; i < end; i++) {
    const text = order[i];
    let at = i;
    for (; at > start && precedes(bytes, spans, text, order[at - 1], depth); at--) order[at] = order[at - 1];
    order[at] = text;
  }
}

/**
 * Sorts the texts that `order` lists. `moved` and `digits` are as long as that, and `next` has 257 places. `pending` lists
 * the start, end and depth of each run that is still to sort, and needs room for `count / 4 + 3` numbers.
 */
export function sortTexts(
  bytes: Uint8Array,
  spans: Int32Array,
  order: Int32Array,
  count: int,
  moved: Int32Array,
  digits: Uint16Array,
  next: Int32Array,
  pending: Int32Array,
): void {
  pending[1] = count;
  for (let top = count > 1 ? 3 : 0; top > 0; ) {
    top -= 3;
    const start = pending[top];
    const end = pending[top + 1];
    const depth = pending[top + 2];
    for (let digit = 0; digit < 257; digit++) next[digit] = 0;
    // This is `digitOf` in three loops, of which those that miss the cache have no branches.
    for (let i = start; i < end; i++) {
      moved[i] = spans[2 * order[i]] + depth;
      digits[i] = (moved[i] - spans[2 * order[i] + 1]) >> 31;
    }
    for (let i = start; i < end; i++) digits[i] &= bytes[moved[i]] + 1;
    for (let i = start; i < end; i++) {
      if (digits[i] === 0xef || digits[i] === 0xf0) digits[i] += 7;
      next[digits[i]]++;
    }
    for (let digit = 0, at = start; digit < 257; digit++) {
      const size = next[digit];
      next[digit] = at;
      at += size;
    }
    for (let i = start; i < end; i++) moved[next[digits[i]]++] = order[i];
    for (let i = start; i < end; i++) order[i] = moved[i];
    for (let digit = 1; digit < 257; digit++) {
      if (next[digit] - next[digit - 1] > FEW) {
        pending[top++] = next[digit - 1];
        pending[top++] = next[digit];
        pending[top++] = depth + 1;
      } else if (next[digit] - next[digit - 1] > 1) {
        sortFew(bytes, spans, order, next[digit - 1], next[digit], depth + 1);
      }
    }
  }
}
