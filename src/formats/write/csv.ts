import { formatValue } from '../../engine/values/format.ts';
import { guarded } from '../spreadsheet-guard.ts';

export interface CsvColumn {
  readonly name: string;
  readonly values: ArrayLike<unknown>;
}

export interface CsvOptions {
  /** Writes text exactly, even where a spreadsheet would run it as a formula. */
  readonly verbatim?: boolean;
  /** Told of each cell that was given a leading apostrophe. */
  onGuarded?(text: string): void;
}

const rowsPerChunk = 8192;
/** A quick test for the commonest text that needs neither quotes nor a guard. */
const PLAIN_TEXT = /^\w[\w.@:/-]*$/;

/** CSV in pieces. Numbers have full precision, an absent value is an empty cell, and text stays text in a spreadsheet. */
export function* writeCsv(
  columns: readonly CsvColumn[],
  rowCount: number,
  options: CsvOptions = {},
): Generator<string> {
  const cell = (value: unknown): string => {
    if (typeof value === 'number' || typeof value === 'bigint') return String(value);
    if (typeof value === 'string' && PLAIN_TEXT.test(value)) return value;
    if (value === null || value === undefined) return '';
    const original = formatValue(value);
    const text = options.verbatim ? original : guarded(original);
    if (text !== original) options.onGuarded?.(original);
    return /^$|^[\s#%]|[",;|\t\r\n]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  yield `${columns.map(({ name }) => cell(name)).join(',')}\n`;
  for (let start = 0; start < rowCount; start += rowsPerChunk) {
    const end = Math.min(rowCount, start + rowsPerChunk);
    const numbers = columns.map(({ values }) =>
      values instanceof Float64Array ? textsOf(values.subarray(start, end)) : undefined,
    );
    let chunk = '';
    for (let row = start; row < end; row++) {
      for (let column = 0; column < columns.length; column++) {
        chunk += numbers[column]?.[row - start] ?? cell(columns[column].values[row]);
        chunk += column === columns.length - 1 ? '\n' : ',';
      }
    }
    yield chunk;
  }
}

/** JSON spells finite numbers as `String` does, in less than half the time. It gives nothing if some number is not finite. */
function textsOf(numbers: Float64Array): string[] | undefined {
  const list: number[] = [];
  for (const number of numbers) list.push(number);
  const text = JSON.stringify(list);
  return text.includes('null') ? undefined : text.slice(1, -1).split(',');
}
