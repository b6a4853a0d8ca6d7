import { formatValue } from './format.ts';
import { isObject, kindOf } from './kinds.ts';

/** The fields, entries or items of a value, by name. A plain value has none. */
export function partsOf(value: unknown): (readonly [string, unknown])[] {
  if (!isObject(value)) return [];
  if (value instanceof Map) return Array.from(value, ([key, item]) => [formatValue(key), item]);
  if (kindOf(value) === 'record') return Object.entries(value);
  return Symbol.iterator in value ? Array.from(value as Iterable<unknown>, (item, place) => [String(place), item]) : [];
}

/** Stands for the number of entries of a Map, Set or array. */
export const sizeField = '(size)';

/** One part of a value. A plain value, and a record that lacks the field, stand for themselves. */
export function fieldOf(value: unknown, field: string | undefined): unknown {
  if (field === undefined || !isObject(value)) return value;
  if (kindOf(value) === 'record') return field in value ? (value as Record<string, unknown>)[field] : value;
  const parts = partsOf(value);
  return field === sizeField ? parts.length : parts.find(([name]) => name === field)?.[1];
}
