import type { Field, FieldValue } from '../../engine/graph-data.ts';
import { checkCount, LIMITS } from '../limits.ts';
import { sharedArray } from './shared-array.ts';

/** Columns of typed values, for formats in which each element lists its own properties. */
export class PropertyTable {
  readonly columns = new Map<string, (FieldValue | undefined)[]>();
  private readonly fileName: string;

  constructor(fileName: string) {
    this.fileName = fileName;
  }

  set(row: number, name: string, value: FieldValue): void {
    let column = this.columns.get(name);
    if (!column) {
      column = [];
      this.columns.set(name, column);
      checkCount(this.fileName, this.columns.size, LIMITS.columns, 'different properties');
    }
    column[row] = value;
  }

  /** `rowAt` gives the row to put at each position, or −1 for none. */
  fields(length: number, rowAt: (position: number) => number = (position) => position): Field[] {
    checkCount(this.fileName, length * this.columns.size, LIMITS.cells, 'cells of properties');
    return Array.from(this.columns, ([name, column]) => ({
      name,
      values: ofOneType(Array.from({ length }, (_, position) => column[rowAt(position)] ?? null)),
    }));
  }
}

/** JSON has no other way to write these. */
const NOT_FINITE = new Set<FieldValue>(['Infinity', '-Infinity', 'NaN']);

/** Numbers among bigints become bigints, and any other mixture becomes text. */
function ofOneType(values: FieldValue[]): Field['values'] {
  const all = (test: (value: FieldValue) => boolean): boolean => values.every((value) => value === null || test(value));
  const convert = (to: (value: NonNullable<FieldValue>) => FieldValue): FieldValue[] =>
    values.map((value) => (value === null ? null : to(value)));
  if (all((value) => typeof value === 'number' || NOT_FINITE.has(value))) {
    if (values.includes(null)) return convert(Number);
    const numbers = sharedArray<Float64Array>(Float64Array, values.length);
    for (let i = 0; i < values.length; i++) numbers[i] = Number(values[i]);
    return numbers;
  }
  if (all((value) => typeof value === 'bigint' || Number.isSafeInteger(value))) return convert(BigInt);
  return all((value) => typeof value === 'boolean') ? values : convert(String);
}
