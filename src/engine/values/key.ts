import { isPlainInteger } from '../vertex-ids.ts';
import { copyValue } from './copy.ts';
import { isObject, kindOf } from './kinds.ts';

/** Text that is the same exactly for values of equal content, so tuples and objects can be keys. 7 equals 7n. */
export function keyOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? String(value) : `${value}n`;
  if (!isObject(value)) return String(copyValue(value));
  switch (kindOf(value)) {
    case 'array':
    case 'typed':
      return `[${Array.from(value as ArrayLike<unknown>, keyOf)}]`;
    case 'map':
    case 'set':
      return `(${Array.from(value as Iterable<unknown>, keyOf).sort()})`;
    case 'date':
      return `@${Number(value)}`;
    default:
      return `{${Object.entries(copyValue(value)).map(keyOf).sort()}}`;
  }
}

/** The keys of a join are often ids from different places, so there "7" equals 7 too, alone or in a tuple. */
export function joinKeyOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(joinKeyOf)}]`;
  return keyOf(typeof value === 'string' && isPlainInteger(value) ? BigInt(value) : value);
}

/** FNV-1a, finished with a shift so that the low bits are usable. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}
