// The columns of a result that the executors write. No executor sees the whole result, so each first
// reports the fields and types in its own part.

import { formatValue } from '../../../engine/values/format.ts';
import { isObject, kindOf } from '../../../engine/values/kinds.ts';
import { freeName } from '../../../formats/columns/free-name.ts';
import { writeCsv } from '../../../formats/write/csv.ts';
import { fromWire, type Wire } from './wire.ts';

type CellType = 'number' | 'boolean' | 'text';

/** The types met so far: of whole values, and of each field of the records. Only nulls leave a type `null`. */
export class Shape {
  private whole: CellType | null = null;
  private hasOthers = false;
  private hasRecords = false;
  private readonly fields = new Map<string, CellType | null>();

  measure(value: unknown): void {
    this.whole = joined(this.whole, typeOf(value));
    if (isObject(value) && kindOf(value) === 'record') {
      this.hasRecords = true;
      for (const [name, cell] of Object.entries(value)) this.addField(name, typeOf(cell));
    } else if (value !== null && value !== undefined) this.hasOthers = true;
  }

  toJSON(): ShapeJson {
    return [this.whole, this.hasOthers, this.hasRecords, [...this.fields]];
  }

  add([whole, hasOthers, hasRecords, fields]: ShapeJson): this {
    this.whole = joined(this.whole, whole);
    this.hasOthers ||= hasOthers;
    this.hasRecords ||= hasRecords;
    for (const [name, type] of fields) this.addField(name, type);
    return this;
  }

  /** One column per field where the values are records, and otherwise one named `value`. */
  table(): ResultTable {
    const byField = this.hasRecords && !this.hasOthers;
    const typed: [string, CellType | null][] = byField ? [...this.fields] : [['value', this.whole]];
    const taken = new Set(['id']);
    const columns = typed.map(([name, type]) => ({ name: freeName(name, taken), type: type ?? 'text' }));
    const names = ['id', ...columns.map(({ name }) => name)];
    const rowOf = (id: Wire, wire: Wire): unknown[] => {
      const value = fromWire(wire) as Record<string, unknown> | null | undefined;
      const cellOf = (name: string): unknown => (value && Object.hasOwn(value, name) ? value[name] : null);
      return [fromWire(id), ...(byField ? typed.map(([name]) => cellOf(name)) : [value])];
    };
    const csv = (cells: readonly unknown[], verbatim: boolean): string => {
      const unnamed = cells.map((cell) => ({ name: '', values: [cell] }));
      return [...writeCsv(unnamed, 1, { verbatim })][1].slice(0, -1);
    };
    return {
      columns,
      header: (verbatim) => csv(names, verbatim),
      line: (id, value, verbatim) => csv(rowOf(id, value), verbatim),
      cells: (id, value) =>
        rowOf(id, value).map((cell, at) =>
          typeOf(cell) !== null && (at === 0 || columns[at - 1].type === 'text') ? formatValue(cell) : cell,
        ),
    };
  }

  private addField(name: string, type: CellType | null): void {
    this.fields.set(name, joined(this.fields.get(name) ?? null, type));
  }
}

export type ShapeJson = [CellType | null, boolean, boolean, [string, CellType | null][]];

export interface ResultTable {
  readonly columns: readonly { readonly name: string; readonly type: CellType }[];
  header(verbatim: boolean): string;
  line(id: Wire, value: Wire, verbatim: boolean): string;
  /** The id as text, and then a cell of each column's type. */
  cells(id: Wire, value: Wire): unknown[];
}

function typeOf(cell: unknown): CellType | null {
  if (cell === null || cell === undefined) return null;
  return typeof cell === 'number' ? 'number' : typeof cell === 'boolean' ? 'boolean' : 'text';
}

function joined(a: CellType | null, b: CellType | null): CellType | null {
  return a === null || b === null || a === b ? (a ?? b) : 'text';
}
