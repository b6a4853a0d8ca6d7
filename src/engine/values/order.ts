import { SuperstepError } from '../errors.ts';
import { formatValue } from './format.ts';

/** What can be sorted. Arrays compare element by element, like Scala's tuples. */
export type SortKey = number | bigint | string | boolean | readonly SortKey[];

export function compareKeys(a: SortKey, b: SortKey): number {
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let i = 0; i < Math.min(a.length, b.length); i++) {
      const order = compareKeys(a[i], b[i]);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  }
  const family = familyOf(a);
  if (family === undefined || family !== familyOf(b)) {
    throw new SuperstepError(
      `${formatValue(a)} and ${formatValue(b)} have no order. Sort by numbers, strings, booleans or arrays of them.`,
    );
  }
  // NaN sorts last, as on the JVM.
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

function familyOf(key: unknown): string | undefined {
  if (typeof key === 'number' || typeof key === 'bigint') return 'number';
  return typeof key === 'string' || typeof key === 'boolean' ? typeof key : undefined;
}
