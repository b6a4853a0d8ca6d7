import Papa from 'papaparse';
import { SuperstepError } from '../../../engine/errors.ts';
import { unguarded } from '../../spreadsheet-guard.ts';
import type { LineError } from '../errors.ts';
import type { Shortcuts } from '../tables/shortcuts.ts';
import { LF } from './line-blocks.ts';
import { CONTROL_CHARACTER, type TextFile } from './text-file.ts';

/** One character, or `::`. A space stands for any run of spaces and tabs. */
export type Separator = string;

export interface Row {
  /** Unquoted and trimmed. */
  readonly cells: readonly string[];
  /** Where the row starts, from 1. */
  readonly line: number;
  readonly text: string;
}

export interface RowHandler extends Shortcuts {
  row(row: Row): void;
  /** A line that starts with `#` or `%`. */
  comment?(line: number, text: string): void;
  /** A line that cannot be split. If this returns, reading goes on. */
  fault?(error: LineError): void;
  /** A line on which a cell lost its spreadsheet guard. */
  unguarded?(line: number): void;
  /** Whether the header and all above it have been passed on. Until then, no lines may take a shortcut. */
  isPastTop?(): boolean;
}

/** The shortcut costs more than it saves on fewer lines than this. */
const WORTHWHILE_LINES = 16;
const MAX_QUOTED_LINES = 1000;
const UNCLOSED_QUOTE = 'a quote opens here and is not closed.';

/** Turns lines into rows. Blank rows are dropped, and a quoted cell may run over several lines. */
class RowSplitter {
  line = 0;
  /** The lines so far of a row whose quote is still open. */
  open: string[] = [];
  private readonly file: TextFile;
  private readonly split: (text: string) => string[] | QuoteFault;
  private readonly handler: RowHandler;

  constructor(file: TextFile, separator: Separator, handler: RowHandler) {
    this.file = file;
    this.split = cellSplitter(separator);
    this.handler = handler;
  }

  add(content: string): void {
    this.line++;
    if (this.open.length > 0) {
      this.open.push(content);
      if (this.open.length > MAX_QUOTED_LINES || CONTROL_CHARACTER.test(content)) this.giveUpQuote();
      else if (content.includes('"')) this.emit(this.open.join('\n'), this.line - this.open.length + 1);
    } else if (content.trim() === '') {
      return;
    } else if (CONTROL_CHARACTER.test(content)) {
      this.fail(this.line, 'this is binary data, or text with a control character.', content);
    } else if (this.file.isComment(content)) {
      this.handler.comment?.(this.line, content);
    } else {
      this.emit(content, this.line);
    }
  }

  finish(): void {
    while (this.open.length > 0 && !this.file.cut) this.giveUpQuote();
  }

  /** Only the line with the quote is at fault. Those that it swallowed are read again. */
  private giveUpQuote(): void {
    const [first, ...swallowed] = this.open;
    this.open = [];
    this.line -= swallowed.length;
    this.fail(this.line, UNCLOSED_QUOTE, first);
    for (const content of swallowed) this.add(content);
  }

  private fail(line: number, reason: string, content: string): void {
    const error = this.file.error(line, reason, content);
    if (!this.handler.fault) throw error;
    this.handler.fault(error);
  }

  private emit(text: string, line: number): void {
    let cells = this.split(text);
    if (cells === 'open quote') {
      if (this.open.length === 0) this.open.push(text);
    } else if (cells === 'stray quote') {
      if (this.open.length > 0) this.giveUpQuote();
      else this.fail(line, 'text follows a closing quote. Write a quote inside quotes as "".', text);
    } else {
      if (this.open.length > 0) this.open = [];
      if (text.includes("'") && cells.some((cell) => unguarded(cell) !== cell)) {
        cells = cells.map(unguarded);
        this.handler.unguarded?.(line);
      }
      if (filledWidth(cells) > 0) this.handler.row({ cells, line, text });
    }
  }
}

type QuoteFault = 'open quote' | 'stray quote';

export function cellSplitter(separator: Separator): (text: string) => string[] | QuoteFault {
  if (separator.length > 1) return (line) => line.split(separator).map((cell) => cell.trim());
  const split = standardSplitter(separator);
  return (line) => {
    const cells = split(line);
    if (typeof cells !== 'string' || !line.includes('\\"')) return cells;
    // Spark and MySQL write a quote inside quotes as \", which fails as standard CSV.
    const escaped = split(withDoubledQuotes(line));
    return typeof escaped === 'string' ? cells : escaped;
  };
}

