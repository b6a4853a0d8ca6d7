import { checkCount, LIMITS } from '../../limits.ts';
import { isLiteralObject, LINE, type Literal, parseJsonFile } from '../syntax/literal.ts';
import type { Row } from '../text/rows.ts';
import { SAMPLE_ROWS, type TextFile } from '../text/text-file.ts';
import { type CellKind, cellText, type RowSource, rowOf, withoutLines } from './row-source.ts';

/** A list of objects or of lists, JSON Lines as Spark writes them, or a table in one of pandas' layouts. */
export async function jsonRows(file: TextFile): Promise<RowSource> {
  const values = await parseJsonFile(file);
  const [only] = values;
  const isList = values.length === 1 && Array.isArray(only) && only.every((item) => typeof item === 'object');
  const records = isList ? only : ((values.length === 1 ? pandasRecords(only) : undefined) ?? values);
  const areObjects = records.length > 0 && records.every(isLiteralObject);

  const kinds = new Map<string, CellKind>();
  for (const record of areObjects ? records : []) {
    for (const [name, value] of Object.entries(record)) {
      const isText = typeof value === 'string' && !/^-?Infinity$/.test(value);
      kinds.set(name, isText ? 'text' : kinds.get(name));
    }
    checkCount(file.name, kinds.size, LIMITS.columns, 'columns in a table');
  }
  checkCount(file.name, kinds.size * records.length, LIMITS.cells, 'cells in a JSON table');
  const names = [...kinds.keys()];
  const rowAt = (record: Literal, at: number): Row => {
    if (!areObjects || !isLiteralObject(record)) return rowOf([record].flat().map(cellText), at + 1);
    const cells = names.map((name) => cellText(Object.hasOwn(record, name) ? record[name] : null));
    return rowOf(cells, record[LINE]);
  };
  const places = areObjects ? { where: file.where.bind(file), error: file.error.bind(file) } : {};
  return {
    ...withoutLines(file.name),
    ...places,
    names: areObjects ? names : undefined,
    kinds: [...kinds.values()],
    sample: records.slice(0, SAMPLE_ROWS).map(rowAt),
    async read(handler) {
      let line = 0;
      records.forEach((record, at) => {
        const row = rowAt(record, at);
        line = row.line;
        handler.row(row);
      });
      return line;
    },
  };
}

/** By default pandas writes an object for each column. Its layout `split` has a list of names and a list of rows. */
function pandasRecords(root: Literal): Literal[] | undefined {
  if (!isLiteralObject(root)) return undefined;
  const recordOf = (cells: readonly (readonly [string, Literal | undefined])[]): Literal => ({
    ...Object.fromEntries(cells),
    [LINE]: root[LINE],
  });
  const { columns, data } = root;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray))
    return data.map((row) => recordOf(columns.map((name, at) => [String(name), row[at]])));
  const byColumn = Object.entries(root).flatMap(([name, cells]) => (isLiteralObject(cells) ? [{ name, cells }] : []));
  if (byColumn.length < 2 || byColumn.length < Object.keys(root).length) return undefined;
  const rows = new Set(byColumn.flatMap(({ cells }) => Object.keys(cells)));
  return Array.from(rows, (row) => recordOf(byColumn.map(({ name, cells }) => [name, cells[row]])));
}
