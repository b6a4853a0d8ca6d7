import { checkChoice } from '../checks.ts';

/** A function of two messages, or the name of a common one. */
export type MergeMsg<Msg> = ((a: Msg, b: Msg) => Msg) | 'sum' | 'min' | 'max';

export type Merge = (a: unknown, b: unknown) => unknown;

// They also serve bigints and strings. With numbers, NaN wins from either side, so the order cannot matter.
const reducers = {
  sum: (a: number, b: number): number => a + b,
  min: (a: number, b: number): number => (b < a || Number.isNaN(b) ? b : a),
  max: (a: number, b: number): number => (b > a || Number.isNaN(b) ? b : a),
};

export function mergeOf(mergeMsg: MergeMsg<never> | MergeMsg<unknown>, name = 'mergeMsg'): Merge {
  if (typeof mergeMsg === 'function') return mergeMsg as Merge;
  return reducers[checkChoice(`${name}, unless it is a function,`, mergeMsg, ['sum', 'min', 'max'])] as Merge;
}
