import { SuperstepError } from './errors.ts';
import type { IdColumn, VertexId } from './graph-data.ts';
import { formatValue } from './values/format.ts';

/** An integer that prints back as it was written: not `007`, `+7` or `-0`. */
export function isPlainInteger(text: string): boolean {
  return /^(?:0|-?[1-9]\d*)$/.test(text);
}

/** The position of an id, or -1. Each of 7, 7n and "7" finds any of them. */
export function positionOf(ids: IdColumn, given: unknown): number {
  const isNumeric = typeof given === 'number' ? !Number.isNaN(given) : typeof given === 'bigint';
  let id = given;
  if (typeof ids[0] === 'string') {
    if (isNumeric) id = String(given);
    else if (typeof given !== 'string') return -1;
  } else if (!isNumeric) {
    if (typeof given !== 'string' || !isPlainInteger(given)) return -1;
    id = BigInt(given);
  }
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

/** Sorts distinct ids into a column of one kind. Kinds may be mixed only as other spellings of the same vertices. */
export function toIdColumn(distinct: readonly VertexId[]): IdColumn {
  const texts = distinct.filter((id) => typeof id === 'string');
  if (texts.length > 0 && texts.length === distinct.length) return texts.sort();
  if (distinct.every((id) => typeof id === 'number')) return Float64Array.from(distinct).sort();
  const name = texts.find((id) => !isPlainInteger(id) || BigInt.asIntN(64, BigInt(id)) !== BigInt(id));
  if (name === undefined) {
    const integers = BigInt64Array.from(new Set(distinct.map(BigInt))).sort();
    const isNumber = (id: VertexId): boolean => typeof id !== 'bigint' && Number.isSafeInteger(Number(id));
    return distinct.every(isNumber) ? Float64Array.from(integers, Number) : integers;
  }
  const known = new Set(texts);
  const other = distinct.find((id) => !known.has(String(id)));
  if (other === undefined) return texts.sort();
  throw new SuperstepError(`A graph has one kind of id, but ${other} is a ${typeof other} and ${name} is a string.`);
}
