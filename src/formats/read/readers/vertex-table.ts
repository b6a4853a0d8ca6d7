import { SuperstepError } from '../../../engine/errors.ts';
import type { Field, IdColumn } from '../../../engine/graph-data.ts';
import { CellColumn } from '../../columns/cell-column.ts';
import { PagedArray } from '../../columns/paged-array.ts';
import { checkCount, LIMITS } from '../../limits.ts';
import { excerpt } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { aboutFile, plural } from '../notes.ts';
import { columnsNamed, declaredColumn, ID_NAME } from '../tables/column-names.ts';
import { rowOf as headerRow, type RowSource } from '../tables/row-source.ts';
import { Table, type TableTop } from '../tables/table.ts';
import { commentHeader, countTitles, findHeader, standsOverNumbers } from '../tables/table-top.ts';
import { looksNumeric } from '../text/numbers.ts';
import { filledWidth, type Row } from '../text/rows.ts';

/** One vertex a row. Call it after the edges are read: their ids help to tell a header from a vertex. */
export async function readVertexTable(file: RowSource, draft: GraphDraft): Promise<Table> {
  const table = new Table(file, vertexTableTop(file, draft));
  const idColumn = table.header ? chooseIdColumn(table, draft) : 0;
  const prefix = modePrefix(table, idColumn, draft);
  const codes = new PagedArray<Int32Array>(Int32Array);
  const lines = new PagedArray<Int32Array>(Int32Array);
  const columns = new Map<number, string[]>();
  for (const column of table.names.keys()) if (column !== idColumn) columns.set(column, []);

  const addRow = (row: Row): void => {
    const width = filledWidth(row.cells);
    if (table.header && width > table.width) throw table.wrongWidth(row);
    if (!row.cells[idColumn]) throw file.error(row.line, 'the id is empty.', row.text);
    checkCount(file.name, width, LIMITS.columns, 'columns in a table');
    for (let column = columns.size + 1; column < width; column++) columns.set(column, new Array(codes.length).fill(''));
    draft.heap.add(columns.size, row.text.length);
    for (const [column, cells] of columns) cells.push(row.cells[column] ?? '');
    codes.push(draft.codes.ofText(prefix + row.cells[idColumn]));
    lines.push(row.line);
  };
  const notes = await table.read(addRow, draft.badLines);
  const header = table.header ? `The header is ${file.where(table.header.line)}` : 'There is no header';
  notes.unshift(`${file.names ? 'Ids' : `${header}, and ids`} come from ${table.describe(idColumn)}.`);

  const join = (ids: IdColumn, positions: Int32Array): Field[] => {
    const lineOf = lines.toShared();
    const rowOf = new Int32Array(ids.length).fill(-1);
    let repeated = 0;
    positions.forEach((position, row) => {
      const earlier = rowOf[position];
      if (earlier < 0) rowOf[position] = row;
      else if ([...columns.values()].some((cells) => cells[row] !== cells[earlier])) {
        const id = excerpt(String(ids[position]));
        const reason = `vertex "${id}" is already on ${file.where(lineOf[earlier])}, with other values.`;
        draft.badLines.reject(file.error(lineOf[row], reason));
      } else repeated++;
    });
    const missing = rowOf.reduce((count, row) => count + (row < 0 ? 1 : 0), 0);
    if (missing > 0) {
      const example = excerpt(String(ids[rowOf.indexOf(-1)]));
      notes.push(
        `It has no row for ${plural(missing, 'vertex', 'vertices')} that the edges name, such as "${example}".`,
      );
    }
    if (repeated > 0) notes.push(`Skipped ${plural(repeated, 'repeated row')}.`);
    for (const [column, cells] of columns)
      columns.set(
        column,
        Array.from(rowOf, (row) => (row < 0 ? '' : cells[row])),
      );
    const fields = table.fields(
      new Map(Array.from(columns, ([column, cells]) => [column, new CellColumn(draft.heap, cells)])),
      [],
      notes,
    );
    draft.notes.push(...notes.map((note) => aboutFile(file.name, note)));
    return fields;
  };
  draft.detected.vertices = { table, idColumn, columns: [...columns.keys()] };
  draft.vertexTables.push({ codes, join });
  return table;
}

function vertexTableTop(file: RowSource, draft: GraphDraft): TableTop {
  if (file.names) return { header: headerRow(file.names, 0) };
  const isVertex = (cell: string): boolean => looksNumeric(cell) || draft.codes.hasName(cell);
  const header = findHeader(file, (cells) => !isVertex(cells[0]) && idColumns(cells).length > 0);
  if (header) return { header };
  // Netzschleuder writes `# index, name, …`.
  const commented = commentHeader(file);
  if (commented?.cells[0] === 'index' && commented.cells.length > 1) return { header: commented };
  const titles = file.sample.slice(0, countTitles(file));
  // Rows may be short, so one with a vertex's id is no title.
  const hasTitle = draft.ends.length > 0 && !titles.some(({ cells }) => isVertex(cells[0]));
  const [first, ...below] = file.sample.slice(hasTitle ? titles.length : 0);
  const isHeader =
    first &&
    !first.cells.some(isVertex) &&
    (first.cells.length > 1 || standsOverNumbers(first, below) || /^(?:name|label)$/i.test(first.cells[0]));
  return isHeader ? { header: first } : { titleEnd: hasTitle ? titles.at(-1)?.line : 0 };
}

function idColumns(names: readonly string[]): number[] {
  const declared = names.findIndex((name) => declaredColumn(name).isId);
  return declared >= 0 ? [declared] : columnsNamed(names, ID_NAME);
}

/** The column called `id`, or the first. Where edges name vertices in words, another that alone holds those words. */
function chooseIdColumn(table: Table, draft: GraphDraft): number {
  const usual = idColumns(table.names)[0] ?? 0;
  const matching = [...table.names.keys()].filter((column) =>
    table.sampleOf(column).some((cell) => draft.codes.hasName(cell)),
  );
  return matching.length === 1 ? matching[0] : usual;
}

/** In two-mode data a bare id could be of either kind, so the id column must say which. */
function modePrefix(table: Table, idColumn: number, { prefixes }: GraphDraft): string {
  if (!prefixes || table.sampleOf(idColumn).every((id) => prefixes.some((prefix) => id.startsWith(prefix)))) return '';
  const { name, idSpace = name } = declaredColumn(table.nameOf(idColumn));
  const prefix = prefixes.find((candidate) => candidate.toLowerCase() === `${idSpace.toLowerCase()}:`);
  if (prefix) return prefix;
  const [first, second] = prefixes.map((mode) => mode.slice(0, -1));
  throw new SuperstepError(
    `${table.file.name}: the graph has two kinds of vertex. Call the id column "${first}" or "${second}", or write ids such as "${first}:1".`,
  );
}
