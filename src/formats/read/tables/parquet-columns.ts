// What the unpacked pages of a Parquet column hold, without an object for each value.
import type { SchemaElement } from 'hyparquet';
import { convert, DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { readPlain } from 'hyparquet/src/plain.js';
import type { TypedCells } from '../../columns/cell-column.ts';
import type { Cells } from '../../columns/cells.ts';
import type { IdValues } from '../../columns/column-group.ts';
import type { FormatsArena } from '../../loops/formats-arena.ts';
import type { Chunk, PlainPage } from './parquet-chunk.ts';
import { asRawDecimal, cellWriterFor } from './parquet-values.ts';

const VALUE_BYTES: Readonly<Record<string, number>> = { INT32: 4, INT64: 8, INT96: 12, FLOAT: 4, DOUBLE: 8 };
/** Turning these into text cannot fail, so it can wait until somebody reads them. */
const SAFE_ANNOTATION = /^(?:UTF8|STRING|ENUM|DECIMAL|DATE|TIME.*|U?INT.\d+|INTEGER|UUID|)$/;

function isText({ type, converted_type, logical_type }: SchemaElement): boolean {
  return (
    type === 'BYTE_ARRAY' &&
    (converted_type ?? 'UTF8') === 'UTF8' &&
    (logical_type?.type ?? converted_type) !== undefined &&
    (logical_type?.type ?? 'STRING') === 'STRING'
  );
}

function isSignedInteger({ type, converted_type, logical_type }: SchemaElement): boolean {
  const isSigned = !logical_type || (logical_type.type === 'INTEGER' && logical_type.isSigned);
  return (type === 'INT32' || type === 'INT64') && isSigned && /^INT_\d+$/.test(converted_type ?? 'INT_64');
}

/** For a column whose values all take the same number of bytes. */
function isWhole({ column, pages }: Chunk): boolean {
  const valueBytes = VALUE_BYTES[column.type ?? ''] ?? column.type_length;
  return pages.every(({ bytes, count }) => bytes.length >= count * valueBytes);
}

export function idValuesOf(from: Chunk, to: Chunk, arena: FormatsArena): IdValues | undefined {
  const both = [from, to];
  if (both.some(({ picks }) => picks.includes(-1))) return undefined;
  let values: IdValues['values'] | undefined;
  if (both.every(({ column }) => isText(column))) {
    const texts = textsIn([...from.pages, ...to.pages], arena);
    if (texts && arena.loops.arePlainIds(texts.bytes, texts.spans, texts.spans.length / 2)) values = texts;
  } else if (both.every((chunk) => isSignedInteger(chunk.column) && isWhole(chunk))) {
    values = halvesOf(both, arena);
  }
  if (!values) return undefined;
  const targets = to.picks;
  for (let row = 0; row < targets.length; row++) targets[row] += from.numValues;
  return { values, arena, sources: from.picks, targets };
}

function textsIn(pages: readonly PlainPage[], arena: FormatsArena): Cells | undefined {
  // Each page starts at a multiple of 8, because a copy into shared memory is slow otherwise.
  const roomFor = ({ bytes }: PlainPage): number => 8 * Math.ceil(bytes.length / 8) + 8;
  const bytes = arena.bytes(pages.reduce((sum, page) => sum + roomFor(page), 0));
  const spans = arena.ints(pages.reduce((sum, { count }) => sum + 2 * count, 0));
  let [at, first] = [0, 0];
  for (const page of pages) {
    const start = at + (page.bytes.byteOffset % 8);
    bytes.set(page.bytes, start);
    if (!arena.loops.findTexts(bytes, start, start + page.bytes.length, page.count, spans.subarray(2 * first)))
      return undefined;
    at += roomFor(page);
    first += page.count;
  }
  return { bytes, spans };
}

function halvesOf(chunks: readonly Chunk[], arena: FormatsArena): Int32Array {
  const halves = arena.ints(chunks.reduce((sum, { numValues }) => sum + 2 * numValues, 0));
  let first = 0;
  for (const { column, pages } of chunks) {
    for (const { bytes, count } of pages) {
      if (column.type === 'INT32') arena.loops.widenIntegers(bytes, count, halves.subarray(2 * first));
      else halves.set(new Int32Array(bytes.slice(0, 8 * count).buffer), 2 * first);
      first += count;
    }
  }
  return halves;
}

export function typedCellsOf(chunk: Chunk, arena: FormatsArena): TypedCells | undefined {
  const { type, converted_type, logical_type } = chunk.column;
  if (![converted_type, logical_type?.type].every((name) => SAFE_ANNOTATION.test(name ?? ''))) return undefined;
  // Fixed bytes without an annotation may be text with decimal commas, which need a note now.
  if (type === 'FIXED_LEN_BYTE_ARRAY' && !converted_type && !logical_type) return undefined;
  const isSound =
    type === 'BYTE_ARRAY' ? arena.briefly(() => textsIn(chunk.pages, arena) !== undefined) : isWhole(chunk);
  return isSound
    ? { count: chunk.picks.length, numbers: () => numbersOf(chunk), texts: () => textsOf(chunk) }
    : undefined;
}

function valuesIn(
  { bytes, count }: PlainPage,
  { type = 'BYTE_ARRAY', type_length }: SchemaElement,
): ReturnType<typeof readPlain> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return readPlain({ view, offset: 0 }, type, count, type_length);
}

function numbersOf({ column, pages, numValues, picks }: Chunk): Float64Array | undefined {
  const isFraction = (column.type === 'DOUBLE' || column.type === 'FLOAT') && !column.converted_type;
  if (!isFraction && !isSignedInteger(column)) return undefined;
  const values = new Float64Array(numValues);
  let first = 0;
  for (const page of pages) {
    const own = valuesIn(page, column);
    if (own instanceof BigInt64Array) for (let i = 0; i < own.length; i++) values[first + i] = Number(own[i]);
    else values.set(own as Float64Array, first);
    first += page.count;
  }
  const largest = isFraction ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER;
  const numbers = new Float64Array(picks.length);
  for (let row = 0; row < picks.length; row++) {
    if (picks[row] < 0 || !(Math.abs(values[picks[row]]) <= largest)) return undefined;
    // Adding zero turns -0 into 0, as its text does.
    numbers[row] = values[picks[row]] + 0;
  }
  return numbers;
}

function textsOf({ column, pages, numValues, picks }: Chunk): ReturnType<TypedCells['texts']> {
  const decoder = { element: asRawDecimal(column), parsers: DEFAULT_PARSERS, utf8: false } as Parameters<
    typeof convert
  >[1];
  const values = pages.flatMap((page) => Array.from<unknown>(convert(valuesIn(page, column), decoder)));
  const write = cellWriterFor(column);
  const texts: string[] = [];
  /** One more than the place of each value's text. Null comes first. */
  const places = new Int32Array(numValues + 1);
  const rows = picks.map((pick) => {
    places[pick + 1] ||= texts.push(write(pick < 0 ? null : values[pick]));
    return places[pick + 1] - 1;
  });
  return { texts, rows };
}
