import type { FieldValue } from '../engine/graph-data.ts';
import { type Spread, spreadOf } from './histogram.ts';
import { numbersOf } from './numbers.ts';

export interface ScatterAxis extends Spread {
  /** NaN for a cell that is no number. */
  readonly numbers: Float64Array;
}

export function scatterOf(...columns: ArrayLike<FieldValue>[]): ScatterAxis[] {
  return columns.map((cells) => numbersOf(cells)).map((numbers) => ({ numbers, ...spreadOf(numbers) }));
}
