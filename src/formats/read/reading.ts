import { SuperstepError } from '../../engine/errors.ts';
import type { GraphData, IdColumn } from '../../engine/graph-data.ts';
import { checkSize, LIMITS } from '../limits.ts';
import { BadLines } from './bad-lines.ts';
import type { Role } from './containers/choose.ts';
import { type Content, type Opened, openInput } from './containers/open-input.ts';
import { withProgress } from './containers/with-progress.ts';
import { ReadError } from './errors.ts';
import { flagWording } from './flag-wording.ts';
import { detectTextFormat, type Format, formatNamed, formats } from './formats.ts';
import { GraphDraft } from './graph-draft.ts';
import { inWords, message, type Wording } from './message.ts';
import { isWarning, type Note, warning } from './notes.ts';
import { refuseOtherText } from './other-formats.ts';
import type { InputFile, ReadOptions, ReadResult, ReadSettings } from './read-options.ts';
import { readEdgeList } from './readers/edge-list.ts';
import { readVertexTable } from './readers/vertex-table.ts';
import { joinedParts, withPartitionColumns } from './tables/joined-parts.ts';
import { delimitedRows, type RowSource } from './tables/row-source.ts';
import { isMatrix, isVertexTable } from './tables/shapes.ts';
import type { Separator } from './text/rows.ts';
import { bestDelimiter, detectSeparator, givenSeparator } from './text/separator.ts';
import { TextFile } from './text/text-file.ts';

interface OpenTable {
  readonly format: string;
  readonly rows: RowSource;
  /** A sheet of vertices in the same workbook. */
  readonly vertices?: RowSource;
}

/** One reading of a file and its vertex table: it opens them, tells their formats and runs the readers. */
export class Reading {
  readonly draft: GraphDraft;
  private readonly options: ReadOptions;
  private readonly sampleOnly: boolean;
  private latestText?: TextFile;

  constructor(options: ReadOptions, sampleOnly: boolean) {
    this.options = options;
    this.sampleOnly = sampleOnly;
    this.draft = new GraphDraft(new BadLines(options.skipBadLines ?? false, this.wording), options);
  }

  get wording(): Wording {
    return this.options.wording ?? flagWording;
  }

  /** The notes so far, in words and without repeats. */
  get notes(): string[] {
    return this.inWords(this.draft.notes);
  }

  get warnings(): string[] {
    return this.inWords(this.draft.notes.filter(isWarning));
  }

  async read(file: InputFile): Promise<ReadResult> {
    const { draft, options } = this;
    const input = withProgress(file, (read, total) => {
      options.onEdges?.(draft.ends.length / 2);
      options.onProgress?.(read, total);
    });
    const opened = await openInput(input, options, 'graph', draft.notes);
    const sheet = await this.readGraph(opened);
    options.onEdges?.(draft.ends.length / 2);
    // A sample may end before the edges start, and would not meet most rows of a vertex table.
    const isWhole = !this.latestText?.cut;
    if (draft.ends.length === 0 && isWhole) draft.notes.push(warning(`${file.name} has no edges.`));

    const vertexFile = isWhole && (options.vertices ?? opened.vertices);
    const vertices = vertexFile ? await this.openVertices(vertexFile) : sheet;
    if (vertices) await readVertexTable(vertices, draft);
    this.noteCodePage();
    if (options.directed !== false) draft.addReversesOfUndirected();
    const directed = options.directed ?? draft.directed;
    if (directed === undefined)
      draft.notes.push(message`Edges are read as directed. If they are not, ${{ use: { directed: false } }}.`);
    const { graph, report } = draft.finish(directed ?? true);
    draft.notes.push(...draft.badLines.notes());
    return { graph, format: draft.detected.format ?? '', notes: this.notes, warnings: this.warnings, report };
  }

  /** A vertex table for a graph that is read already. `table` has the ids of both, and `listed` the place of each row. */
  async readVertices(
    file: InputFile,
    ids: IdColumn,
  ): Promise<{ table: GraphData; listed: Int32Array; notes: string[] }> {
    const { draft } = this;
    for (const id of ids) draft.declared.push(draft.codes.ofText(String(id)));
    await readVertexTable(await this.openVertices(file), draft);
    this.noteCodePage();
    const table = draft.finish(true).graph;
    const notes = this.notes.filter((note) => note.includes(file.name));
    return {
      table,
      listed: draft.vertexTables[0].codes.toShared(),
      notes: [...notes, ...this.inWords(draft.badLines.notes())],
    };
  }

