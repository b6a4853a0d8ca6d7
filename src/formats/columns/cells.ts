// Cells of a table as UTF-8 bytes, so that the many that are never shown need not become strings.
import type { FormatsArena } from '../loops/formats-arena.ts';

/** Cell `i` is the bytes from `spans[2 * i]` to `spans[2 * i + 1]`. */
export interface Cells {
  readonly bytes: Uint8Array;
  readonly spans: Int32Array;
}

/** Some of the cells that lie in an arena, in the order of `picks`. */
export interface PickedCells extends Cells {
  readonly picks: Int32Array;
  readonly arena: FormatsArena;
}

/** UTF-8 cannot hold half of a surrogate pair. Text that has one is stored as JSON after this byte, which UTF-8 never has. */
export const ESCAPED = 0xff;
const DECODED_AT_ONCE = 2 ** 18;
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();

export function bytesOfText(text: string): Uint8Array {
  return /\p{Cs}/u.test(text) ? encoder.encode(` ${JSON.stringify(text)}`).fill(ESCAPED, 0, 1) : encoder.encode(text);
}

/** Browsers refuse to decode shared memory, so the bytes are copied. */
function decode(bytes: Uint8Array, start: number, end: number): string {
  return utf8.decode(bytes.slice(start, end));
}

export function textAt({ bytes, spans }: Cells, cell: number): string {
  const [start, end] = [spans[2 * cell], spans[2 * cell + 1]];
  return start < end && bytes[start] === ESCAPED
    ? JSON.parse(decode(bytes, start + 1, end))
    : decode(bytes, start, end);
}

/** For cells that lie end to end. Decoding many at once and cutting the string up is several times as fast. */
export function textsOf(cells: Cells): string[] {
  const { bytes, spans } = cells;
  const texts = new Array<string>(spans.length / 2).fill('');
  for (let cell = 0; cell < texts.length; ) {
    const start = spans[2 * cell];
    let last = cell;
    while (last + 1 < texts.length && spans[2 * last + 3] - start < DECODED_AT_ONCE) last++;
    const all = decode(bytes, start, spans[2 * last + 1]);
    const isAscii = all.length === spans[2 * last + 1] - start;
    for (let from = 0; cell <= last; cell++) {
      const [first, end] = [spans[2 * cell], spans[2 * cell + 1]];
      const to = from + (isAscii ? end - first : unitsIn(bytes, first, end));
      texts[cell] = bytes[first] === ESCAPED ? textAt(cells, cell) : all.slice(from, to);
      from = to;
    }
  }
  return texts;
}

/** A character takes one unit of UTF-16, or two if it has four bytes. */
function unitsIn(bytes: Uint8Array, start: number, end: number): number {
  let units = 0;
  for (let at = start; at < end; at++) if ((bytes[at] & 0xc0) !== 0x80) units += bytes[at] >> 3 === 0x1e ? 2 : 1;
  return units;
}

/** A copy in the same arena, with the cells end to end. They take the two `prefixes` by turns. */
export function gathered({ bytes, spans, picks, arena }: PickedCells, prefixes: readonly string[] = ['', '']): Cells {
  const [even, odd] = prefixes.map(bytesOfText);
  const both = Uint8Array.from([...even, ...odd]);
  const count = picks.length;
  const added = Math.ceil(count / 2) * even.length + Math.floor(count / 2) * odd.length;
  const length = arena.loops.lengthOfCells(spans, picks, count) + added;
  const copy = { bytes: arena.bytes(length + 8).subarray(0, length), spans: arena.ints(2 * count) };
  arena.loops.gatherCells(bytes, spans, picks, count, both, even.length, both.length, copy.bytes, copy.spans);
  return copy;
}

/** The same outside the arena, to be kept. */
export function copyOfCells(cells: PickedCells): Cells {
  const { bytes, spans } = gathered(cells);
  return { bytes: bytes.slice(), spans: spans.slice() };
}

/** The cells' numbers, up to the first that has none. `parse` reads the unusual ones, and gives NaN for no number. */
export function leadingNumbers(cells: PickedCells, parse: (text: string) => number): Float64Array {
  const { bytes, spans, picks, arena } = cells;
  const values = arena.numbers(picks.length);
  if (arena.loops.parseNumbers(bytes, spans, picks, picks.length, POWERS_OF_TEN, values) === 0) return values;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) values[i] = parse(textAt(cells, picks[i]));
    if (Number.isNaN(values[i])) return values.subarray(0, i);
  }
  return values;
}
