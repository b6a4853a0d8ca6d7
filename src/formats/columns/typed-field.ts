import type { Field, FieldValue } from '../../engine/graph-data.ts';
import { PLAIN_INTEGER, parseNumber } from '../read/text/numbers.ts';
import { sharedArray } from './shared-array.ts';

/** Gives a column of cells the one type that all of them have: number, bigint, boolean, or else text. */
export function typedField(
  name: string,
  cells: readonly string[],
  decimalComma: boolean,
  kind?: 'text' | 'number',
): Field {
  const all = (test: (cell: string) => boolean): boolean => cells.every((cell) => cell === '' || test(cell));
  const convert = (read: (cell: string) => FieldValue): Field => ({
    name,
    values: cells.map((cell) => (cell === '' ? null : read(cell))),
  });

  if (kind === 'text') return convert(String);

  const toNumber = kind === 'number' ? Number : (cell: string): number => exactNumber(cell, decimalComma);
  const values = sharedArray<Float64Array>(Float64Array, cells.length);
  let complete = true;
  const numeric = cells.every((cell, i) => {
    if (cell === '') complete = false;
    else values[i] = toNumber(cell);
    return !Number.isNaN(values[i]);
  });
  if (numeric) return complete ? { name, values } : convert(toNumber);
  if (all((cell) => PLAIN_INTEGER.test(cell))) return convert(BigInt);
  if (all((cell) => /^(?:true|false)$/i.test(cell))) return convert((cell) => cell.toLowerCase() === 'true');
  return convert(String);
}

/** NaN for what a number would spoil: the zeros of a code such as `02134`, or the digits of a long integer. */
export function exactNumber(cell: string, decimalComma: boolean): number {
  if (/^[+-]?0\d/.test(cell)) return Number.NaN;
  // As `superstep run` writes it.
  if (cell === 'Infinity' || cell === '-Infinity') return Number(cell);
  const value = parseNumber(cell, decimalComma);
  return Math.abs(value) > Number.MAX_SAFE_INTEGER && PLAIN_INTEGER.test(cell) ? Number.NaN : value;
}
