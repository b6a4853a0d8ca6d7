// Finds the cells of ordinary lines, as `read/text/rows.ts` would. It gives up on any line that takes more thought: one
// that may be a comment, or has an escaped or open quote, a control character, a spreadsheet's guard or broken UTF-8.
import type { int } from '../../engine/wasm/dialect.ts';
import { hashOf } from './byte-index.ts';
import { nextMark } from './bytes.ts';
import { characterLength, isWideBlank } from './utf8.ts';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const APOSTROPHE = 39;

/** Whether the byte is one of ``#%(+:`|``, or a minus that starts no number. */
function mayStartComment(bytes: Uint8Array, at: int): boolean {
  const byte = bytes[at];
  if (byte === 45) return bytes[at + 1] < 48 || bytes[at + 1] > 57;
  return byte === HASH || byte === 37 || byte === 40 || byte === 43 || byte === 58 || byte === 96 || byte === 124;
}

/** The next `mark`, quote, control character or byte that is not UTF-8. */
function endOfText(bytes: Uint8Array, start: int, mark: int): int {
  let at = nextMark(bytes, start, mark);
  while (bytes[at] >= 128) {
    const length = characterLength(bytes, at);
    if (length === 0) break;
    at += length;
    if (bytes[at] < 128) at = nextMark(bytes, at, mark);
  }
  return at;
}

function hasWideBlankAtEdge(bytes: Uint8Array, start: int, end: int): boolean {
  let last = end - 1;
  while ((bytes[last] & 0xc0) === 0x80) last--;
  return (bytes[start] >= 128 && isWideBlank(bytes, start)) || (bytes[last] >= 128 && isWideBlank(bytes, last));
}

/** Writes the line's spans from `first` on. Returns where the next line starts, or -1 if it gives up. */
function splitLine(
  bytes: Uint8Array,
  start: int,
  end: int,
  separator: int,
  width: int,
  spans: Int32Array,
  first: int,
): int {
  const isSpaced = separator === SPACE;
  let at = start;
  while (bytes[at] === SPACE || bytes[at] === TAB) at++;
  if (mayStartComment(bytes, at)) return -1;
  if (!isSpaced) at = start;
  let column = 0;
  for (let goesOn = true; goesOn; column++) {
    while (bytes[at] === SPACE) at++;
    const isQuoted = bytes[at] === QUOTE;
    let from = isQuoted ? at + 1 : at;
    let to = endOfText(bytes, from, isQuoted ? QUOTE : separator);
    if (isQuoted && bytes[to] !== QUOTE) return -1;
    at = isQuoted ? to + 1 : to;
    while (from < to && bytes[from] === SPACE) from++;
    while (from < to && bytes[to - 1] === SPACE) to--;
    if (from < to) {
      if (column >= width || bytes[from] === APOSTROPHE) return -1;
      if (isSpaced && bytes[from] === HASH && to === from + 1) return -1;
      if ((bytes[from] | bytes[to - 1]) >= 128 && hasWideBlankAtEdge(bytes, from, to)) return -1;
    }
    if (column < width) {
      spans[first + 2 * column] = from;
      spans[first + 2 * column + 1] = to;
    }
    goesOn = bytes[at] === separator || (isSpaced && bytes[at] === TAB);
    if (goesOn) at++;
    if (goesOn && isSpaced) {
      while (bytes[at] === SPACE || bytes[at] === TAB) at++;
      goesOn = bytes[at] !== LF && bytes[at] !== CR;
    }
  }
  if (bytes[at] === CR) at++;
  return at < end && bytes[at] === LF && column >= width ? at + 1 : -1;
}

/** `stops` lists its own length, a bit for the length of each word modulo 32, and then the words' hashes. */
function mayBeStopWord(bytes: Uint8Array, start: int, end: int, stops: Int32Array): boolean {
  if (((stops[1] >>> ((end - start) & 31)) & 1) === 0) return false;
  const hash = hashOf(bytes, start, end);
  for (let i = 2; i < stops[0]; i++) if (stops[i] === hash) return true;
  return false;
}

/**
 * Splits up to `room` lines of `width` cells, and returns how many. It also stops at an empty source or target, and at
 * a stop word in the first `checked` columns. `lineStarts` gets the start of each line, and of the one after them.
 */
export function splitLines(
  bytes: Uint8Array,
  start: int,
  end: int,
  separator: int,
  width: int,
  source: int,
  target: int,
  stops: Int32Array,
  checked: int,
  room: int,
  spans: Int32Array,
  lineStarts: Int32Array,
): int {
  lineStarts[0] = start;
  let count = 0;
  for (let at = start; count < room && at < end; ) {
    const first = 2 * width * count;
    at = splitLine(bytes, at, end, separator, width, spans, first);
    if (at < 0 || spans[first + 2 * source] === spans[first + 2 * source + 1]) break;
    if (spans[first + 2 * target] === spans[first + 2 * target + 1]) break;
    for (let cell = first; cell < first + 2 * checked; cell += 2)
      if (mayBeStopWord(bytes, spans[cell], spans[cell + 1], stops)) return count;
    lineStarts[++count] = at;
  }
  return count;
}
