// Cells as numbers, dates included.
import type { Field, FieldValue } from '../engine/graph-data.ts';
import type { TimeFormat } from './transform.ts';

export const dayMilliseconds = 86_400_000;

/** The places of the year, the month and the day among the numbers of a date. */
export const datePlaces = { ymd: [0, 1, 2], dmy: [2, 1, 0], mdy: [2, 0, 1] } as const;

/** NaN for a cell that is none. A time is in milliseconds since 1970, and is taken as written, without its zone. */
export function numberOf(cell: FieldValue, time?: TimeFormat): number {
  if (time === undefined || time === 'seconds' || time === 'milliseconds') {
    const isNumber = typeof cell === 'number' || typeof cell === 'bigint';
    return isNumber ? Number(cell) * (time === 'seconds' ? 1000 : 1) : Number.NaN;
  }
  const parts = String(cell).match(/\d+/g)?.map(Number) ?? [];
  const [year, month, day] = datePlaces[time];
  return Date.UTC(parts[year], parts[month] - 1, parts[day] ?? 1, parts[3] ?? 0, parts[4] ?? 0, parts[5] ?? 0);
}

const maxRemembered = 100_000;

/** `numberOf` for a whole column. Reading a date is slow, and the same days come again and again. */
export function numberReader(time: TimeFormat | undefined): (cell: FieldValue) => number {
  const known = new Map<string, number>();
  return (cell) => {
    if (typeof cell !== 'string') return numberOf(cell, time);
    const number = known.get(cell) ?? numberOf(cell, time);
    if (known.size < maxRemembered) known.set(cell, number);
    return number;
  };
}

export function numbersOf(values: ArrayLike<FieldValue>, time?: TimeFormat): Float64Array {
  if (values instanceof Float64Array && !time) return values;
  const read = numberReader(time);
  return new Float64Array(values.length).map((_, row) => read(values[row]));
}

const sampleSize = 2000;
const yearFirst = /^\d{4}([-/.])\d\d?(\1\d\d?([T ]|$)|$)/;
const yearLast = /^(\d\d?)([-/.])(\d\d?)\2\d{4}( |,|$)/;
/** From 1985 to 2039. Few other columns lie wholly in this range. */
const likelySeconds = { min: 4.8e8, max: 2.2e9 };

/** How the column writes times, if it holds them. Where day and month cannot be told apart, the day comes first. */
export function timeFormatOf({ name, values }: Field): TimeFormat | undefined {
  const stride = Math.ceil(values.length / sampleSize);
  const sample: FieldValue[] = [];
  for (let row = 0; row < values.length; row += stride) if (values[row] !== null) sample.push(values[row]);
  if (sample.length === 0) return undefined;
  if (typeof sample[0] === 'string') {
    const texts = sample.map(String);
    if (texts.every((text) => yearFirst.test(text))) return 'ymd';
    if (!texts.every((text) => yearLast.test(text))) return undefined;
    return texts.some((text) => Number(yearLast.exec(text)?.[3]) > 12) ? 'mdy' : 'dmy';
  }
  const min = /time|date/i.test(name) ? 1e8 : likelySeconds.min;
  const areAll = (unit: number): boolean =>
    sample.every((cell) => numberOf(cell) >= min * unit && numberOf(cell) <= likelySeconds.max * unit);
  return areAll(1) ? 'seconds' : areAll(1000) ? 'milliseconds' : undefined;
}