function withDoubledQuotes(line: string): string {
  let isQuoted = false;
  return line.replace(/\\[\\"]|"/g, (mark) => {
    if (mark === '"') isQuoted = !isQuoted;
    return !isQuoted || mark === '"' ? mark : mark === '\\"' ? '""' : '\\';
  });
}

function standardSplitter(separator: Separator): (text: string) => string[] | QuoteFault {
  const parser = new Papa.Parser({ delimiter: separator, newline: '\n' });
  const mark = separator === '^' ? '\\^' : separator;
  // Papa Parse knows neither runs of blanks nor a space before an opening quote, so those go first.
  const quoted = '"[^"]*(?:""[^"]*)*(?:"|$)';
  const padding = new RegExp(
    separator === ' ' ? `(?:^|[ \\t]+)(${quoted})|[ \\t]+` : `(?:^|[${mark}]) *(${quoted})`,
    'g',
  );
  const unpad = (match: string, cell: string | undefined, at: number): string =>
    (at > 0 || match[0] === separator ? separator : '') + (cell ?? '');

  // Quotes that protect nothing, as R and pandas write them, are several times quicker to strip than to parse.
  const simpleCell = `(?:"[^"${mark}]*"|[^"${mark}]*)`;
  const simplyQuoted = new RegExp(`^${simpleCell}(?:[${mark}]${simpleCell})*$`);

  return (line) => {
    const text = separator === ' ' ? line.trim() : line;
    let cells: string[];
    if (!text.includes('"')) {
      cells = separator === ' ' ? text.split(/[ \t]+/) : splitAt(text, separator);
    } else if (separator !== ' ' && simplyQuoted.test(text)) {
      cells = splitAt(text, separator).map((cell) => (cell[0] === '"' ? cell.slice(1, -1) : cell));
    } else {
      const { data, errors }: Papa.ParseResult<string[]> = parser.parse(
        text.replace(padding, unpad).trimEnd(),
        0,
        false,
      );
      if (errors.length > 0) return errors[0].code === 'MissingQuotes' ? 'open quote' : 'stray quote';
      cells = data[0];
      // Empty cells after the last tab went with the trailing blanks.
      if (separator === '\t') for (const blank of text.slice(text.trimEnd().length)) if (blank === '\t') cells.push('');
    }
    for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
    const remark = separator === ' ' && !text.includes('"#"') ? cells.indexOf('#') : -1;
    return remark < 0 ? cells : cells.slice(0, remark);
  };
}

/** `String.split`, without its cost on short lines. */
function splitAt(text: string, separator: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
    cells.push(text.slice(start, end));
    start = end + 1;
  }
  cells.push(text.slice(start));
  return cells;
}

/** The number of cells, not counting empty ones at the end. */
export function filledWidth(cells: readonly string[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === '') width--;
  return width;
}

/** The commonest number of cells. The earliest wins a tie. */
export function usualWidth(rows: readonly Row[]): number | undefined {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The first rows. Unless `skipping`, they end at a malformed one: reading the file reports that in its turn. */
export function sampleRows(file: TextFile, separator: Separator, skipping: boolean): Row[] {
  const rows: Row[] = [];
  const splitter = new RowSplitter(file, separator, {
    row: (row) => rows.push(row),
    fault: skipping ? () => {} : undefined,
  });
  try {
    for (const line of file.sample) splitter.add(line);
  } catch (error) {
    if (!(error instanceof SuperstepError)) throw error;
  }
  return rows;
}

/** Resolves to the number of lines. */
export async function readRows(file: TextFile, separator: Separator, handler: RowHandler): Promise<number> {
  const splitter = new RowSplitter(file, separator, handler);
  const mayScan = (): boolean => splitter.open.length === 0 && !file.holdsTuples && handler.isPastTop?.() === true;
  // Bytes to decode before the shortcut is tried again. It doubles while the shortcut keeps failing.
  let stride = 1;
  const readBlocks = async (blocks: AsyncIterable<Uint8Array>): Promise<void> => {
    for await (const block of blocks) {
      for (let at = 0; at < block.length; ) {
        if (handler.scan && mayScan()) {
          const { end, lines } = handler.scan(block, at);
          splitter.line += lines;
          at = end;
          if (lines >= WORTHWHILE_LINES) stride = 1;
          if (at === block.length) break;
        }
        const end = block.indexOf(LF, at + stride - 1) + 1 || block.length;
        for (const line of file.decodeLines(block.subarray(at, end))) splitter.add(line);
        stride = Math.min(stride * 2, block.length);
        at = end;
      }
    }
  };

  const { sharing } = handler;
  const ending = new AbortController();
  try {
    let position = 0;
    for (const { start, share } of sharing ? await file.shareOut(sharing.shape, ending.signal) : []) {
      await readBlocks(file.blocks(position, start));
      // A share that turns out to start inside a quoted cell is of no use.
      const taken = mayScan() ? await share : undefined;
      if (sharing && taken) splitter.line += sharing.add(taken);
      position = taken?.end ?? start;
    }
    await readBlocks(file.blocks(position));
  } finally {
    ending.abort();
  }
  splitter.finish();
  return splitter.line;
}
