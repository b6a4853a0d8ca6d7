import { SuperstepError } from '../errors.ts';
import { noCells } from './file-row.ts';
import { formatValue } from './format.ts';
import { kindOf, plainPrototypeOf, setField, type TypedArray } from './kinds.ts';

const maxDepth = 500;

/** A copy that stays in its partition may keep what cannot cross. One that is handed to the script has only plain rows. */
type Purpose = 'crossing' | 'staying' | 'collected';

/**
 * A deep copy, as a partition on another worker would receive it. Values are copied between partitions of one worker
 * too, so that neither aliasing nor what is refused depends on the number of workers.
 */
export function copyValue<Value>(value: Value): Value {
  return typeof value === 'number' ? value : (copy(value, 0, 'crossing') as Value);
}

/**
 * What a user's function is given in place of a stored value, so that changing it harms no other vertex or graph.
 * Functions, instances of classes and values that contain themselves cannot be copied, and are passed as they are.
 */
export function ownCopy<Value>(value: Value): Value {
  return typeof value !== 'object' || value === noCells ? value : copyIfPossible(value);
}

function copyIfPossible<Value>(value: Value): Value {
  try {
    return copy(value, 0, 'staying') as Value;
  } catch (error) {
    if (error instanceof SuperstepError) return value;
    throw error;
  }
}

/** A copy for `collect` and its like. */
export function collectedCopy<Value>(value: Value): Value {
  return copy(value, 0, 'collected') as Value;
}

/** A copy for the trace, which must never fail a run: what cannot cross becomes its description. */
export function snapshot(value: unknown): unknown {
  try {
    return collectedCopy(value);
  } catch {
    return formatValue(value);
  }
}

function copy(value: unknown, depth: number, purpose: Purpose): unknown {
  if (typeof value !== 'object') {
    if (purpose === 'staying') return value;
    if (typeof value === 'function') refuse(`A function (${value.name || 'anonymous'})`);
    if (typeof value === 'symbol') refuse(`A symbol (${value.description})`);
    return value;
  }
  if (value === null) return value;
  if (depth > maxDepth) refuse(`A value that contains itself, or is nested more than ${maxDepth} deep,`);
  switch (kindOf(value)) {
    case 'array': {
      const items: unknown[] = [];
      for (const item of value as unknown[]) items.push(copy(item, depth + 1, purpose));
      return items;
    }
    case 'record':
      return copyRecord(value as Record<string, unknown>, depth, purpose);
    case 'map': {
      const map = new Map<unknown, unknown>();
      for (const [key, item] of value as Map<unknown, unknown>)
        map.set(copy(key, depth + 1, purpose), copy(item, depth + 1, purpose));
      return map;
    }
    case 'set': {
      const set = new Set<unknown>();
      for (const item of value as Set<unknown>) set.add(copy(item, depth + 1, purpose));
      return set;
    }
    case 'typed':
      return (value as TypedArray).slice();
    case 'date':
      return new Date(value as Date);
    case 'other':
      return purpose === 'staying' ? value : refuse(`An instance of ${value.constructor?.name || 'an unnamed class'}`);
  }
}

function copyRecord(value: Record<string, unknown>, depth: number, purpose: Purpose): unknown {
  if (purpose === 'staying' && Object.getPrototypeOf(value) === Object.prototype) {
    // A spread copies all fields at once, several times as fast as adding them one by one.
    const own = { ...value };
    for (const name in own) if (typeof own[name] === 'object') setField(own, name, copy(own[name], depth + 1, purpose));
    return own;
  }
  const prototype: object | null = purpose === 'collected' ? plainPrototypeOf(value) : Object.getPrototypeOf(value);
  const record: Record<string, unknown> = prototype === Object.prototype ? {} : Object.create(prototype);
  for (const name of Object.keys(value)) setField(record, name, copy(value[name], depth + 1, purpose));
  return record;
}

function refuse(what: string): never {
  throw new SuperstepError(
    `${what} cannot be sent between partitions. Use numbers, strings, booleans, bigints, plain objects, arrays, ` +
      'Maps, Sets, Dates and typed arrays.',
  );
}
