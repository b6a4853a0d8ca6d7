// Tables that are not edge lists, as their first rows show.
import { LIMITS } from '../../limits.ts';
import { looksNumeric } from '../text/numbers.ts';
import { filledWidth, type Row } from '../text/rows.ts';
import { SAMPLE_ROWS } from '../text/text-file.ts';
import { DEFAULT_NAME, declaredColumn, endColumns, nameKey } from './column-names.ts';
import type { RowSource } from './row-source.ts';
import { countTitles, numberedPairs } from './table-top.ts';

/** The sampled rows below any title, with a format's own column names as the first. */
function bodyOf(file: RowSource): (readonly string[])[] {
  const rows = file.sample.map(({ cells }) => cells);
  return file.names ? [file.names, ...rows] : rows.slice(countTitles(file));
}

/** Square, all numbers, and either zero on the diagonal, symmetric, or nothing but 0 and 1. */
export function isBareMatrix(rows: readonly Row[]): boolean {
  const width = rows[0]?.cells.length ?? 0;
  return (
    (rows.length === width || (width > SAMPLE_ROWS && rows.length > 1)) &&
    rows.every(({ cells }) => cells.length === width && cells.every(looksNumeric)) &&
    (rows.every(({ cells }, i) => Number(cells[i]) === 0) ||
      (width > 3 && rows.every(({ cells }, i) => rows.every((other, j) => cells[j] === other.cells[i]))) ||
      isBinary(rows))
  );
}

function isBinary(rows: readonly Row[]): boolean {
  return rows.every(({ cells }) =>
    cells.every((cell) => looksNumeric(cell) && (Number(cell) === 0 || Number(cell) === 1)),
  );
}

/**
 * The ids of a square matrix whose columns are named as R names them: `V1` for the first row, `X7` for a row called 7,
 * and `New.York` for a row called New York. Nothing for any other table.
 */
export function idsBehindRNames(columns: readonly string[], rowIds: readonly string[]): readonly string[] | undefined {
  const mangled = (id: string): string => id.replace(/^(?=[^\p{L}.])/u, 'X').replace(/[^\p{L}\p{N}._]/gu, '.');
  const isWhole = rowIds.length === columns.length;
  if (columns.length < 2 || !(isWhole || (rowIds.length >= SAMPLE_ROWS - 1 && rowIds.length < columns.length)))
    return undefined;
  if (
    columns.every((name, at) => /^[vx]/i.test(name) && name.slice(1) === String(at + 1)) &&
    !rowIds.some((id) => columns.includes(id))
  ) {
    if (rowIds.every((id, at) => id === String(at + 1))) return columns.map((_, at) => String(at + 1));
    return isWhole ? rowIds : undefined;
  }
  return isWhole && rowIds.every((id, at) => mangled(id) === columns[at]) ? rowIds : undefined;
}

/** A number, and then that many rows of that many entries. Stata starts each row with its id. */
export function isMatrixUnderCount({ sample, names }: RowSource): boolean {
  const [top, ...rows] = sample;
  const count = Number(top?.cells[0]);
  if (names || top?.cells.length !== 1 || !(count > 3) || rows.length !== Math.min(count, SAMPLE_ROWS - 1))
    return false;
  const ids = rows[0].cells.length - count;
  if (ids !== 0 && ids !== 1) return false;
  if (!rows.every(({ cells }) => cells.length === count + ids && cells.slice(ids).every(looksNumeric))) return false;
  return count > 6 || isBareMatrix(rows.map((row) => ({ ...row, cells: row.cells.slice(ids) })));
}

/** The first column repeats the first row, or the table is a bare matrix too wide to be an edge list. */
export function isMatrix(file: RowSource): boolean {
  const [top, ...rows] = bodyOf(file);
  if (rows.length < 2) return false;
  if (isMatrixUnderCount(file)) return true;
  const corner = top.length === rows[0].length - 1 ? 0 : 1;
  const labels = new Set(top.slice(corner, filledWidth(top)));
  // A top row of nothing but numbers could as well be the first edge, so it does not count as labels.
  const isLabelled =
    (corner === 0 || !looksNumeric(top[0])) &&
    (rows.length === labels.size || labels.size >= SAMPLE_ROWS - 1) &&
    new Set(rows.map(([label]) => label)).size === rows.length &&
    rows.every(([label, ...cells]) => labels.has(label) && cells.length >= labels.size && cells.some(isEntry));
  if (isLabelled) return true;
  const entries = file.sample.slice(-rows.length);
  const withoutNames = entries.map((row) => ({ ...row, cells: row.cells.slice(1, labels.size + 1) }));
  const ids = idsBehindRNames(
    [...labels],
    rows.map(([label]) => label),
  );
  // Three rows under V1, V2 and V3 may as well be three weighted edges.
  if (ids && labels.size > 2 && isBareMatrix(withoutNames)) return true;
  if (top.length <= 3) return false;
  // Under a header that only numbers the columns, or with no header, it is the entries that show a matrix.
  const isNumbered = top.every(
    (name, at) =>
      DEFAULT_NAME.test(nameKey(name)) && Number(name.replace(/\D/g, '')) === at + Number(!/0$/.test(top[0])),
  );
  if (isNumbered && isBareMatrix(entries)) return true;
  return (
    isBareMatrix(file.sample) ||
    (!file.names && isBinary(file.sample) && rows.every((cells) => cells.length === top.length))
  );
}

function isEntry(cell: string): boolean {
  return cell === '' || looksNumeric(cell);
}

/** A node file of Gephi, Neo4j or Gremlin, or a Graphalytics `.v` file. */
export function isVertexTable(file: RowSource): boolean {
  const [top] = bodyOf(file);
  if (/\.v$/i.test(file.name)) return true;
  if (!top || top.length > LIMITS.columns || endColumns(top) || numberedPairs(top, file.sample.slice(1)).length > 0)
    return false;
  const [first, second = ''] = top.map(nameKey);
  return top.some((name) => declaredColumn(name).isId) || (first === 'id' && /^(?:label|name)$/.test(second));
}
