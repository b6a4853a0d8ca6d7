import type { Field } from '../../../engine/graph-data.ts';
import { PagedArray } from '../../columns/paged-array.ts';
import { excerpt } from '../errors.ts';
import { message } from '../message.ts';
import { LineTally, type Note, warning } from '../notes.ts';
import { parseNumber, usesDecimalComma } from '../text/numbers.ts';
import type { Row } from '../text/rows.ts';
import { declaredColumn } from './column-names.ts';
import type { Table } from './table.ts';

/** The weights of an edge table. */
export class WeightColumn {
  readonly values = new PagedArray<Float64Array>(Float64Array);
  readonly decimalComma: boolean;
  private readonly table: Table;
  private readonly column: number;
  private readonly missing?: string;
  private readonly empty = new LineTally();
  private readonly commas = new LineTally();

  constructor(table: Table, column: number, missing?: string) {
    this.missing = missing;
    this.table = table;
    this.column = column;
    this.decimalComma = usesDecimalComma(table.sampleOf(column), table.file.separator);
  }

  add({ cells, line, text }: Row): void {
    const cell = cells[this.column] === this.missing ? '' : cells[this.column];
    const hasComma = cell.includes(',');
    const decimalComma = this.decimalComma || (hasComma && usesDecimalComma([cell], this.table.file.separator));
    const value = cell === '' ? 1 : parseNumber(cell, decimalComma);
    if (Number.isNaN(value)) {
      const reason = /^[+-]?\d{1,3}(?:[.,'\s]\d{3})+(?:[.,]\d+)?$/.test(cell)
        ? 'may have a thousands separator. Write weights with a decimal point and no grouping.'
        : message`is not a finite number. Correct it, or choose another column or none ${{ advice: 'asWeight' }}.`;
      throw this.table.file.error(line, message`the weight "${excerpt(cell)}" ${reason}`, text);
    }
    if (cell === '') this.empty.add(line);
    if (hasComma) this.commas.add(line);
    this.values.push(value);
  }

  /** A column such as `cost` also stays under its own name. */
  fields(notes: Note[]): Field[] {
    notes.push(
      ...this.empty.notes('An empty weight counts as 1', this.table.file).map(warning),
      ...this.commas.notes('A comma in a weight is read as a decimal comma', this.table.file),
    );
    const values = this.values.toShared();
    const written = declaredColumn(this.table.header?.cells[this.column] ?? '').name;
    const names = written && written.toLowerCase() !== 'weight' ? ['weight', written] : ['weight'];
    return names.map((name) => ({ name, values }));
  }
}
