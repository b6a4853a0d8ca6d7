import type { Field } from '../../../engine/graph-data.ts';
import type { CellColumn } from '../../columns/cell-column.ts';
import { freeName } from '../../columns/free-name.ts';
import { checkCount, LIMITS } from '../../limits.ts';
import type { BadLines } from '../bad-lines.ts';
import { type Message, message } from '../message.ts';
import { LineTally, type Note, plural, warning } from '../notes.ts';
import { cellSplitter, filledWidth, type Row, usualWidth } from '../text/rows.ts';
import { declaredColumn } from './column-names.ts';
import type { RowSource } from './row-source.ts';
import type { Shortcuts } from './shortcuts.ts';

/** Where the rows of a table start. */
export interface TableTop {
  readonly header?: Row;
  /** Without a header, the last line of a title. */
  readonly titleEnd?: number;
  /** Whether a note already says what stands above the rows. */
  readonly isTitleNoted?: boolean;
}

/** The shape of a table, as its first rows show it. */
export class Table {
  readonly file: RowSource;
  readonly header: Row | undefined;
  /** The sampled rows below the header. */
  readonly rows: readonly Row[];
  readonly width: number;
  /** A column without a name is `column3`, by its place. */
  readonly names: readonly string[];
  /** The last line before the rows. */
  private readonly start: number;
  private readonly isTitleNoted: boolean;

  /**
   * The table is as wide as its first row, less any columns at the end that are always empty. Where bad lines are
   * skipped, the first row may be one, so the commonest width counts.
   */
  constructor(file: RowSource, { header, titleEnd = 0, isTitleNoted = false }: TableTop, skipping = false) {
    this.file = file;
    this.header = header;
    this.isTitleNoted = isTitleNoted;
    const below = file.sample.filter((row) => row.line > (header?.line ?? titleEnd));
    this.start = header?.line ?? (below[0]?.line ?? 1) - 1;
    const usual = skipping && !header ? usualWidth(below) : undefined;
    this.rows = usual === undefined ? below : below.filter((row) => row.cells.length === usual);
    const all = header ? [header, ...this.rows] : this.rows;
    this.width = Math.min(all[0]?.cells.length ?? 0, Math.max(0, ...all.map((row) => filledWidth(row.cells))));
    checkCount(file.name, this.width, LIMITS.columns, 'columns in a table');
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

  wrongWidth(row: Row, advice: Message = ''): Error {
    const found = plural(row.cells.length > this.width ? filledWidth(row.cells) : row.cells.length, 'field');
    const model = this.header ? 'the header' : this.file.where(this.rows[0]?.line ?? 1);
    return this.file.error(row.line, message`found ${found}, but ${model} has ${this.width}.${advice}`, row.text);
  }

  /** Passes on each row below the header, and returns notes on the lines that were left out. */
  async read(
    onRow: (row: Row) => void,
    badLines: BadLines,
    { scan, columns, sharing }: Shortcuts = {},
  ): Promise<Note[]> {
    const { file, header, start } = this;
    const split = file.separator ? cellSplitter(file.separator) : undefined;
    const [opening, titles, repeats, comments, rowLike, tagged, guards] = Array.from(
      { length: 7 },
      () => new LineTally(),
    );
    const names = new Set(file.names || this.width < 2 ? [] : header?.cells);
    const take = (row: Row): void => {
      try {
        onRow(row);
      } catch (error) {
        badLines.reject(error);
      }
    };
    let lastLine = 0;
    await file.read({
      row: (row) => {
        lastLine = row.line;
        if (row.line <= start) {
          if (row.line !== header?.line && !this.isTitleNoted) titles.add(row.line);
        } else if (names.size === 0 || !names.has(row.cells[0]) || !this.repeatsHeader(row, names)) {
          take(row);
        } else {
          repeats.add(row.line);
        }
      },
      comment: (line, text) => {
        if (line <= start) {
          const [, target] = /^#\p{L}\S*?[\s,;|]+(\S+)$/u.exec(text) ?? [];
          const isEdge = !header && this.rows.some(({ cells }) => cells.includes(target)) && this.fills(split?.(text));
          if (line !== header?.line) (isEdge ? rowLike : opening).add(line);
          return;
        }
        // Under a CSV header, a full row that starts with a hashtag is data.
        const cells =
          header && file.separator !== ' ' && /^\s*[#%][\p{L}_]/u.test(text) && text !== header.text
            ? split?.(text)
            : undefined;
        if (this.fills(cells)) {
          tagged.add(line);
          take({ cells, line, text });
        } else if (/^#[\p{L}\p{N}_]/u.test(text) && text !== header?.text && this.fills(split?.(text))) {
          rowLike.add(line);
        } else {
          comments.add(line);
        }
      },
      fault: (error) => badLines.reject(error),
      unguarded: (line) => guards.add(line),
      scan,
      columns,
      sharing,
      isPastTop: () => lastLine >= start,
    });
    return [
      ...opening.notes('Skipped the opening comment', file),
      ...titles.notes(`Skipped text above the ${header ? 'header' : 'first row'}`, file),
      ...repeats.notes('Skipped a repeat of the header', file),
      ...comments.notes('Skipped a comment among the rows', file),
      ...rowLike
        .notes('Skipped a comment that has the fields of a row. If it starts with an id, put that in quotes', file)
        .map(warning),
      ...tagged.notes('Read a full row that starts with # or % as data, not as a comment', file),
      ...guards.notes('Removed the apostrophe that keeps a spreadsheet from running a cell', file),
    ];
  }

  /** Types the cells of each column. No field takes a name in `taken`, or that of another. */
  fields(columns: ReadonlyMap<number, CellColumn>, taken: readonly string[], notes: Note[]): Field[] {
    const used = new Set(taken);
    const { separator, kinds } = this.file;
    return Array.from(columns).flatMap(([column, cells]) => {
      const declared = declaredColumn(this.nameOf(column));
      if (declared.ignored) return [];
      const kind = kinds?.[column] ?? (declared.isText ? 'text' : undefined);
      const decimalComma = separator !== ',' && kind !== 'text' && cells.usesDecimalComma(separator);
      const field = cells.field(freeName(declared.name, used, notes), decimalComma, kind);
      if (decimalComma && field.values.some((value) => typeof value === 'number')) {
        notes.push(`Commas in ${this.describe(column)} are read as decimal commas.`);
      }
      return field;
    });
  }

  private fills(cells: unknown): cells is string[] {
    return Array.isArray(cells) && cells.length === this.width;
  }

  /** Files that were put end to end repeat their header. In another order, it would swap columns from there on. */
  private repeatsHeader({ cells, line, text }: Row, names: ReadonlySet<string>): boolean {
    if (new Set(cells).size !== names.size || !cells.every((cell) => names.has(cell))) return false;
    if (cells.every((cell, column) => cell === this.header?.cells[column])) return true;
    throw this.file.error(line, 'the header is repeated with its columns in another order.', text);
  }
}
