import { SuperstepError } from '../engine/errors.ts';
import type { Field, IdColumn } from '../engine/graph-data.ts';
import { positionOf } from '../engine/vertex-ids.ts';
import { picked } from '../formats/columns/picked.ts';
import { excerpt } from '../formats/read/errors.ts';
import type { InputFile, ReadOptions } from '../formats/read/read-options.ts';
import { Reading } from '../formats/read/reading.ts';
import { idsAt, rowsWhere } from './columns.ts';

/** The rows of a table that belong to a graph's vertices. */
export interface JoinedTable {
  readonly ids: IdColumn;
  readonly fields: readonly Field[];
  /** Rows for ids that the graph does not have. */
  readonly unmatched: number;
  readonly notes: readonly string[];
}

export async function readJoinedTable(
  file: InputFile,
  ids: IdColumn,
  options: Pick<ReadOptions, 'skipBadLines' | 'wording'> = {},
): Promise<JoinedTable> {
  const { table, listed, notes } = await new Reading(options, false).readVertices(file, ids);
  const hasRow = new Uint8Array(table.ids.length);
  for (const position of listed) hasRow[position] = 1;
  // One word among numeric ids turns all of the table's ids into text and reorders them, so they are looked up as text.
  const places = Int32Array.from({ length: ids.length }, (_, vertex) => positionOf(table.ids, String(ids[vertex])));
  const matched = rowsWhere(ids.length, (vertex) => hasRow[places[vertex]] === 1);
  if (matched.length === 0) {
    const examples = `Its ids are like "${excerpt(String(table.ids[listed[0]]))}", and the graph's like "${excerpt(String(ids[0]))}".`;
    throw new SuperstepError(`${file.name} has no row for any vertex. ${listed.length > 0 ? examples : ''}`);
  }
  if (table.vertexFields.length === 0) throw new SuperstepError(`${file.name} has no column beside the ids.`);
  const rows = matched.map((vertex) => places[vertex]);
  return {
    ids: idsAt(ids, matched),
    fields: table.vertexFields.map(({ name, values }) => ({ name, values: picked(values, rows) })),
    unmatched: table.ids.length - ids.length,
    notes,
  };
}