  private inWords(notes: readonly Note[]): string[] {
    return [...new Set(notes.map((note) => inWords(isWarning(note) ? note.warning : note, this.wording)))];
  }

  /** Resolves to the vertex table that came with the edges, if any. */
  private async readGraph(opened: Opened): Promise<RowSource | undefined> {
    const { draft, options } = this;
    const given = givenFormat(options);
    const { first, rest } = opened;
    const text = first.binary ? undefined : await this.openText(first, options);
    const format = text && (given ?? (options.separator ? undefined : detectedFormat(text, options)));
    const fits = text
      ? !/^(?:parquet|xlsx)$/.test(given?.name ?? '')
      : !given || [first.binary, 'matrix', 'vertices'].includes(given.name);
    if (!fits)
      throw new ReadError(
        message`${first.file.name} is not in the format ${given?.name ?? ''}. ${{ advice: 'detectFormat' }}.`,
      );

    if (text && format?.load) {
      draft.detected.format = format.name;
      checkApplicable(format, options, opened);
      const read = await format.load();
      await read(text, draft, options);
      for (const next of this.sampleOnly ? [] : rest)
        await read(await this.openText(await next(), options), draft, options);
      return undefined;
    }

    const table = await this.openTable(opened, text, options, 'graph');
    const shape = shapeOf(table.rows, given ?? (format?.name === 'matrix' ? format : undefined), options);
    draft.detected.format = shape ?? table.format;
    if (shape === 'matrix') await (await import('./readers/matrix.ts')).readMatrix(table.rows, draft, options);
    else if (shape === 'vertices') draft.detected.table = await readVertexTable(table.rows, draft);
    else await readEdgeList(table.rows, draft, options);
    return table.vertices;
  }

  /** Of the options, a vertex table shares the encoding, and the separator if every line has it. */
  private async openVertices(file: InputFile): Promise<RowSource> {
    const { encoding, separator } = this.options;
    const opened = await openInput(withProgress(file, undefined), { encoding }, 'vertices', this.draft.notes);
    const text = opened.first.binary ? undefined : await this.openText(opened.first, { encoding });
    const format = text && detectTextFormat(text);
    if (format?.load && !format.fits && text?.opening) {
      throw new SuperstepError(
        `${file.name} looks like ${format.title}, but a vertex table is delimited text, JSON rows, Parquet or xlsx.`,
      );
    }
    const shared = givenSeparator({ separator });
    const sharesSeparator = shared !== ' ' && text?.dataSample.every((line) => line.includes(shared ?? ''));
    return (
      await this.openTable(opened, text, { encoding, separator: sharesSeparator ? shared : undefined }, 'vertices')
    ).rows;
  }

  private async openText({ file, binary }: Content, { encoding }: ReadSettings): Promise<TextFile> {
    if (binary) throw new SuperstepError(`${file.name} is not text, as the parts before it are.`);
    const text = await TextFile.open(file, { encoding, sampleOnly: this.sampleOnly });
    if (!this.sampleOnly && detectTextFormat(text)?.name.startsWith('json'))
      checkSize(file.name, file.size, LIMITS.documentBytes, 'JSON');
    this.noteCodePage();
    this.latestText = text;
    return text;
  }

  /** Whether a text needed the code page is known only once it is read, so call this before the next one is opened. */
  private noteCodePage(): void {
    if (!this.latestText?.usedCodePage) return;
    this.draft.notes.push(
      warning(
        message`${this.latestText.name} is not UTF-8 and is read as Windows-1252. If names look wrong, ${{ advice: 'chooseEncoding' }}.`,
      ),
    );
  }

