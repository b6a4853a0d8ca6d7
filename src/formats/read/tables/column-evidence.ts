// What the sampled cells of a table say about which columns hold ids.
import { looksNumeric, PLAIN_INTEGER } from '../text/numbers.ts';
import type { Ends } from './column-names.ts';
import type { Table } from './table.ts';

export const DATE_OR_TIME = /^(?:\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d{4}|\d\d?:\d\d(?::\d\d)?$)/;
/** Fewer rows show no pattern that chance would not show too. */
export const TELLING_ROWS = 20;

/** How many ids two sets have in common, as a share of all their ids. */
export function overlapOf<Id>(one: ReadonlySet<Id>, other: ReadonlySet<Id>): number {
  let common = 0;
  for (const id of one) common += Number(other.has(id));
  return common && common / (one.size + other.size - common);
}

export function overlap(table: Table, a: number, b: number): number {
  return overlapOf(new Set(table.sampleOf(a)), new Set(table.sampleOf(b)));
}

/** Pairs among the first columns, those that share the most ids first. Flags and other columns of few values come last. */
export function pairsByOverlap(table: Table): { ends: Ends; isLikely: boolean }[] {
  const columns = [...table.names.keys()].slice(0, 12);
  const ids = columns.map((column) => new Set(table.sampleOf(column)));
  const isVaried = (column: number): boolean => ids[column].size >= Math.min(8, table.rows.length / 2);
  const differ = (a: number, b: number): boolean =>
    table.rows.filter(({ cells }) => cells[a] !== cells[b]).length > table.rows.length / 2;
  return columns
    .flatMap((a) => columns.slice(a + 1).map((b): Ends => [a, b]))
    .map((ends) => {
      const share = overlapOf(ids[ends[0]], ids[ends[1]]);
      return { ends, share, isLikely: share > 0.1 && ends.every(isVaried) && differ(...ends) };
    })
    .sort((one, other) => Number(other.isLikely) - Number(one.isLikely) || other.share - one.share);
}

export function holdsIntegers(table: Table, column: number): boolean {
  return table.sampleOf(column).every((cell) => PLAIN_INTEGER.test(cell));
}

export function countsRows(table: Table, column: number): boolean {
  const numbers = table.sampleOf(column).map(Number);
  return numbers.length > 3 && numbers.every((number, row) => number === numbers[0] + row);
}

/** Unix times from 1985 to 2040, in seconds or milliseconds. */
export function holdsTimes(table: Table, column: number): boolean {
  const isTime = (cell: string): boolean =>
    [1, 1000].some((unit) => Number(cell) / unit > 4.7e8 && Number(cell) / unit < 2.2e9);
  const cells = table.sampleOf(column);
  return cells.length > 0 && cells.every(isTime);
}

/** Why the first two columns of a table without a header are not its ends. Nothing if they may well be. */
export function evidenceAgainstFirstTwo(table: Table): string | undefined {
  const { width, rows } = table;
  const holdsDates = (column: number): boolean => table.sampleOf(column).every((cell) => DATE_OR_TIME.test(cell));
  if (holdsDates(0) && !holdsDates(1)) return 'Column 1 holds dates or times.';
  if (holdsTimes(table, 0) && !holdsTimes(table, 1) && overlap(table, 1, 2) > 0.1) return 'Column 1 holds times.';
  const seconds = table.sampleOf(1);
  const isFraction = (cell: string): boolean => looksNumeric(cell) && !Number.isInteger(Number(cell.replace(',', '.')));
  if (holdsIntegers(table, 0) && seconds.filter(isFraction).length > seconds.length / 2)
    return 'Column 2 holds fractions.';
  const cells = rows.flatMap((row) => row.cells.slice(1));
  const zeros = cells.filter((cell) => cell !== '' && Number(cell) === 0).length;
  const secondZeros = seconds.filter((cell) => Number(cell) === 0).length;
  if (width > 6 && rows.length > 2 && zeros > cells.length / 2 && secondZeros > seconds.length / 2)
    return 'Most of the cells are 0.';
  if (width > 3 && rows.length >= TELLING_ROWS && countsRows(table, 0) && holdsIntegers(table, 2)) {
    if (overlap(table, 1, 2) > 0.3 && new Set(table.sampleOf(2)).size >= rows.length / 4)
      return 'Column 1 numbers the rows.';
  }
  return undefined;
}
