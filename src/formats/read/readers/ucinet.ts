import { Elements } from '../elements.ts';
import { excerpt } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { plural } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import { parseNumber } from '../text/numbers.ts';
import type { TextFile } from '../text/text-file.ts';
import { declareNumbered, numberedId } from './numbered.ts';
import { type DlHeader, dlWordsOf, parseDlHeader } from './ucinet-header.ts';

/** UCINET's DL: a header, and after `data:` a matrix, a list of edges or lists of neighbours. */
export async function readUcinet(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const headerLines: string[] = [];
  let data: DlData | undefined;
  let lastLine = 0;
  await file.eachLine((content, line) => {
    let text = content;
    if (!data) {
      const mark = /(?:^|\s)data\s*:/i.exec(text);
      headerLines.push(text.slice(0, mark?.index));
      if (!mark) return;
      data = new DlData(file, draft, options, parseDlHeader(file, headerLines));
      text = text.slice(mark.index + mark[0].length);
    }
    const [words, reader] = [dlWordsOf(text), data];
    lastLine = line;
    if (words.length > 0) reader.readLine(words, line);
  });
  if (!data) throw file.error(1, 'the file has no line that says "data:".');
  data.finish(lastLine);
}

/** Side 0 is the rows, or sources, and side 1 is the columns, or targets. */
type Side = 0 | 1;

class DlData {
  private readonly file: TextFile;
  private readonly draft: GraphDraft;
  private readonly header: DlHeader;
  private readonly elements: Elements;
  private readonly prefixes: readonly string[];
  /** By side: the labels so far. A one-mode network has one list for both. */
  private readonly labels: readonly [string[], string[]];
  /** By side: the spelling of each embedded label, by its capitals. UCINET ignores case. */
  private readonly spellings: readonly [Map<string, string>, Map<string, string>];
  /** In a file of several matrices, which one is being read. */
  private relation = 0;
  /** What each next word of a matrix is: a label, or the entry of a row and a column. */
  private readonly slots: Iterator<Slot>;

  constructor(file: TextFile, draft: GraphDraft, options: ReadSettings, header: DlHeader) {
    this.file = file;
    this.draft = draft;
    this.header = header;
    this.elements = new Elements(file, draft, options);
    this.prefixes = header.isTwoMode ? draft.keepModesApart('row', 'column') : ['', ''];
    const [rows, columns] = header.labels.map((labels) => [...labels]);
    const shared = rows.length > 0 ? rows : columns;
    this.labels = header.isTwoMode ? [rows, columns] : [shared, shared];
    const [ofRows, ofColumns] = this.labels.map(
      (labels) => new Map(labels.map((label) => [label.toUpperCase(), label])),
    );
    this.spellings = [ofRows, header.isTwoMode ? ofColumns : ofRows];
    this.slots = slotsOf(header);
  }

  readLine(words: readonly string[], line: number): void {
    const { form } = this.header;
    if (form !== 'edgelist' && form !== 'nodelist') for (const word of words) this.readMatrixWord(word, line);
    else if (words[0] === '!') this.relation++;
    else this.draft.badLines.attempt(() => this.readList(words, line));
  }

  finish(lastLine: number): void {
    const { header, file, draft } = this;
    const isList = header.form === 'edgelist' || header.form === 'nodelist';
    if (!isList && !file.cut && !this.slots.next().done)
      throw file.error(lastLine, 'the file ends before its matrix does.');
    for (const side of [0, 1] as const) {
      for (const label of this.labels[side]) draft.declared.push(draft.codes.ofText(this.prefixes[side] + label));
      const isNumbered = this.labels[side].length === 0 && !header.isEmbedded[side];
      if (isNumbered) declareNumbered(file, draft, header.counts[side], this.prefixes[side]);
    }
    this.elements.finish(header.form.endsWith('half') ? false : undefined);
  }

  private readList([first, ...rest]: readonly string[], line: number): void {
    const source = this.listedId(0, first, line);
    if (this.header.form === 'nodelist') {
      for (const target of rest.map((word) => this.listedId(1, word, line))) this.addEdge(source, target, line);
    } else if (rest.length > 2) {
      throw this.file.error(line, 'expected a source, a target and perhaps a weight.', [first, ...rest].join(' '));
    } else if (rest.length > 0) {
      this.addEdge(source, this.listedId(1, rest[0], line), line, rest[1]);
    }
    this.draft.declared.push(this.draft.codes.ofText(source));
  }

  private listedId(side: Side, word: string, line: number): string {
    if (!this.header.isEmbedded[side])
      return this.idAt(side, Number(numberedId(this.file, line, word, this.header.counts[side])) - 1);
    const spelling = this.spellings[side].get(word.toUpperCase()) ?? word;
    this.spellings[side].set(word.toUpperCase(), spelling);
    return this.prefixes[side] + spelling;
  }

  private idAt(side: Side, position: number): string {
    return this.prefixes[side] + (this.labels[side][position] ?? String(position + 1));
  }

  /** One misplaced word would shift all the others, so a matrix has no lines that could be skipped. */
  private readMatrixWord(word: string, line: number): void {
    const { value: slot, done } = this.slots.next();
    if (done) throw this.file.error(line, `the matrix is complete before "${excerpt(word)}".`);
    if ('side' in slot) {
      const labels = this.labels[slot.side];
      labels[slot.position] ??= word;
      if (labels[slot.position].toUpperCase() === word.toUpperCase()) return;
      throw this.file.error(
        line,
        `expected the label "${excerpt(labels[slot.position])}", but found "${excerpt(word)}".`,
      );
    }
    const entry = /^(?:\.|na)$/i.test(word) ? 0 : parseNumber(word, false);
    if (Number.isNaN(entry)) throw this.file.error(line, `the entry "${excerpt(word)}" is not a number.`);
    this.relation = slot.matrix;
    if (entry === 0) return;
    if (this.header.isEmbedded[0] && !this.header.isTwoMode && slot.column >= this.labels[1].length)
      throw this.file.error(
        line,
        `the matrix needs a label for each of its ${plural(this.header.counts[1], 'column')}.`,
      );
    this.addEdge(this.idAt(0, slot.row), this.idAt(1, slot.column), line, entry);
  }

  private addEdge(source: string, target: string, line: number, weight?: string | number): void {
    const { matrices, matrixLabels } = this.header;
    const properties = new Map<string, string | number>();
    if (weight !== undefined) properties.set('weight', weight);
    if (matrices > 1) properties.set('relation', matrixLabels[this.relation] ?? this.relation + 1);
    this.elements.edge(source, target, line, properties);
  }
}

type Slot = { side: Side; position: number } | { matrix: number; row: number; column: number };

function* slotsOf({ counts: [rows, columns], form, hasDiagonal, isEmbedded, matrices }: DlHeader): Generator<Slot> {
  for (let matrix = 0; matrix < matrices; matrix++) {
    for (let position = 0; isEmbedded[1] && position < columns; position++) yield { side: 1, position };
    for (let row = 0; row < rows; row++) {
      if (isEmbedded[0]) yield { side: 0, position: row };
      const [start, end] = form === 'upperhalf' ? [row, columns] : [0, form === 'lowerhalf' ? row + 1 : columns];
      for (let column = start; column < end; column++) if (hasDiagonal || column !== row) yield { matrix, row, column };
    }
  }
}
