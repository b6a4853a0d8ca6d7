import { CellColumn } from '../../columns/cell-column.ts';
import { ReadError } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { message } from '../message.ts';
import { LineTally } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import { checkEdges } from '../tables/check-edges.ts';
import { adjacencyAdvice } from '../tables/choose-ends.ts';
import { DIRECTION_COLUMNS, declaredColumn, type Ends, nameKey, ROLE_NAME } from '../tables/column-names.ts';
import { skipCountLines } from '../tables/count-lines.ts';
import { detectEdgeLayout, oneField, otherColumns } from '../tables/edge-layout.ts';
import type { RowSource } from '../tables/row-source.ts';
import { shortcutsFor } from '../tables/shortcuts.ts';
import { Table } from '../tables/table.ts';
import { edgeTableTop } from '../tables/table-top.ts';
import { WeightColumn } from '../tables/weight-column.ts';
import { looksNumeric, PLAIN_INTEGER } from '../text/numbers.ts';
import { filledWidth, type Row } from '../text/rows.ts';

/** One edge a row: a source, a target, perhaps a weight, and any further columns. */
export async function readEdgeList(file: RowSource, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const countsEnd = options.header === undefined ? await skipCountLines(file, draft) : undefined;
  const top = countsEnd === undefined ? edgeTableTop(file, options) : { titleEnd: countsEnd, isTitleNoted: true };
  const isRagged = !top.header && hasTrailingLists(file, options);
  const table = new Table(file, top, draft.badLines.skipping && !isRagged);
  if (file.hasHashtags && (!table.header || file.separator === ' '))
    draft.detected.irregularity = 'has ids that start with #';
  if (file.separator === '::') draft.detected.irregularity = 'has a separator of two characters';
  draft.detected.table = table;
  const { source, target, weight, notes } = detectEdgeLayout(table, options);
  Object.assign(draft.detected, { source, target, weight });
  draft.notes.push(...notes);
  const modes = modeNames(table, [source, target], options);
  const [sources, targets] = modes ? draft.keepModesApart(...modes) : ['', ''];
  const weights = weight === undefined ? undefined : new WeightColumn(table, weight, options.missing);
  const others = new Map(
    otherColumns(table, [source, target, weight]).map((column): [number, CellColumn] => [
      column,
      new CellColumn(draft.heap),
    ]),
  );
  const [uneven, incomplete] = [new LineTally(), new LineTally()];
  const lastUsed = Math.max(source, target, weight ?? 0);
  const isMissing = (cell: string): boolean =>
    options.missing !== undefined && (cell === '' || cell === options.missing);

  const addRow = (row: Row): void => {
    let { cells } = row;
    if (cells.length === 1) throw oneField(table, row);
    if (cells.length < table.width || filledWidth(cells) > table.width) {
      if (!isRagged || cells.length <= lastUsed) throw table.wrongWidth(row, adjacencyAdvice(table));
      uneven.add(row.line);
      cells = fitted(cells, table.width, lastUsed, file.separator);
    }
    if (isMissing(cells[source]) || isMissing(cells[target])) {
      if (!isMissing(cells[source])) draft.declared.push(draft.codes.ofText(sources + cells[source]));
      if (!isMissing(cells[target])) draft.declared.push(draft.codes.ofText(targets + cells[target]));
      incomplete.add(row.line);
      return;
    }
    if (file.isSheet) for (const column of [source, target, weight]) refuseErrorCell(table, row, column, options);
    if (!cells[source] || !cells[target]) {
      throw file.error(row.line, `the ${cells[source] ? 'target' : 'source'} is empty.`, row.text);
    }
    weights?.add(row);
    draft.addEdge(draft.codes.ofText(sources + cells[source]), draft.codes.ofText(targets + cells[target]));
    for (const [column, values] of others) values.push(cells[column] === options.missing ? '' : cells[column]);
  };
  const shape = {
    separator: file.separator,
    width: table.width,
    header: table.header?.cells ?? [],
    source,
    target,
    weight,
    others: [...others.keys()],
    missing: options.missing,
    prefixes: draft.prefixes,
  };
  const shortcuts = weights?.decimalComma ? {} : shortcutsFor(shape, { draft, weights: weights?.values, others });
  draft.notes.push(...(await table.read(addRow, draft.badLines, shortcuts)));
  if (!table.header && options.header === undefined && countsEnd === undefined) questionFirstRow(table, draft);
  const unevenNotes = uneven.notes(
    `Read a row with more or fewer fields than the first, whose width is ${table.width}`,
    file,
  );
  if (unevenNotes.length > 0) draft.detected.irregularity = 'has rows of different lengths';
  draft.notes.push(...unevenNotes, ...incomplete.notes('Read a row with a missing end as a vertex and no edge', file));

  if (weights) draft.edgeFields.push(...weights.fields(draft.notes));
  checkEdges(table, [source, target], options, draft);
  const taken = ['weight', ...draft.edgeFields.map((field) => field.name)];
  for (const field of table.fields(others, taken, draft.notes)) draft.edgeFields.push(field);
  if (options.directed !== false) readDirection(table, draft, options);
}

/**
 * Whether rows may differ in length, as they do where each ends in a list of tags. The user says so by naming the ends.
 * The rows show it if words follow two numbers, since an adjacency list would go on with numbers.
 */
