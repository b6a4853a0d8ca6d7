import { SuperstepError } from './errors.ts';
import type { Field, GraphData } from './graph-data.ts';
import { formatValue } from './values/format.ts';

/** An edge value that has a weight: a number, or a row with the field `weight`. */
export type Weighted = number | { readonly weight: number };

export function weightOf(attr: Weighted): number {
  const weight: unknown = typeof attr === 'number' ? attr : attr?.weight;
  if (typeof weight === 'number' && !Number.isNaN(weight)) return weight;
  throw new SuperstepError(`The edge value ${formatValue(attr)} has no weight. Use a number, or a row with a weight.`);
}

/** The file's column of weights, if it has one. */
export function weightFieldOf({ edgeFields }: Pick<GraphData, 'edgeFields'>): Field | undefined {
  return edgeFields.find(({ name }) => name === 'weight');
}
