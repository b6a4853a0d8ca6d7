import { scaleLinear, scaleUtc } from 'd3-scale';
import type { FieldValue } from '../engine/graph-data.ts';
import { type Cells, holdsNumbers } from './columns.ts';
import { groupingOf } from './grouping.ts';
import { dayMilliseconds, numbersOf } from './numbers.ts';
import type { TimeFormat } from './transform.ts';

interface Counts {
  readonly counts: readonly number[];
  /** Each row's place in `counts`, or -1. */
  readonly binOf: Int32Array;
  /** The rows in no bin: empty, infinite, or with a value that is too rare to be listed. */
  readonly numLeftOut: number;
}

/** Bin `b` holds the numbers from `bounds[b]` up to, but without, `bounds[b + 1]`. */
export interface NumberHistogram extends Counts, Spread {
  readonly kind: 'numbers';
  readonly bounds: readonly number[];
  readonly time?: TimeFormat;
}

export interface ValueHistogram extends Counts {
  readonly kind: 'values';
  readonly values: readonly FieldValue[];
}

export type Histogram = NumberHistogram | ValueHistogram;

export interface Spread {
  readonly min: number;
  readonly max: number;
  readonly isWhole: boolean;
  /** Set where a logarithmic scale shows more: the least number above 0, unless that is vanishingly small. */
  readonly logFrom?: number;
}

export interface Binning {
  /** About how many bins there are for numbers, and at most how many for other values. */
  readonly numBins: number;
  readonly time?: TimeFormat;
  readonly asGroups?: boolean;
  readonly isLinear?: boolean;
}

/** A tail is long where nine numbers in ten lie in the lowest tenth of the range. */
export function spreadOf(numbers: Float64Array): Spread {
  const finite = numbers.filter(Number.isFinite).sort();
  const [min = 0, max = 0] = [finite[0], finite.at(-1)];
  const hasLongTail = min >= 0 && finite[Math.floor(0.9 * finite.length)] - min < (max - min) / 10;
  const least = Math.max(finite.find((number) => number > 0) ?? max, max / 1e7);
  return {
    min,
    max,
    isWhole: finite.every(Number.isInteger),
    logFrom: hasLongTail && max > 8 * least ? least : undefined,
  };
}

function logBounds({ min, max, isWhole }: Spread, from: number, numBins: number): number[] {
  const perDecade = Math.max(1, Math.round(numBins / Math.log10(max / from)));
  const bounds = new Set(min < from ? [0] : []);
  for (let step = Math.floor(Math.log10(from) * perDecade) - 1, bound = 0; bound <= max; step++) {
    const rounded = Number((10 ** (step / perDecade)).toPrecision(2));
    bound = isWhole ? Math.ceil(rounded) : rounded;
    bounds.add(bound);
  }
  // Of the bounds at or below the least number, only the last is needed.
  return [...bounds].filter((bound, place, all) => bound === 0 || !(all[place + 1] <= from));
}

function boundsOf(spread: Spread, { numBins, time, isLinear }: Binning): number[] {
  const { min, max, isWhole, logFrom } = spread;
  if (logFrom !== undefined && !time && !isLinear) return logBounds(spread, logFrom, numBins);
  if (isWhole && max - min <= numBins) return Array.from({ length: max - min + 2 }, (_, bin) => min + bin);
  const scale = time ? scaleUtc().domain([min, max]) : scaleLinear().domain([min, max]);
  const ticks = scale.nice(numBins).ticks(numBins).map(Number);
  // Rounding can leave either end without a tick.
  if (!(ticks[0] <= min)) ticks.unshift(min);
  const last = ticks[ticks.length - 1];
  return last > max ? ticks : [...ticks, max + (last - ticks[ticks.length - 2] || Math.abs(max) || 1)];
}

/** The last bound that is not above the number. */
function binAt(bounds: readonly number[], number: number): number {
  let low = 0;
  for (let high = bounds.length - 1; high - low > 1; ) {
    const middle = (low + high) >>> 1;
    if (bounds[middle] <= number) low = middle;
    else high = middle;
  }
  return low;
}

function countsOf(binOf: Int32Array, numBins: number): Counts {
  const counts = new Array<number>(numBins).fill(0);
  let numLeftOut = 0;
  for (const bin of binOf) {
    if (bin < 0) numLeftOut++;
    else counts[bin]++;
  }
  return { counts, binOf, numLeftOut };
}

export function histogramOf(field: Cells, binning: Binning): Histogram {
  const { time, asGroups, numBins } = binning;
  if (asGroups || !(time || holdsNumbers(field))) {
    const grouping = groupingOf(field.values);
    const values = grouping.values.slice(0, numBins);
    const binOf = grouping.groupOf.map((group) => (group < numBins ? group : -1));
    return { kind: 'values', values, ...countsOf(binOf, values.length) };
  }
  const numbers = numbersOf(field.values, time);
  const spread = spreadOf(numbers);
  // Bins shorter than a day would leave gaps between dates that have no time of day.
  const hasOnlyDays = time && numbers.every((number) => !(number % dayMilliseconds));
  const days = Math.max(1, (spread.max - spread.min) / dayMilliseconds);
  const bounds = boundsOf(spread, hasOnlyDays ? { ...binning, numBins: Math.min(numBins, days) } : binning);
  const binOf = new Int32Array(numbers.length).map((_, row) =>
    Number.isFinite(numbers[row]) ? binAt(bounds, numbers[row]) : -1,
  );
  return { kind: 'numbers', bounds, time, ...spread, ...countsOf(binOf, bounds.length - 1) };
}
