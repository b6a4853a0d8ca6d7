// Tables that are not edge lists, as their first rows show.
import { looksNumeric } from '../text/numbers.ts';
import { filledWidth, type Row } from '../text/rows.ts';
import { SAMPLE_ROWS } from '../text/text-file.ts';
import { declaredColumn, endColumns, nameKey } from './column-names.ts';
import type { RowSource } from './row-source.ts';
import { countTitles, numberedPairs } from './table-top.ts';

/** The sampled rows below any title, with a format's own column names as the first. */
function bodyOf(file: RowSource): (readonly string[])[] {
  const rows = file.sample.map(({ cells }) => cells);
  return file.names ? [file.names, ...rows] : rows.slice(countTitles(file));
}

/** Square, all numbers, and either zero on the diagonal or nothing but 0 and 1. */
export function isBareMatrix(rows: readonly Row[]): boolean {
  const width = rows[0]?.cells.length ?? 0;
  return (
    (rows.length === width || (width > SAMPLE_ROWS && rows.length > 1)) &&
    rows.every(({ cells }) => cells.length === width && cells.every(looksNumeric)) &&
    (rows.every(({ cells }, i) => Number(cells[i]) === 0) ||
      rows.every(({ cells }) => cells.every((cell) => Number(cell) === 0 || Number(cell) === 1)))
  );
}

/** The first column repeats the first row, or the table is a bare matrix too wide to be an edge list. */
export function isMatrix(file: RowSource): boolean {
  const [top, ...rows] = bodyOf(file);
  if (rows.length < 2) return false;
  const corner = top.length === rows[0].length - 1 ? 0 : 1;
  const labels = new Set(top.slice(corner, filledWidth(top)));
  // A top row of nothing but numbers could as well be the first edge, so it does not count as labels.
  const isLabelled =
    (corner === 0 || !looksNumeric(top[0])) &&
    (rows.length === labels.size || labels.size >= SAMPLE_ROWS - 1) &&
    new Set(rows.map(([label]) => label)).size === rows.length &&
    rows.every(([label, ...cells]) => labels.has(label) && cells.length >= labels.size && cells.some(isEntry));
  return isLabelled || (top.length > 3 && isBareMatrix(file.sample));
}

function isEntry(cell: string): boolean {
  return cell === '' || looksNumeric(cell);
}

/** A node file of Gephi, Neo4j or Gremlin, or a Graphalytics `.v` file. */
export function isVertexTable(file: RowSource): boolean {
  const [top] = bodyOf(file);
  if (/\.v$/i.test(file.name)) return true;
  if (!top || endColumns(top) || numberedPairs(top, file.sample.slice(1)).length > 0) return false;
  const [first, second = ''] = top.map(nameKey);
  return top.some((name) => declaredColumn(name).isId) || (first === 'id' && /^(?:label|name)$/.test(second));
}