  private async openTable(
    { first, rest }: Opened,
    text: TextFile | undefined,
    options: ReadSettings,
    role: Role,
  ): Promise<OpenTable> {
    const namesSyntax = options.separator !== undefined || /^(?:edgelist|csv|tsv)$/i.test(options.format ?? '');
    const isJson =
      text && (options.format === 'json-rows' || (!namesSyntax && detectTextFormat(text)?.name === 'json-rows'));
    if (role === 'graph') text?.findHashtags();
    const separator = text && !isJson ? this.separatorOf(text, options, role) : undefined;
    const open = async (content: Content, openedText?: TextFile): Promise<OpenTable> => {
      if (first.binary === 'xlsx') {
        return {
          format: 'xlsx',
          ...(await (await import('./tables/xlsx-rows.ts')).xlsxRows(content.file, options.sheet, role)),
        };
      }
      if (first.binary === 'parquet') {
        return {
          format: 'parquet',
          rows: await (await import('./tables/parquet-rows.ts')).parquetRows(content.file, this.sampleOnly),
        };
      }
      const file = openedText ?? (await this.openText(content, options));
      if (!separator)
        return { format: 'json-rows', rows: await (await import('./tables/json-rows.ts')).jsonRows(file) };
      if (role === 'graph' && file !== text) file.findHashtags(text);
      const format = separator === ' ' ? 'edgelist' : separator === '\t' ? 'tsv' : 'csv';
      return { format, rows: delimitedRows(file, separator, this.draft.badLines.skipping) };
    };
    const table = await open(first, text);
    const rows = withPartitionColumns(table.rows, first.partition);
    if (rest.length === 0) return { ...table, rows };
    const others = rest.map((next) => async (): Promise<RowSource> => {
      const content = await next();
      return withPartitionColumns((await open(content)).rows, content.partition);
    });
    return { ...table, rows: await joinedParts(rows, others, this.sampleOnly) };
  }

  private separatorOf(file: TextFile, options: ReadSettings, role: Role): Separator {
    const given = givenSeparator(options);
    const format = options.format?.toLowerCase();
    if (given) return given;
    if (format === 'edgelist') return ' ';
    if (format === 'tsv') return '\t';
    if (format === 'csv') return bestDelimiter(file, [';', ',', '|', '\t']) ?? ',';
    refuseOtherText(file);
    const separator = detectSeparator(file);
    // In a list of bare names, a space is part of the name.
    const isName = (line: string): boolean => /\s/.test(line.trim()) && this.draft.codes.hasName(line.trim());
    return role === 'vertices' && separator === ' ' && file.dataSample.some(isName) ? '\t' : separator;
  }
}

/** A user who names the ends has said that the file is a table, whatever else its lines would fit. */
function detectedFormat(text: TextFile, { source, target }: ReadSettings): Format | undefined {
  const format = detectTextFormat(text);
  return (source ?? target) !== undefined && (format?.fits || format?.name === 'matrix') ? undefined : format;
}

function givenFormat({ format }: ReadSettings): Format | undefined {
  const given = formatNamed(format);
  if (given || format === undefined) return given;
  throw new ReadError(
    message`There is no format "${format}". ${{ setting: 'format' }} takes ${formats.map(({ name }) => name).join(', ')}.`,
  );
}

/** Returns nothing if the rows are edges. A user who names another format, or the ends, has said that they are. */
function shapeOf(rows: RowSource, given: Format | undefined, options: ReadSettings): 'matrix' | 'vertices' | undefined {
  if (given?.name === 'matrix' || given?.name === 'vertices') return given.name;
  if (given || (options.source ?? options.target) !== undefined) return undefined;
  return isVertexTable(rows) ? 'vertices' : isMatrix(rows) ? 'matrix' : undefined;
}

/** An option that a format cannot honour is refused, not ignored. */
function checkApplicable({ name, title }: Format, options: ReadSettings, { first, rest }: Opened): void {
  const refused = {
    source: options.source,
    target: options.target,
    missing: options.missing,
    weight: name === 'adjlist' && options.weight !== 'none' && options.weight,
    twoMode: name !== 'adjlist' && name !== 'mtx' && options.twoMode,
  };
  const setting = (Object.keys(refused) as (keyof typeof refused)[]).find((key) => refused[key]);
  if (setting) throw new ReadError(message`${first.file.name}: ${{ setting }} does not apply to the format ${title}.`);
  if (rest.length > 0 && name !== 'adjlist') {
    throw new ReadError(
      message`${first.file.name}: only tables and adjacency lists can come in parts. Choose one file${{ advice: 'withEntry' }}.`,
    );
  }
}
