import { SuperstepError } from '../errors.ts';
import { formatValue } from './format.ts';
import { kindOf, setField, type TypedArray } from './kinds.ts';

const maxDepth = 500;

/**
 * A deep copy, as a partition on another worker would receive it. Values are copied between partitions of one worker
 * too, so that neither aliasing nor what is refused depends on the number of workers.
 */
export function copyValue<Value>(value: Value): Value {
  return typeof value === 'number' ? value : (copy(value, 0) as Value);
}

/** A copy for the trace, which must never fail a run: what cannot cross becomes its description. */
export function snapshot(value: unknown): unknown {
  try {
    return copyValue(value);
  } catch {
    return formatValue(value);
  }
}

function copy(value: unknown, depth: number): unknown {
  if (typeof value !== 'object') {
    if (typeof value === 'function') refuse(`A function (${value.name || 'anonymous'})`);
    if (typeof value === 'symbol') refuse(`A symbol (${value.description})`);
    return value;
  }
  if (value === null) return value;
  if (depth > maxDepth) refuse(`A value that contains itself, or is nested more than ${maxDepth} deep,`);
  switch (kindOf(value)) {
    case 'array': {
      const items: unknown[] = [];
      for (const item of value as unknown[]) items.push(copy(item, depth + 1));
      return items;
    }
    case 'record':
      return copyRecord(value as Record<string, unknown>, depth);
    case 'map': {
      const map = new Map<unknown, unknown>();
      for (const [key, item] of value as Map<unknown, unknown>) map.set(copy(key, depth + 1), copy(item, depth + 1));
      return map;
    }
    case 'set': {
      const set = new Set<unknown>();
      for (const item of value as Set<unknown>) set.add(copy(item, depth + 1));
      return set;
    }
    case 'typed':
      return (value as TypedArray).slice();
    case 'date':
      return new Date(value as Date);
    case 'other':
      return refuse(`An instance of ${value.constructor?.name || 'an unnamed class'}`);
  }
}

function copyRecord(value: Record<string, unknown>, depth: number): unknown {
  const prototype: object | null = Object.getPrototypeOf(value);
  const record: Record<string, unknown> = prototype === Object.prototype ? {} : Object.create(prototype);
  for (const name of Object.keys(value)) setField(record, name, copy(value[name], depth + 1));
  return record;
}

function refuse(what: string): never {
  throw new SuperstepError(
    `${what} cannot be sent between partitions. Use numbers, strings, booleans, bigints, plain objects, arrays, ` +
      'Maps, Sets, Dates and typed arrays.',
  );
}
