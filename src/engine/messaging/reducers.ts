import { checkChoice } from '../checks.ts';
import { atPlace, SuperstepError } from '../errors.ts';
import { formatBriefly } from '../values/format.ts';
import { compareKeys, type SortKey } from '../values/order.ts';

/** A function of two messages, or the name of a common one. */
export type MergeMsg<Msg> = ((a: Msg, b: Msg) => Msg) | 'sum' | 'min' | 'max';

export type Merge = (a: unknown, b: unknown) => unknown;

// With numbers, NaN wins from either side, so the order cannot matter.
const reducers: Record<string, Merge> = {
  sum: (a, b) => (typeof a === 'number' && typeof b === 'number' ? a + b : addOthers(a, b)),
  min: (a, b) =>
    (typeof a === 'number' && typeof b === 'number' ? b < a || Number.isNaN(b) : orderOf('min', b, a) < 0) ? b : a,
  max: (a, b) =>
    (typeof a === 'number' && typeof b === 'number' ? b > a || Number.isNaN(b) : orderOf('max', b, a) > 0) ? b : a,
};

const isList = (value: unknown): value is number[] => Array.isArray(value) || ArrayBuffer.isView(value);

/** JavaScript's `+` would join lists, objects and the text of numbers as text. Lists are added item by item. */
function addOthers(a: unknown, b: unknown): unknown {
  if (isList(a) && isList(b) && a.length === b.length) return a.map((item, at) => reducers.sum(item, b[at]) as number);
  const isNumeric = (value: unknown): boolean =>
    value === null || typeof value === 'number' || typeof value === 'boolean';
  const isWord = (value: unknown): boolean =>
    typeof value === 'string' && (value === '' || Number.isNaN(Number(value)));
  const isBigint = (value: unknown): boolean => typeof value === 'bigint';
  if ([isNumeric, isWord, isBigint].some((isKind) => isKind(a) && isKind(b))) return (a as number) + (b as number);
  throw refusal('sum', 'add', a, b);
}

/** Lists are ordered item by item, like Scala's tuples. */
function orderOf(name: string, a: unknown, b: unknown): number {
  if (a instanceof Date && b instanceof Date) return Number(a) - Number(b);
  try {
    return compareKeys(a as SortKey, b as SortKey);
  } catch {
    throw refusal(name, 'order', b, a);
  }
}

function refusal(name: string, verb: string, a: unknown, b: unknown): SuperstepError {
  return new SuperstepError(
    `'${name}' cannot ${verb} ${formatBriefly(a)} and ${formatBriefly(b)}. Send numbers, or lists of them, or merge with a function: (a, b) => ….`,
  );
}

/** Refuses what a merge gives when it lacks its `return`, or returns the result of `push`. */
export function checkMerged(first: unknown, merged: unknown): void {
  if (merged === undefined && first !== undefined)
    throw new SuperstepError('it returned nothing. A merge that changes its first argument must still return it.');
  if (Array.isArray(first) && merged === first.length)
    throw new SuperstepError(
      'it returned the length of a list, as push does. Write (a, b) => { a.push(...b); return a; }.',
    );
}

export function checkedMerge<Value>(merge: (a: Value, b: Value) => Value): (a: Value, b: Value) => Value {
  return (a, b) => {
    const merged = merge(a, b);
    try {
      checkMerged(a, merged);
    } catch (error) {
      throw atPlace(error, { functionName: 'The merge' });
    }
    return merged;
  };
}

export function mergeOf(mergeMsg: MergeMsg<never> | MergeMsg<unknown>, name = 'mergeMsg'): Merge {
  if (typeof mergeMsg === 'function') return mergeMsg as Merge;
  return reducers[checkChoice(`${name}, unless it is a function,`, mergeMsg, ['sum', 'min', 'max'])];
}
