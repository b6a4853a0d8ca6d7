import type { Field, IdColumn } from '../engine/graph-data.ts';
import { PagedArray } from './columns/paged-array.ts';
import type { GraphDraft } from './graph-draft.ts';
import { plural } from './notes.ts';
import { columnsNamed, ID_NAME } from './tables/column-names.ts';
import { findHeader, standsOverNumbers, Table } from './tables/table.ts';
import { looksNumeric } from './text/numbers.ts';
import { filledWidth, sampleRows } from './text/rows.ts';
import { detectSeparator } from './text/separator.ts';
import { excerpt, type TextFile } from './text/text-file.ts';

/** One vertex a row. Call it after the edges are read: their ids help to tell a header from a vertex. */
export async function readVertexTable(file: TextFile, draft: GraphDraft): Promise<void> {
  const table = detectTable(file, draft);
  const idColumn = table.header ? chooseIdColumn(table, draft) : 0;
  const codes = new PagedArray<Int32Array>(Int32Array);
  const lines = new PagedArray<Int32Array>(Int32Array);
  const columns = new Map<number, string[]>();
  for (const column of table.names.keys()) if (column !== idColumn) columns.set(column, []);

  const notes = await table.read((row) => {
    const width = filledWidth(row.cells);
    if (table.header && width > table.width) throw table.wrongWidth(row);
    if (!row.cells[idColumn]) throw file.error(row.line, 'the id is empty.', row.text);
    for (let column = columns.size + 1; column < width; column++) columns.set(column, new Array(codes.length).fill(''));
    for (const [column, cells] of columns) cells.push(row.cells[column] ?? '');
    codes.push(draft.codes.ofText(row.cells[idColumn]));
    lines.push(row.line);
  });
  const header = table.header ? `Line ${table.header.line} is the header` : 'There is no header';
  notes.unshift(`${header}, and ids come from ${table.describe(idColumn)}.`);

  const join = (ids: IdColumn, positions: Int32Array): Field[] => {
    const lineOf = lines.toShared();
    const rowOf = new Int32Array(ids.length).fill(-1);
    positions.forEach((position, row) => {
      const earlier = rowOf[position];
      if (earlier < 0) rowOf[position] = row;
      else if ([...columns.values()].some((cells) => cells[row] !== cells[earlier])) {
        const id = excerpt(String(ids[position]));
        throw file.error(lineOf[row], `vertex "${id}" is already on line ${lineOf[earlier]}, with other values.`);
      }
    });
    const missing = rowOf.reduce((count, row) => count + (row < 0 ? 1 : 0), 0);
    if (missing > 0) {
      const example = excerpt(String(ids[rowOf.indexOf(-1)]));
      notes.push(
        `It has no row for ${plural(missing, 'vertex', 'vertices')} that the edges name, such as "${example}".`,
      );
    }
    const repeated = positions.length - (ids.length - missing);
    if (repeated > 0) notes.push(`Skipped ${plural(repeated, 'repeated row')}.`);
    for (const [column, cells] of columns)
      columns.set(
        column,
        Array.from(rowOf, (row) => (row < 0 ? '' : cells[row])),
      );
    const fields = table.fields(columns, [], notes);
    draft.notes.push(...notes.map((note) => `${file.name}: ${note}`));
    return fields;
  };
  draft.vertexTable = { codes, join };
}

function detectTable(file: TextFile, draft: GraphDraft): Table {
  let separator = detectSeparator(file);
  // In a list of bare names, a space is part of the name.
  const lines = file.dataSample.map((line) => line.trim());
  if (separator === ' ' && lines.some((line) => /\s/.test(line) && draft.codes.texts.has(line))) separator = '\t';

  const sample = sampleRows(file, separator);
  const isVertex = (cell: string): boolean => looksNumeric(cell) || draft.codes.texts.has(cell);
  let header = findHeader(
    file,
    separator,
    sample,
    (cells) => !isVertex(cells[0]) && columnsNamed(cells, ID_NAME).length > 0,
  );
  if (!header && sample.length > 0 && !sample[0].cells.some(isVertex)) {
    const [first, ...below] = sample;
    if (first.cells.length > 1 || standsOverNumbers(first, below) || /^(?:name|label)$/i.test(first.cells[0]))
      header = first;
  }
  return new Table(file, separator, sample, header);
}

/** The column called `id`, or the first. Where edges name vertices in words, another that alone holds those words. */
function chooseIdColumn(table: Table, draft: GraphDraft): number {
  const usual = columnsNamed(table.names, ID_NAME)[0] ?? 0;
  const matching = [...table.names.keys()].filter((column) =>
    table.sampleOf(column).some((cell) => draft.codes.texts.has(cell)),
  );
  return matching.length === 1 ? matching[0] : usual;
}
