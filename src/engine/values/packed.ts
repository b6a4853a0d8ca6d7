// Values of one shape as columns of numbers, which is how compiled functions read and write them.
import type { Owned } from '../runtime/runtime.ts';
import type { Column } from './column.ts';
import { emptyShape, fits, joinShapes, numberShape, recordOf, type Shape, shapeOf, widthOf } from './shape.ts';

/** The values of one partition. */
export interface Packed {
  readonly shape: Shape;
  readonly length: number;
  readonly columns: readonly Float64Array[];
}

/** Positions whose byte in `mask` is 0 hold no value, here and below. */
export function shapeOfColumn(column: Column, mask?: Uint8Array): Shape {
  if (column instanceof Float64Array) return (mask?.includes(1) ?? column.length > 0) ? numberShape : emptyShape;
  let shape = emptyShape;
  let latest: unknown = shape;
  for (let at = 0; at < column.length && shape.kind !== 'opaque'; at++) {
    if (column[at] === latest || mask?.[at] === 0) continue;
    latest = column[at];
    if (!fits(shape, latest)) shape = joinShapes(shape, shapeOf(latest));
  }
  return shape;
}

/** The values must fit the shape. */
export function pack(column: Column, shape: Shape, mask?: Uint8Array): Packed {
  const { length } = column;
  if (shape.kind === 'number' && column instanceof Float64Array) return { shape, length, columns: [column] };
  const columns = Array.from({ length: widthOf(shape) }, () => new Float64Array(length));
  const write = writerOf(shape, columns);
  if (columns.length > 0) for (let at = 0; at < length; at++) if (mask?.[at] !== 0) write(at, column[at]);
  return { shape, length, columns };
}

export function unpack({ shape, length, columns }: Packed, mask?: Uint8Array): Column {
  if (shape.kind === 'number') return columns[0];
  const read = readerOf(shape, columns);
  const values = new Array<unknown>(length).fill(0);
  for (let at = 0; at < length; at++) if (mask?.[at] !== 0) values[at] = read(at);
  return values;
}

/** Each field with its own columns. */
function splitFields(fields: readonly Shape[], columns: readonly Float64Array[]): [Shape, Float64Array[]][] {
  const rest = [...columns];
  return fields.map((field) => [field, rest.splice(0, widthOf(field))]);
}

function writerOf(shape: Shape, columns: readonly Float64Array[]): (at: number, value: unknown) => void {
  const [first, ...rest] = columns;
  if (shape.kind === 'record') {
    const writers = splitFields(shape.fields, columns).map((field) => writerOf(...field));
    return (at, value) => {
      for (let i = 0; i < writers.length; i++) writers[i](at, (value as Record<string, unknown>)[shape.names[i]]);
    };
  }
  if (shape.kind === 'union') {
    const writers = shape.variants.map((variant) => writerOf(variant, rest));
    return (at, value) => {
      first[at] = shape.variants.findIndex((variant) => fits(variant, value));
      writers[first[at]](at, value);
    };
  }
  if (widthOf(shape) === 0) return () => {};
  return (at, value) => {
    first[at] = Number(value);
  };
}

function readerOf(shape: Shape, columns: readonly Float64Array[]): (at: number) => unknown {
  const [first, ...rest] = columns;
  if (shape.kind === 'record') {
    const readers = splitFields(shape.fields, columns).map((field) => readerOf(...field));
    return (at) => recordOf(shape, (i) => readers[i](at));
  }
  if (shape.kind === 'union') {
    const readers = shape.variants.map((variant) => readerOf(variant, rest));
    return (at) => readers[first[at]]?.(at);
  }
  if (shape.kind === 'constant') return () => shape.value;
  return shape.kind === 'boolean' ? (at) => first[at] !== 0 : (at) => first[at];
}

/** The values of this worker's partitions. Every worker knows the shape, even one that has no partition. */
export interface PackedValues {
  readonly shape: Shape;
  readonly partitions: Owned<Packed>;
}

const packedForms = new WeakMap<Owned<Column>, PackedValues>();

/** Columns whose objects are made only when JavaScript first reads them. The next compiled operator never does. */
export function unpackLazily(packed: PackedValues, masks: Owned<Uint8Array>): Owned<Column> {
  const values = new Array<Column>(packed.partitions.length);
  packed.partitions.forEach((partition, owner) => {
    let column: Column | undefined;
    const get = (): Column => {
      column ??= unpack(partition, masks[owner]);
      return column;
    };
    Object.defineProperty(values, owner, { get, enumerable: true });
  });
  packedForms.set(values, packed);
  return values;
}

export function packedFormOf(values: Owned<Column>): PackedValues | undefined {
  return packedForms.get(values);
}
