import { SuperstepError } from '../../../engine/errors.ts';
import { Elements } from '../elements.ts';
import { excerpt } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { plural } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import type { RowSource } from '../tables/row-source.ts';
import { idsBehindRNames, isMatrixUnderCount } from '../tables/shapes.ts';
import { countTitles } from '../tables/table-top.ts';
import { looksNumeric, parseNumber, usesDecimalComma } from '../text/numbers.ts';
import { filledWidth, type Row } from '../text/rows.ts';
import { SAMPLE_ROWS } from '../text/text-file.ts';

/** An entry that is not zero or empty is an edge from its row to its column. Without names, ids count from 0. */
export async function readMatrix(file: RowSource, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const { start, rowsNamed, columns, rowIds } = isMatrixUnderCount(file)
    ? await layoutUnderCount(file)
    : layoutOf(file, options);
  const columnIds = new Set(columns);
  if (columnIds.size < columns.length || columnIds.has('')) {
    throw new SuperstepError(`${file.name}: every column of a matrix needs a name of its own.`);
  }
  const isTwoMode = options.twoMode ?? !isSquare(rowIds, columnIds, rowsNamed);
  const [rowPrefix, columnPrefix] = isTwoMode ? draft.keepModesApart('row', 'column') : ['', ''];
  const elements = new Elements(file, draft, options);
  const decimalComma = file.sample.some(({ cells }) => usesDecimalComma(cells, file.separator));
  /** In an undirected graph, the entries whose mirror image has not come yet. */
  const unmatched = options.directed === false && !isTwoMode ? new Map<string, number>() : undefined;
  const seen = new Set<string>();
  let [rowCount, mirrored] = [0, 0];

  const readRow = ({ cells, line, text }: Row): void => {
    const id = rowsNamed ? cells[0] : (columns[rowCount] ?? String(rowCount));
    rowCount++;
    const entries = rowsNamed ? cells.slice(1) : cells;
    if (entries.length < columns.length || filledWidth(entries) > columns.length) {
      throw file.error(
        line,
        `found ${plural(entries.length, 'entry', 'entries')}, but the matrix has ${plural(columns.length, 'column')}.`,
        text,
      );
    }
    if (!id || seen.has(id)) throw file.error(line, 'every row of a matrix needs a name of its own.', text);
    const weights = entries.map((entry) => (entry === '' ? 0 : parseNumber(entry, decimalComma)));
    const bad = weights.findIndex(Number.isNaN);
    if (bad >= 0) throw file.error(line, `the entry "${excerpt(entries[bad])}" is not a finite number.`, text);
    seen.add(id);
    draft.declared.push(draft.codes.ofText(rowPrefix + id));
    weights.forEach((weight, column) => {
      if (weight === 0) return;
      if (unmatched?.get(`${columns[column]}\0${id}`) === weight) {
        mirrored++;
      } else {
        unmatched?.set(`${id}\0${columns[column]}`, weight);
        elements.edge(rowPrefix + id, columnPrefix + columns[column], line, [['weight', weight]]);
      }
    });
  };
  await file.read({
    row: (row) => (row.line < start ? undefined : draft.badLines.attempt(() => readRow(row))),
    fault: (error) => draft.badLines.reject(error),
  });
  for (const id of columns) draft.declared.push(draft.codes.ofText(columnPrefix + id));
  draft.notes.push('Each entry of the matrix that is not 0 is an edge from its row to its column.');
  if (!rowsNamed) draft.notes.push('The rows have no names, so they are numbered from 0 or named after the columns.');
  if (mirrored > 0) draft.notes.push(`Kept one copy of ${plural(mirrored, 'edge')} listed from both ends.`);
  elements.finish();
}

interface MatrixLayout {
  /** The first line with entries. */
  readonly start: number;
  readonly rowsNamed: boolean;
  readonly columns: readonly string[];
  /** Those of the sample. */
  readonly rowIds: readonly string[];
}

/** Where the rows start with ids, the columns are those same vertices, which takes a pass over all rows to learn. */
async function layoutUnderCount(file: RowSource): Promise<MatrixLayout> {
  const [top, { line: start, cells }] = file.sample;
  const count = Number(top.cells[0]);
  const rowsNamed = cells.length > count;
  const ids: string[] = [];
  if (rowsNamed) await file.read({ row: (row) => (row.line < start ? undefined : ids.push(row.cells[0])) });
  if (rowsNamed && ids.length !== count && !file.isCut?.())
    throw file.error(top.line, `this line declares ${plural(count, 'row')}, but the file has ${ids.length}.`);
  const columns = Array.from({ length: count }, (_, at) => ids[at] ?? (rowsNamed ? `column${at + 1}` : String(at)));
  return { start, rowsNamed, columns, rowIds: rowsNamed ? ids : columns };
}

function layoutOf(file: RowSource, options: ReadSettings): MatrixLayout {
  const body = file.sample.slice(file.names ? 0 : countTitles(file));
  const top = file.names ?? body[0]?.cells ?? [];
  // Under a named corner, numbers name the columns only if they also name the rows.
  const isWords = top[0] === '' || top.slice(1).some((cell) => cell !== '' && !looksNumeric(cell));
  const namesRows = !looksNumeric(top[0] ?? '') && body.slice(1).every(({ cells }) => top.indexOf(cells[0]) > 0);
  // pandas numbers the columns from 0.
  const isNumbered =
    top.length > 2 &&
    body.length > Math.min(top.length, SAMPLE_ROWS - 1) &&
    top.every((cell, at) => cell === String(at));
  const hasHeader =
    file.names !== undefined ||
    (options.header ?? (isWords || namesRows || isNumbered || top.length < (body[1]?.cells.length ?? 0)));
  const rows = hasHeader && !file.names ? body.slice(1) : body;
  // R writes no corner above the names of the rows.
  const lacksCorner = hasHeader && top.length === (rows[0]?.cells.length ?? 0) - 1;
  const names = top.slice(0, filledWidth(top));
  const rowsNamed =
    lacksCorner ||
    (hasHeader && (top[0] === '' || (!isNumbered && rows.every(({ cells }) => names.indexOf(cells[0]) > 0)))) ||
    rows.some(({ cells }) => cells[0] !== '' && !looksNumeric(cells[0])) ||
    (!hasHeader && rows.length > 2 && rows.length + 1 === names.length && startDifferently(rows));
  const entries = names.slice(rowsNamed && !lacksCorner ? 1 : 0);
  const rowIds = rows.map(({ cells }) => cells[0]);
  const unnamed = rowsNamed && rows.length === entries.length ? rowIds : entries.map((_, column) => String(column));
  return {
    start: rows[0]?.line ?? Number.POSITIVE_INFINITY,
    rowsNamed,
    columns: hasHeader ? ((rowsNamed ? idsBehindRNames(entries, rowIds) : undefined) ?? entries) : unnamed,
    rowIds,
  };
}

function startDifferently(rows: readonly Row[]): boolean {
  return new Set(rows.map(({ cells }) => cells[0])).size === rows.length;
}

function isSquare(rowIds: readonly string[], columnIds: ReadonlySet<string>, rowsNamed: boolean): boolean {
  const isWhole = rowIds.length < SAMPLE_ROWS - 1;
  return rowsNamed ? rowIds.every((id) => columnIds.has(id)) : !isWhole || rowIds.length === columnIds.size;
}
