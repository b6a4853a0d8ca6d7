import { formatValue } from '../../engine/values/format.ts';
import { isObject, kindOf } from '../../engine/values/kinds.ts';

/** The fields, entries or items of a value, by name. A plain value has none. */
export function partsOf(value: unknown): (readonly [string, unknown])[] {
  if (!isObject(value)) return [];
  if (value instanceof Map) return Array.from(value, ([key, item]) => [formatValue(key), item]);
  if (kindOf(value) === 'record') return Object.entries(value);
  return Symbol.iterator in value ? Array.from(value as Iterable<unknown>, (item, place) => [String(place), item]) : [];
}
