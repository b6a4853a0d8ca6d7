import { isObject, kindOf } from './kinds.ts';

/** The bytes of a value's content: 8 for a number, 2 for a character, 1 for a flag, and the sum for a container. */
export function byteSize(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint' || value instanceof Date) return 8;
  if (typeof value === 'string') return 2 * value.length;
  if (!isObject(value)) return 1;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  let bytes = 0;
  for (const item of kindOf(value) === 'record' ? Object.values(value) : (value as Iterable<unknown>)) {
    bytes += byteSize(item);
  }
  return bytes;
}
