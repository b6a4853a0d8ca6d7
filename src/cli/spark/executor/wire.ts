// Values as the JVM holds them: a number as it is, and anything else as JSON, where an array starts with its kind.
import { copyValue } from '../../../engine/values/copy.ts';
import {
  kindOf,
  recordPrototypes,
  setField,
  type TypedArray,
  typedArrayClasses,
} from '../../../engine/values/kinds.ts';

export type Wire = number | string;

const suspectDepth = 100;

export function toWire(value: unknown): Wire {
  return typeof value === 'number' ? value : JSON.stringify(plain(value, 0));
}

export function fromWire(wire: Wire): unknown {
  return typeof wire === 'number' ? wire : revive(JSON.parse(wire));
}

function plain(value: unknown, depth: number): unknown {
  if (typeof value === 'number') {
    return Number.isFinite(value) && !Object.is(value, -0) ? value : ['number', value === 0 ? '-0' : String(value)];
  }
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (typeof value === 'bigint') return ['bigint', String(value)];
  if (value === undefined) return ['undefined'];
  const kind = typeof value === 'object' ? kindOf(value) : 'other';
  // Copying refuses by name whatever cannot cross, a value that contains itself included.
  if (kind === 'other' || depth === suspectDepth) copyValue(value);
  const inner = (item: unknown): unknown => plain(item, depth + 1);
  switch (kind) {
    case 'record': {
      const fields = mapFields(value, inner);
      const prototype = recordPrototypes.indexOf(Object.getPrototypeOf(value));
      return prototype === 0 ? fields : ['record', prototype, fields];
    }
    case 'map':
      return [kind, ...Array.from(value as Map<unknown, unknown>, (entry) => entry.map(inner))];
    case 'date':
      return [kind, inner(Number(value))];
    case 'typed': {
      const type = typedArrayClasses.findIndex((candidate) => value instanceof candidate);
      return [kind, type, ...Array.from(value as ArrayLike<unknown>, inner)];
    }
    default:
      return [kind, ...Array.from(value as Iterable<unknown>, inner)];
  }
}

export function revive(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (!Array.isArray(json)) return mapFields(json, revive);
  const [kind, ...items] = json;
  switch (kind) {
    case 'array':
      return items.map(revive);
    case 'set':
      return new Set(items.map(revive));
    case 'map':
      return new Map(items.map(([key, item]) => [revive(key), revive(item)]));
    case 'number':
      return Number(items[0]);
    case 'bigint':
      return BigInt(items[0]);
    case 'date':
      return new Date(revive(items[0]) as number);
    case 'record':
      return Object.setPrototypeOf(revive(items[1]), recordPrototypes[items[0]]);
    case 'typed':
      return new (typedArrayClasses[items[0]] as new (items: unknown[]) => TypedArray)(items.slice(1).map(revive));
    default:
      return undefined;
  }
}

function mapFields(record: object, change: (value: unknown) => unknown): Record<string, unknown> {
  const changed: Record<string, unknown> = {};
  for (const name of Object.keys(record)) setField(changed, name, change((record as Record<string, unknown>)[name]));
  return changed;
}
