import type { Field, FieldValue } from '../../engine/graph-data.ts';
import { sharedArray } from './shared-array.ts';

/** The cells at some rows, where -1 gives an empty one. They are a typed array if all are numbers. */
export function picked(values: ArrayLike<FieldValue>, rows: Int32Array): Field['values'] {
  const isNumeric =
    values instanceof Float64Array ? !rows.includes(-1) : rows.every((row) => typeof values[row] === 'number');
  if (!isNumeric) return Array.from(rows, (row) => (row < 0 ? null : values[row]));
  const numbers = sharedArray(Float64Array, rows.length);
  for (let at = 0; at < rows.length; at++) numbers[at] = values[rows[at]] as number;
  return numbers;
}