function hasTrailingLists({ sample }: RowSource, { source, target }: ReadSettings): boolean {
  if (source !== undefined && target !== undefined) return true;
  const isTagged = ({ cells }: Row): boolean =>
    cells.length > 2 && PLAIN_INTEGER.test(cells[0]) && PLAIN_INTEGER.test(cells[1]) && /^[#@]?\p{L}/u.test(cells[2]);
  return sample.some(({ cells }) => cells.length !== sample[0].cells.length) && sample.every(isTagged);
}

/** Pads a short row. The surplus of a long one joins its last column, unless that is an end or the weight. */
function fitted(cells: readonly string[], width: number, lastUsed: number, separator = ' '): string[] {
  const even = Array.from({ length: width }, (_, column) => cells[column] ?? '');
  if (width - 1 > lastUsed) even[width - 1] = cells.slice(width - 1, filledWidth(cells)).join(separator);
  return even;
}

function refuseErrorCell(
  { file }: Table,
  { cells, line, text }: Row,
  column: number | undefined,
  { missing }: ReadSettings,
): void {
  if (column === undefined || cells[column] === missing || !/^#(?:N\/A|[A-Z/0]+[!?])$/.test(cells[column])) return;
  const letters = (at: number): string =>
    at < 0 ? '' : letters(Math.floor(at / 26) - 1) + String.fromCharCode(65 + (at % 26));
  throw file.error(line, `cell ${letters(column)}${line} holds the error ${cells[column]}.`, text);
}

function openingComments({ file, rows }: Table): readonly string[] {
  return file.lines.slice(0, (rows[0]?.line ?? 1) - 1);
}

/** What to call the two kinds of vertex, if there are two. KONECT says so in a comment, and Neo4j with id spaces. */
function modeNames(table: Table, ends: Ends, { twoMode }: ReadSettings): [string, string] | undefined {
  const [from, to] = ends.map((column) => declaredColumn(table.header?.cells[column] ?? ''));
  if (twoMode === false) return undefined;
  if (from.idSpace && to.idSpace && from.idSpace !== to.idSpace) return [from.idSpace, to.idSpace];
  if (!twoMode && !openingComments(table).some((line) => /^%\s*bip\b/.test(line))) return undefined;
  const named = from.name && to.name && from.name !== to.name && !`${from.name}${to.name}`.includes(':');
  return named ? [from.name, to.name] : ['source', 'target'];
}

/** Words in a first row are an edge if another edge names one of them. Otherwise they may as well be a header. */
function questionFirstRow({ file, rows }: Table, draft: GraphDraft): void {
  const [first, second] = rows;
  if (!first || first.cells.some(looksNumeric)) return;
  const pages = draft.ends.pages();
  const [source, target] = pages[0] ?? [];
  if (pages.some((page, i) => page.includes(source, i === 0 ? 2 : 0) || page.includes(target, i === 0 ? 2 : 0))) return;
  // Single letters, and codes such as `n1` above `n3`, are ids far more often than column names.
  const isCode = (cell: string, column: number): boolean =>
    cell.length === 1 || (/\d/.test(cell) && /\d/.test(second.cells[column] ?? ''));
  // A few lines typed with spaces rarely have a header.
  const isTyped =
    file.separator === ' ' && rows.length < 10 && !first.cells.some((cell) => ROLE_NAME.test(nameKey(cell)));
  if (!second || isTyped || first.cells.every(isCode)) {
    draft.notes.push(
      message`The first row (${file.where(first.line)}) is read as an edge. If it is a header, ${{ use: { header: true } }}.`,
    );
    return;
  }
  const reason = message`cannot tell whether this is a header or an edge. ${{ advice: 'sayWhetherHeader' }}`;
  throw new ReadError(reason, {
    place: file.error(first.line, reason, first.text).place,
    question: {
      about: 'header',
      text: 'Is the first row a header or an edge?',
      choices: [
        { label: 'A header', options: { header: true } },
        { label: 'An edge', options: { header: false } },
      ],
    },
  });
}

/** Gephi states direction in a Type column, other tools in one called Directed, SNAP and KONECT in a comment. */
function readDirection(table: Table, draft: GraphDraft, options: ReadSettings): void {
  for (const { key, yes, no } of DIRECTION_COLUMNS) {
    const field = draft.edgeFields.find(({ name }) => nameKey(name) === key);
    const values: ArrayLike<unknown> = field?.values ?? [];
    const says = (words: readonly string[], edge: number): boolean =>
      words.includes(String(values[edge]).toLowerCase());
    const count = (words: readonly string[]): number =>
      Array.from(values).filter((_, edge) => says(words, edge)).length;
    const undirected = count(no);
    if (undirected > 0 && undirected < values.length) {
      draft.isUndirected = (edge) => says(no, edge);
      return;
    }
    if (options.directed === undefined && values.length > 0 && (undirected > 0 || count(yes) === values.length)) {
      draft.directed = undirected === 0;
      draft.notes.push(`The graph is ${draft.directed ? 'directed' : 'undirected'}, as column "${field?.name}" says.`);
      return;
    }
  }
  if (options.directed !== undefined) return;
  draft.directed = table.file.directed;
  const comments = openingComments(table);
  const at = comments.findIndex((line) => /^(?:#\s*(?:un)?directed\b|%\s*a?sym\b)/i.test(line));
  if (at < 0) return;
  draft.directed = /^.\s*(?:directed|asym)/i.test(comments[at]);
  draft.notes.push(
    `The graph is ${draft.directed ? 'directed' : 'undirected'}, as the comment on line ${at + 1} says.`,
  );
}
