import { LineError, type Located } from '../errors.ts';
import { type Row, type RowHandler, readRows, type Separator, sampleRows } from '../text/rows.ts';
import type { TextFile } from '../text/text-file.ts';

/** What a column is known to hold. Where nothing is known, its cells decide. */
export type CellKind = 'text' | 'number' | undefined;

/** The rows of any table format, as text cells. */
export interface RowSource extends Located {
  /** Only delimited text has one. */
  readonly separator?: Separator;
  readonly sample: readonly Row[];
  /** The first lines of a text file, comments included. */
  readonly lines: readonly string[];
  /** Where the format itself names the columns. */
  readonly names?: readonly string[];
  readonly kinds?: readonly CellKind[];
  /** Whether the sample may be of only the first of several files. */
  readonly isInParts?: boolean;
  /** Whether a cell has an address such as `C2`. */
  readonly isSheet?: boolean;
  /** Set where the container says whether the edges are directed. */
  readonly directed?: boolean;
  /** Whether rows that start with `#` were found to be data. */
  readonly hasHashtags?: boolean;
  /** Whether the rows were taken out of the brackets of Scala's tuples. */
  readonly holdsTuples?: boolean;
  /** Resolves to the number of the last line. */
  read(handler: RowHandler): Promise<number>;
}

export function delimitedRows(file: TextFile, separator: Separator, skipping = false): RowSource {
  return {
    name: file.name,
    separator,
    sample: sampleRows(file, separator, skipping),
    lines: file.sample,
    hasHashtags: file.hasHashtags,
    holdsTuples: file.holdsTuples,
    isCut: () => file.cut,
    where: (line) => file.where(line),
    error: (line, reason, content) => file.error(line, reason, content),
    read: (handler) => readRows(file, separator, handler),
  };
}

/** What the sources that have rows and no lines share. */
export function withoutLines(name: string): Located & Pick<RowSource, 'lines'> {
  return {
    name,
    lines: [],
    where: (row) => `row ${row}`,
    error: (line, reason, content) => new LineError(reason, { file: name, line, unit: 'row', content }),
  };
}

export function rowOf(cells: readonly string[], line: number): Row {
  return { cells, line, text: cells.join(',') };
}

/** A value from a typed table, as the text that reads back as it. A date is ISO 8601, and NaN is an empty cell. */
export function cellText(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return '';
  if (value instanceof Date) return (value.toJSON() ?? '').replace('T00:00:00.000Z', '');
  // In plain digits, a large double would pass for an exact integer.
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return value.toExponential();
  if (typeof value !== 'object') return String(value);
  return JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'bigint' ? String(item) : item instanceof Uint8Array ? new TextDecoder().decode(item) : item,
  );
}
