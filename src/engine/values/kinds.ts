// The kinds of object that can cross between partitions. Copying, comparing and encoding all go by this list.

import { Edge, EdgeTriplet } from '../edge.ts';
import { FileRow } from './file-row.ts';

export const typedArrayClasses = [
  Float64Array,
  Int32Array,
  Uint8Array,
  Float32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8ClampedArray,
  BigInt64Array,
  BigUint64Array,
] as const;

export type TypedArray = InstanceType<(typeof typedArrayClasses)[number]>;

/** The prototypes of objects that are nothing but their own fields. */
export const recordPrototypes: readonly (object | null)[] = [
  Object.prototype,
  null,
  Edge.prototype,
  EdgeTriplet.prototype,
  FileRow.prototype,
];

export type ObjectKind = 'array' | 'record' | 'map' | 'set' | 'typed' | 'date' | 'other';

export function kindOf(value: object): ObjectKind {
  if (Array.isArray(value)) return 'array';
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || recordPrototypes.includes(prototype)) return 'record';
  if (prototype === Map.prototype) return 'map';
  if (prototype === Set.prototype) return 'set';
  if (prototype === Date.prototype) return 'date';
  return typedArrayClasses.some((type) => type.prototype === prototype) ? 'typed' : 'other';
}

/** A row of a file counts as the plain object that it looks like. */
export function plainPrototypeOf(value: object): object | null {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === FileRow.prototype ? Object.prototype : prototype;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Sets a field by any name: plain assignment would take `__proto__` as the prototype. */
export function setField(record: Record<string, unknown>, name: string, value: unknown): void {
  if (name === '__proto__') {
    Object.defineProperty(record, name, { value, enumerable: true, writable: true, configurable: true });
  } else {
    record[name] = value;
  }
}
