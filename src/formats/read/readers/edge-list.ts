import { ReadError } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { message } from '../message.ts';
import type { ReadSettings } from '../read-options.ts';
import { declaredColumn, type Ends, nameKey, ROLE_NAME } from '../tables/column-names.ts';
import { ADJACENCY_ADVICE, detectEdgeLayout, oneField, otherColumns } from '../tables/edge-layout.ts';
import { EdgeScanner } from '../tables/edge-scanner.ts';
import type { RowSource } from '../tables/row-source.ts';
import { Table } from '../tables/table.ts';
import { edgeTableTop } from '../tables/table-top.ts';
import { WeightColumn } from '../tables/weight-column.ts';
import { looksNumeric } from '../text/numbers.ts';
import { filledWidth, type Row } from '../text/rows.ts';

/** One edge a row: a source, a target, perhaps a weight, and any further columns. */
export async function readEdgeList(file: RowSource, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const table = new Table(file, edgeTableTop(file, options), draft.badLines.skipping);
  draft.detected.table = table;
  const { source, target, weight, notes } = detectEdgeLayout(table, options);
  Object.assign(draft.detected, { source, target, weight });
  draft.notes.push(...notes);
  const modes = modeNames(table, [source, target], options);
  const [sources, targets] = modes ? draft.keepModesApart(...modes) : ['', ''];
  const weights = weight === undefined ? undefined : new WeightColumn(table, weight);
  const others = new Map(
    otherColumns(table, [source, target, weight]).map((column): [number, string[]] => [column, []]),
  );
  const widthAdvice = table.header ? '' : ADJACENCY_ADVICE;

  const addRow = (row: Row): void => {
    const { cells } = row;
    if (cells.length === 1) throw oneField(table, row);
    if (cells.length < table.width || filledWidth(cells) > table.width) throw table.wrongWidth(row, widthAdvice);
    if (!cells[source] || !cells[target]) {
      throw file.error(row.line, `the ${cells[source] ? 'target' : 'source'} is empty.`, row.text);
    }
    weights?.add(row);
    draft.addEdge(draft.codes.ofText(sources + cells[source]), draft.codes.ofText(targets + cells[target]));
    for (const [column, values] of others) values.push(cells[column]);
  };
  const plain = table.width > 0 && source === 0 && target === 1 && others.size === 0 && !weights?.decimalComma;
  const scanner =
    plain && !modes && file.separator ? new EdgeScanner(draft, file.separator, weights?.values) : undefined;
  draft.notes.push(...(await table.read(addRow, draft.badLines, scanner?.scan.bind(scanner))));
  if (!table.header && options.header === undefined) questionFirstRow(table, draft);

  if (weights) draft.edgeFields.push(...weights.fields(draft.notes));
  const taken = ['weight', ...draft.edgeFields.map((field) => field.name)];
  for (const field of table.fields(others, taken, draft.notes)) draft.edgeFields.push(field);
  if (options.directed === undefined) readDirection(table, draft);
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
function readDirection(table: Table, draft: GraphDraft): void {
  for (const [key, yes, no] of [
    ['type', 'directed', 'undirected'],
    ['directed', 'true', 'false'],
  ]) {
    const field = draft.edgeFields.find(({ name }) => nameKey(name) === key);
    const stated = new Set<string>();
    for (const value of field?.values ?? []) if (stated.add(String(value).toLowerCase()).size > 2) break;
    if (stated.size === 1 && (stated.has(yes) || stated.has(no))) {
      draft.directed = stated.has(yes);
      draft.notes.push(`The graph is ${draft.directed ? 'directed' : 'undirected'}, as column "${field?.name}" says.`);
      return;
    }
    if (stated.has(no)) {
      draft.notes.push(
        `Column "${field?.name}" calls only some edges undirected, but a graph is all one or the other.`,
      );
      return;
    }
  }
  const comments = openingComments(table);
  const at = comments.findIndex((line) => /^(?:#\s*(?:un)?directed\b|%\s*a?sym\b)/i.test(line));
  if (at < 0) return;
  draft.directed = /^.\s*(?:directed|asym)/i.test(comments[at]);
  draft.notes.push(
    `The graph is ${draft.directed ? 'directed' : 'undirected'}, as the comment on line ${at + 1} says.`,
  );
}
