import { NamedColumns } from '../engine/algorithms/shared/named-columns.ts';
import { SuperstepError } from '../engine/errors.ts';
import { Graph } from '../engine/graph.ts';
import { lend } from '../engine/runtime/exchange.ts';
import { runtime } from '../engine/runtime/runtime.ts';
import type { VertexIndex } from '../engine/storage/vertex-index.ts';
import { eachVertex, presentSlots, type Vertices } from '../engine/storage/vertices.ts';
import { Table } from '../engine/tables/table.ts';
import { VertexTable } from '../engine/tables/vertex-table.ts';
import { type Column, tabulate } from '../engine/values/column.ts';
import { collectedCopy } from '../engine/values/copy.ts';
import { formatValue } from '../engine/values/format.ts';
import { isObject, kindOf } from '../engine/values/kinds.ts';
import { type PackedValues, packedFormOf } from '../engine/values/packed.ts';
import type { RecordShape, Shape } from '../engine/values/shape.ts';
import { arenaFor } from '../engine/wasm/engine-arena.ts';
import { freeName } from '../formats/columns/free-name.ts';
import type { JobResult, ResultColumn } from './job.ts';

type ResultTable = Pick<JobResult, 'kind' | 'rowCount' | 'columns'>;

/** One vertex partition of a result. */
interface ResultPartition {
  readonly mask: Uint8Array;
  readonly values: Column;
}

/** Brings what a program returned to the leader, as columns. Other workers get nothing. */
export function collectResult(returned: unknown): ResultTable | undefined {
  if (returned instanceof NamedColumns) return collectColumns(returned);
  const table = returned instanceof Graph ? returned.vertices : returned;
  if (table instanceof VertexTable) return collectVertices(table.vertices);
  if (table instanceof Table) return collectRows(table);
  // `top`, `take` and `collect` give arrays, and they are natural last words.
  if (Array.isArray(table)) return collectRows(Table.slice(table, 1));
  const what =
    returned instanceof Promise ? 'a promise. Operators are synchronous: leave out async' : formatValue(returned);
  throw new SuperstepError(`A script must return a graph, a table or an array of rows, but this one returned ${what}.`);
}

function toLeader<Item>(numPartitions: number, partOf: (partition: number) => Item): readonly Item[] | undefined {
  const sent = runtime.eachOwned(numPartitions, (partition) => [partOf(partition)]);
  return runtime.shuffle('hand in the result', sent, 1)[0] as Item[] | undefined;
}

function collectVertices(vertices: Vertices): ResultTable | undefined {
  const { index } = vertices;
  const packed = packedFormOf(vertices.values);
  if (packed && isRecordOfNumbers(packed.shape)) return collectFields(vertices, packed.shape.names, packed);
  const parts = toLeader(index.numPartitions, (owner): ResultPartition => {
    const mask = vertices.masks[owner];
    const own = vertices.values[owner];
    if (own instanceof Float64Array) return { mask, values: lend(own.subarray()) };
    const values = new Array<unknown>(mask.length).fill(0);
    eachVertex(vertices, owner, 'Returning the value', (_id, value, _owner, slot) => {
      values[slot] = collectedCopy(value);
    });
    return { mask, values };
  });
  if (!parts) return undefined;

  const { ids } = index;
  const numbers = everyNumber(index, parts);
  if (numbers) return vertexTable(ids, numbers);
  const isPresent = new Uint8Array(ids.length);
  const isNumeric = parts.every((part) => part.values instanceof Float64Array);
  const all: Column = isNumeric ? new Float64Array(ids.length) : new Array<unknown>(ids.length).fill(0);
  parts.forEach((part, owner) => {
    const members = index.members[owner];
    for (let slot = 0; slot < members.length; slot++) {
      isPresent[members[slot]] = part.mask[slot];
      all[members[slot]] = part.values[slot];
    }
  });
  const present = presentSlots(isPresent);
  const isWhole = present.length === ids.length;
  const values = tabulate(present.length, (row) => all[present[row]]);
  return vertexTable(isWhole ? ids : tabulate(present.length, (row) => ids[present[row]]), values);
}

