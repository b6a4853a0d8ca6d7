import { checkCount, LIMITS } from '../../limits.ts';
import { LineError, type Located } from '../errors.ts';
import type { Message } from '../message.ts';
import type { InputFile } from '../read-options.ts';
import type { EdgeShape } from '../tables/edge-sinks.ts';
import { type Share, shareBorders } from '../tables/share.ts';
import { chooseEncoding } from './encoding.ts';
import { BLOCK_BYTES, firstBytes, LF, lineBlocks, rangeOf } from './line-blocks.ts';

export const SAMPLE_ROWS = 500;
const SAMPLE_BYTES = 1 << 22;
const SAMPLE_LINES = 200_000;
const PREVIEW_BYTES = 1 << 20;
const LINE_SEARCH_BYTES = 1 << 16;
const OPENING_LENGTH = 20_000;
// CR CR LF is what Python's csv module writes on Windows.
const LINE_BREAK = /\r{0,2}\n|\r/;
/** Excel's `sep=;` line counts too, and what frames a table that Markdown, Spark or psql has printed. */
export const COMMENT = /^(?:\s*[#%]|sep=.$|```\w*\s*$|(?=[-+|: ]+$)(?=.*--)(?:.*\|| *[-:]*\+[-+:]* *$)|\(\d+ rows?\)$)/;
export const CONTROL_CHARACTER = /[^\t-\r -\uffff]/;
const NOT_BLANK = /[^\s,;|]/;
const HASHTAG_TARGET = /^(?:#?[\p{L}\p{N}_@][^\t,;|#]*[\t,;|] *|#?[\p{L}\p{N}_@]\S* +)#[\p{L}_]/u;
/** How Spark's `saveAsTextFile` writes a tuple or an edge. */
const SCALA_TUPLE = /^(?:Edge)?\(([^()]*,[^()]*)\)$/;

export interface TextOptions {
  readonly encoding?: string;
  /** For a preview: reading ends after the first part of the file. */
  readonly sampleOnly?: boolean;
}

/** A text file whose encoding is known, with its first lines at hand for detection. */
export class TextFile implements Located {
  readonly name: string;
  sample: string[] = [];
  /** The sampled lines that are neither blank nor comments. */
  dataSample: string[] = [];
  /** Whether some line so far was not valid UTF-8. */
  usedCodePage = false;
  /** Whether reading ended before the file did. What is then missing or unclosed is no fault. */
  cut = false;
  /** Whether each line is wrapped as `(1,2)` or `Edge(1,2,0.5)`. */
  holdsTuples = false;
  private readonly file: InputFile;
  private readonly encoding: string;
  private readonly sampleOnly: boolean;
  private readonly utf8 = new TextDecoder('utf-8', { fatal: true });
  /** Where ids start with `#`: an edge that shows it. */
  private hashtagEdge?: string;
  private linesDecoded = 0;
  private bytesRead = 0;

  private constructor(file: InputFile, encoding: string, sampleOnly: boolean) {
    this.name = file.name;
    this.file = file;
    this.encoding = encoding;
    this.sampleOnly = sampleOnly;
  }

  static async open(file: InputFile, { encoding, sampleOnly = false }: TextOptions = {}): Promise<TextFile> {
    const text = new TextFile(file, chooseEncoding(file.name, await firstBytes(file, 200), encoding), sampleOnly);
    await text.takeSample();
    if (text.dataSample.length > 0 && text.dataSample.every((line) => SCALA_TUPLE.test(line))) {
      text.holdsTuples = true;
      await text.takeSample();
    }
    return text;
  }

  /** The start of the text without comments and blank lines, to tell formats apart. */
  get opening(): string {
    return this.dataSample.join('\n').trimStart().slice(0, OPENING_LENGTH);
  }

  /** In small letters, and without the extension of a compressed file. */
  get plainName(): string {
    return this.name.toLowerCase().replace(/\.(?:gz|bz2|zst)$/, '');
  }

  get hasHashtags(): boolean {
    return this.hashtagEdge !== undefined;
  }

  /** If some target is a word that starts with `#`, a source may be one too. `first` is an earlier part of the table. */
  findHashtags(first?: TextFile): void {
    this.hashtagEdge =
      first?.hashtagEdge ?? this.sample.find((line) => HASHTAG_TARGET.test(line)) ?? this.rowNamedInHeader();
    const lines = this.dataSample.length === 0 ? this.sample.filter((line) => line !== '') : [];
    if (lines.length > 1 && lines.every((line) => /^#[\p{L}_]\S*[\t,;|]/u.test(line))) this.hashtagEdge ??= lines[0];
    if (this.hasHashtags)
      this.dataSample = this.sample
        .filter((line) => !this.isComment(line) && NOT_BLANK.test(line))
        .slice(0, SAMPLE_ROWS);
  }

  /** In a matrix, the row of a hashtag starts with the name of a column. */
  private rowNamedInHeader(): string | undefined {
    const names = new Set<string | undefined>(this.dataSample[0]?.split(/[\t,;|]/));
    return this.sample.find((line) => names.has(/^#[\p{L}_][^\t,;|]*(?=[\t,;|])/u.exec(line)?.[0]));
  }

  isComment(line: string): boolean {
    if (!COMMENT.test(line)) return false;
    if (this.hashtagEdge === undefined || !/^#[\p{L}_]/u.test(line)) return true;
    const delimiter = /[\t,;|]/.exec(this.hashtagEdge)?.[0];
    const widthOf = (text: string): number => text.trim().split(delimiter ?? /\s+/).length;
    return delimiter ? widthOf(line) < 2 : widthOf(line) !== widthOf(this.hashtagEdge);
  }

  /** A range is for a file that was shared out. */
  blocks(start = 0, end?: number): AsyncIterable<Uint8Array> {
    const file = start === 0 && end === undefined ? this.file : rangeOf(this.file, start, end);
    return this.limited(lineBlocks(file, this.encoding), start);
  }

  /** Sets the file's other threads to work on its later parts, if it has any. */
  async shareOut(
    shape: EdgeShape,
    signal: AbortSignal,
  ): Promise<{ start: number; share: Promise<Share | undefined> }[]> {
    const { threads, size = 0 } = this.file;
    if (!threads || this.encoding !== 'utf-8' || this.sampleOnly) return [];
    const borders = new Set<number>();
    for (const border of shareBorders(size, threads)) {
      const lineEnd = (
        await firstBytes(rangeOf(this.file, border, Math.min(size, border + LINE_SEARCH_BYTES)), LINE_SEARCH_BYTES)
      ).indexOf(LF);
      borders.add(lineEnd < 0 ? size : border + lineEnd + 1);
    }
    const starts = [...borders].filter((start) => start < size);
    return starts.map((start, at) => ({
      start,
      share: threads.read({ shape, start, end: starts[at + 1] ?? size }, signal),
    }));
  }

  /** The text in pieces that may end anywhere, for formats whose lines can be of any length. */
  async *pieces(): AsyncGenerator<string> {
    for await (const block of this.limited(lineBlocks(this.file, this.encoding, BLOCK_BYTES))) yield this.decode(block);
  }

  async eachLine(visit: (text: string, line: number) => void): Promise<void> {
    let line = 0;
    for await (const block of this.blocks()) for (const text of this.decodeLines(block)) visit(text, ++line);
  }

  decodeLines(bytes: Uint8Array): string[] {
    const text = this.decode(bytes);
    const lines = text.split(text.includes('\r') ? LINE_BREAK : '\n');
    if (lines.at(-1) === '') lines.pop();
    this.linesDecoded += lines.length;
    // The shortest edge takes four bytes, so a file with fewer a line is mostly blank lines or bare comment marks.
    if (this.linesDecoded > LIMITS.nearlyEmptyLines && this.bytesRead < 2.4 * this.linesDecoded)
      checkCount(
        this.name,
        this.linesDecoded,
        LIMITS.nearlyEmptyLines,
        'lines in a file whose lines are nearly all empty',
      );
    return this.holdsTuples ? lines.map((line) => line.replace(SCALA_TUPLE, '$1')) : lines;
  }

  where(line: number): string {
    return `line ${line}`;
  }

  error(line: number, reason: Message, content?: string): LineError {
    return new LineError(reason, { file: this.name, line, unit: 'line', content });
  }

  private async takeSample(): Promise<void> {
    this.sample = [];
    this.dataSample = [];
    let bytes = 0;
    for await (const block of lineBlocks(this.file, this.encoding, SAMPLE_BYTES)) {
      for (const line of this.decodeLines(block)) {
        this.sample.push(line);
        if (isData(line) && this.dataSample.push(line) === SAMPLE_ROWS) return;
      }
      bytes += block.length;
      if (bytes > SAMPLE_BYTES - BLOCK_BYTES || this.sample.length > SAMPLE_LINES) return;
    }
  }

  private async *limited(blocks: AsyncIterable<Uint8Array>, start = 0): AsyncGenerator<Uint8Array> {
    this.bytesRead = start;
    if (start === 0) this.linesDecoded = 0;
    for await (const block of blocks) {
      this.cut = this.sampleOnly && this.bytesRead >= PREVIEW_BYTES;
      if (this.cut) return;
      this.bytesRead += block.length;
      yield block;
    }
  }

  private decode(bytes: Uint8Array): string {
    return this.decodeUtf8(bytes) ?? this.decodeMixed(bytes);
  }

  private decodeUtf8(bytes: Uint8Array): string | undefined {
    try {
      return this.utf8.decode(bytes);
    } catch {
      return undefined;
    }
  }

  /** Decodes each run of non-ASCII bytes by itself, so that one stray byte does not garble the UTF-8 names around it. */
  private decodeMixed(bytes: Uint8Array): string {
    this.usedCodePage = true;
    const codePage = new TextDecoder('windows-1252');
    let text = '';
    for (let start = 0, end = 1; end <= bytes.length; end++) {
      if (end < bytes.length && (bytes[end] >= 0x80 || bytes[end - 1] < 0x80)) continue;
      const run = bytes.subarray(start, end);
      // Without `stream`, some versions of Node decode this code page as Latin-1.
      text += this.decodeUtf8(run) ?? codePage.decode(run, { stream: true });
      start = end;
    }
    return text;
  }
}

function isData(line: string): boolean {
  return NOT_BLANK.test(line) && !COMMENT.test(line);
}
