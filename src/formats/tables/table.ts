import type { Field } from '../../engine/graph-data.ts';
import { typedField } from '../columns/typed-field.ts';
import { LineTally, plural } from '../notes.ts';
import { looksNumeric, usesDecimalComma } from '../text/numbers.ts';
import { cellSplitter, filledWidth, type Row, type RowHandler, readRows, type Separator } from '../text/rows.ts';
import type { TextFile } from '../text/text-file.ts';

/** The shape of a delimited file, as its first rows show it. */
export class Table {
  readonly file: TextFile;
  readonly separator: Separator;
  readonly header: Row | undefined;
  /** The sampled rows below the header. */
  readonly rows: readonly Row[];
  readonly width: number;
  /** A column without a name is `column3`, by its place. */
  readonly names: readonly string[];

  /** The table is as wide as its first row, less any columns at the end that are always empty. */
  constructor(file: TextFile, separator: Separator, sample: readonly Row[], header: Row | undefined) {
    this.file = file;
    this.separator = separator;
    this.header = header;
    this.rows = sample.filter((row) => row.line > (header?.line ?? 0));
    const all = header ? [header, ...this.rows] : this.rows;
    this.width = Math.min(all[0]?.cells.length ?? 0, Math.max(0, ...all.map((row) => filledWidth(row.cells))));
    this.names = Array.from({ length: this.width }, (_, column) => this.nameOf(column));
  }

  nameOf(column: number): string {
    return this.header?.cells[column] || `column${column + 1}`;
  }

  /** For messages. */
  describe(column: number): string {
    return this.header?.cells[column] ? `column "${this.nameOf(column)}"` : `column ${column + 1}`;
  }

  /** The column's sampled cells that are not empty. */
  sampleOf(column: number): string[] {
    return this.rows.map((row) => row.cells[column]).filter(Boolean);
  }

  wrongWidth(row: Row, advice = ''): Error {
    const found = plural(row.cells.length > this.width ? filledWidth(row.cells) : row.cells.length, 'field');
    const model = this.header ? 'the header' : `line ${this.rows[0]?.line ?? 1}`;
    return this.file.error(row.line, `found ${found}, but ${model} has ${this.width}.${advice}`, row.text);
  }

  /** Passes on each row below the header, and returns notes on the lines that were left out. */
  async read(onRow: (row: Row) => void, scan?: RowHandler['scan']): Promise<string[]> {
    const { header } = this;
    const split = cellSplitter(this.separator);
    const [opening, titles, repeats, comments, tagged] = Array.from({ length: 5 }, () => new LineTally());
    const start = header?.line ?? (this.rows[0]?.line ?? Number.POSITIVE_INFINITY) - 1;
    let lastLine = 0;
    await readRows(this.file, this.separator, {
      row: (row) => {
        lastLine = row.line;
        if (!header) onRow(row);
        else if (row.line < start) titles.add(row.line);
        else if (row.line === start) return;
        else if (this.width > 1 && row.text.trim() === header.text.trim()) repeats.add(row.line);
        else onRow(row);
      },
      comment: (line, text) => {
        if (line <= start) {
          if (line !== header?.line) opening.add(line);
          return;
        }
        // Under a CSV header, a full row that starts with a hashtag is data.
        const cells = header && this.separator !== ' ' && /^\s*[#%][\p{L}_]/u.test(text) ? split(text) : undefined;
        if (Array.isArray(cells) && cells.length === this.width) {
          tagged.add(line);
          onRow({ cells, line, text });
        } else {
          comments.add(line);
        }
      },
      scan: scan && ((block, at) => (lastLine >= start ? scan(block, at) : { end: at, lines: 0 })),
    });
    return [
      ...opening.notes('Skipped the opening comment'),
      ...titles.notes('Skipped text above the header'),
      ...repeats.notes('Skipped a repeat of the header'),
      ...comments.notes('Skipped a comment among the rows'),
      ...tagged.notes('Read a full row that starts with # or % as data, not as a comment'),
    ];
  }

  /** Types the cells of each column. No field takes a name in `taken`, or that of another. */
  fields(columns: ReadonlyMap<number, readonly string[]>, taken: readonly string[], notes: string[]): Field[] {
    const used = new Set(taken);
    return Array.from(columns, ([column, cells]) => {
      const written = this.nameOf(column);
      let name = written;
      for (let copy = 2; used.has(name); copy++) name = `${written}_${copy}`;
      used.add(name);
      if (name !== written) notes.push(`Column ${column + 1} is kept as "${name}", since "${written}" is taken.`);
      const decimalComma = this.separator !== ',' && usesDecimalComma(cells, this.separator);
      const field = typedField(name, cells, decimalComma);
      if (decimalComma && field.values.some((value) => typeof value === 'number')) {
        notes.push(`Commas in ${this.describe(column)} are read as decimal commas.`);
      }
      return field;
    });
  }
}

/** Whether the row is all words, while some column below it holds numbers. */
export function standsOverNumbers(first: Row, below: readonly Row[]): boolean {
  if (first.cells.some(looksNumeric)) return false;
  return first.cells.some((name, column) => {
    const cells = below.map((row) => row.cells[column]).filter(Boolean);
    return name !== '' && cells.length > 0 && cells.every(looksNumeric);
  });
}

/** The first row that `isHeader` accepts, if only titles stand above it. It may be a comment, as NumPy writes it. */
export function findHeader(
  file: TextFile,
  separator: Separator,
  sample: readonly Row[],
  isHeader: (cells: readonly string[]) => boolean,
): Row | undefined {
  const at = sample.slice(0, 10).findIndex((row) => isHeader(row.cells));
  if (at >= 0) {
    const width = filledWidth(sample[at].cells);
    const isTitle = ({ cells }: Row): boolean => filledWidth(cells) !== width && !cells.every(looksNumeric);
    if (sample.slice(0, at).every(isTitle)) return sample[at];
  }
  const line = (sample[0]?.line ?? 0) - 1;
  if (line < 1) return undefined;
  const text = file.sample[line - 1];
  const cells = cellSplitter(separator)(text.replace(/^\s*[#%]+/, ''));
  const fits = Array.isArray(cells) && cells.length === sample[0].cells.length && isHeader(cells);
  return fits ? { cells, line, text } : undefined;
}