function collectColumns({ columns }: Pick<NamedColumns, 'columns'>): ResultTable | undefined {
  const tables = columns.map(([, vertices]) => collectVertices(vertices));
  const [first] = tables;
  if (!first) return undefined;
  const taken = new Set<string>();
  const named = columns.map(([name], i) => ({ ...(tables[i] as ResultTable).columns[1], name }));
  return {
    ...first,
    columns: [first.columns[0], ...named].map((column) => ({ ...column, name: freeName(column.name, taken) })),
  };
}

function isRecordOfNumbers(shape: Shape): shape is RecordShape {
  if (shape.kind !== 'record' || shape.form === 'list' || shape.fields.length === 0) return false;
  // JavaScript lists the fields whose names are whole numbers first.
  return shape.fields.every(({ kind }) => kind === 'number') && !shape.names.some((name) => /^\d+$/.test(name));
}

/** Records that lie in columns already are handed in as they are. */
function collectFields(
  vertices: Vertices,
  names: readonly string[],
  { partitions }: PackedValues,
): ResultTable | undefined {
  const field = (at: number): Vertices => ({ ...vertices, values: partitions.map(({ columns }) => columns[at]) });
  const table = collectColumns({ columns: names.map((name, at) => [name, field(at)]) });
  // Without a single record there are no fields to name.
  return table?.rowCount === 0 ? vertexTable(table.columns[0].values, new Float64Array()) : table;
}

/** By dense id, if every vertex is present and holds a number. */
function everyNumber({ ids, members }: VertexIndex, parts: readonly ResultPartition[]): Float64Array | undefined {
  if (!parts.every(({ mask, values }) => values instanceof Float64Array && !mask.includes(0))) return undefined;
  const arena = arenaFor(ids.length);
  const all = arena.numbers(ids.length);
  parts.forEach(({ values }, owner) => {
    arena.loops.assignAt(members[owner], values as Float64Array, values.length, all);
  });
  return all.slice();
}

function vertexTable(ids: ResultColumn['values'], values: Column): ResultTable {
  return { kind: 'vertices', rowCount: values.length, columns: columnsWithIds(ids, values) };
}

function collectRows(table: Table<unknown>): ResultTable | undefined {
  const rows = toLeader(table.numPartitions, (partition) => table.rows(partition).map(collectedCopy))?.flat();
  if (!rows) return undefined;
  const arePairs = rows.every((row) => Array.isArray(row) && row.length === 2);
  const part = (position: number): Column => tabulate(rows.length, (row) => (rows[row] as unknown[])[position]);
  const columns = arePairs ? columnsWithIds(part(0), part(1)) : columnsOf(rows);
  return { kind: 'rows', rowCount: rows.length, columns };
}

/** A field that is called `id` too becomes `id_2`. */
export function columnsWithIds(ids: ResultColumn['values'], values: Column): ResultColumn[] {
  const taken = new Set<string>();
  return [{ name: 'id', values: ids }, ...columnsOf(values)].map((column) => ({
    ...column,
    name: freeName(column.name, taken),
  }));
}

/** One column per field where the values are records, and otherwise one named `value`. */
function columnsOf(values: Column): ResultColumn[] {
  const isRecord = (value: unknown): value is Record<string, unknown> => isObject(value) && kindOf(value) === 'record';
  const whole = [{ name: 'value', values }];
  if (values instanceof Float64Array) return whole;
  if (!values.every((value) => isRecord(value) || value === null || value === undefined)) return whole;
  const records = values as (Record<string, unknown> | null | undefined)[];
  const names = new Set<string>();
  for (const record of records) for (const name of Object.keys(record ?? {})) names.add(name);
  if (names.size === 0 && !records.some(isRecord)) return whole;
  return [...names].map((name) => ({
    name,
    values: tabulate(records.length, (row) =>
      records[row] && Object.hasOwn(records[row], name) ? records[row][name] : null,
    ),
  }));
}
