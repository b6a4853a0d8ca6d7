import { SuperstepError } from './errors.ts';
import type { IdColumn, VertexId } from './graph-data.ts';
import { formatValue } from './values/format.ts';

const plainInteger = /^(0|-?[1-9]\d*)$/;

/** The position of an id, or -1. A number finds the equal bigint, and the other way round. */
export function positionOf(ids: IdColumn, id: unknown): number {
  const comparable =
    typeof ids[0] === 'string' ? typeof id === 'string' : typeof id === 'number' || typeof id === 'bigint';
  if (!comparable || Number.isNaN(id)) return -1;
  let low = 0;
  let high = ids.length - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const order = compareIds(ids[middle], id as VertexId);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** The position of the id that a user typed, or -1. */
export function findId(ids: IdColumn, text: string): number {
  if (typeof ids[0] === 'string') return positionOf(ids, text);
  return plainInteger.test(text) ? positionOf(ids, BigInt(text)) : -1;
}

export function compareIds(a: VertexId, b: VertexId): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function checkId(id: unknown): VertexId {
  if (typeof id === 'string') return id;
  // Adding zero turns -0 into 0.
  if (typeof id === 'number' && Number.isSafeInteger(id)) return id + 0;
  if (typeof id === 'bigint' && BigInt.asIntN(64, id) === id) return id;
  throw new SuperstepError(
    `${formatValue(id)} is not a vertex id. Use a whole number within ±2^53, a bigint within 64 bits, or a string.`,
  );
}

/** Sorts distinct ids into a column. They must be of one kind. */
export function toIdColumn(distinct: readonly VertexId[]): IdColumn {
  const [first = 0] = distinct;
  const other = distinct.find((id) => typeof id !== typeof first);
  if (other !== undefined) {
    throw new SuperstepError(
      `A graph has one kind of id, but ${first} is a ${typeof first} and ${other} is a ${typeof other}.`,
    );
  }
  if (typeof first === 'number') return Float64Array.from(distinct as number[]).sort();
  if (typeof first === 'bigint') return BigInt64Array.from(distinct as bigint[]).sort();
  return (distinct as string[]).toSorted();
}
