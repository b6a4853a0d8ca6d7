// The form that all values of a column have in common. Values of one shape are stored as columns of numbers: a number or a
// boolean takes one, a record those of its fields, and a union one for its choice and then those of its widest variant.
import { FileRow } from './file-row.ts';
import { isObject, setField } from './kinds.ts';

export type RecordForm = 'plain' | 'list' | 'row';

export interface RecordShape {
  readonly kind: 'record';
  readonly form: RecordForm;
  readonly names: readonly string[];
  readonly fields: readonly Shape[];
}

/** An `opaque` value is not stored, and so cannot be read back. A union without variants has no values at all. */
export type Shape =
  | { readonly kind: 'number' | 'boolean' | 'opaque' }
  | { readonly kind: 'constant'; readonly value: string | null | undefined }
  | { readonly kind: 'union'; readonly variants: readonly Shape[] }
  | RecordShape;

export const numberShape: Shape = { kind: 'number' };
export const booleanShape: Shape = { kind: 'boolean' };
export const opaqueShape: Shape = { kind: 'opaque' };
export const emptyShape: Shape = { kind: 'union', variants: [] };

const maxVariants = 8;
const maxFields = 32;
const maxDepth = 2;

export function formOf(value: object): RecordForm | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return 'plain';
  return prototype === Array.prototype ? 'list' : prototype === FileRow.prototype ? 'row' : undefined;
}

export function shapeOf(value: unknown, depth = 0): Shape {
  if (typeof value === 'number') return numberShape;
  if (typeof value === 'boolean') return booleanShape;
  if (typeof value === 'string' || value === null || value === undefined) return { kind: 'constant', value };
  const form = isObject(value) && depth <= maxDepth ? formOf(value) : undefined;
  const names = form && namesOf(value, form);
  if (!form || !names) return opaqueShape;
  const fields = names.map((name) => shapeOf((value as Record<string, unknown>)[name], depth + 1));
  return { kind: 'record', form, names, fields };
}

/** Nothing if there are too many, or if a list has holes or other fields. */
export function namesOf(record: object, form: RecordForm): string[] | undefined {
  if (form === 'list' && (record as unknown[]).length > maxFields) return undefined;
  const names = Object.keys(record);
  const isWhole =
    form !== 'list' || (names.length === (record as unknown[]).length && names.every((name, at) => name === `${at}`));
  return isWhole && names.length <= maxFields ? names : undefined;
}

export function variantsOf(shape: Shape): readonly Shape[] {
  return shape.kind === 'union' ? shape.variants : [shape];
}

/** Whether two shapes belong to one variant of a union. The order of fields counts, because a script can see it. */
export function isSameVariant(a: Shape, b: Shape): boolean {
  if (a.kind === 'constant' && b.kind === 'constant') return a.value === b.value;
  if (a.kind !== 'record' || b.kind !== 'record') return a.kind === b.kind;
  return a.form === b.form && a.names.length === b.names.length && a.names.every((name, at) => name === b.names[at]);
}

/** The shape that has the values of both. It is `a` itself if that has them already. */
export function joinShapes(a: Shape, b: Shape): Shape {
  if (a.kind === 'opaque') return a;
  if (b.kind === 'opaque') return b;
  const before = variantsOf(a);
  const variants = [...before];
  for (const added of variantsOf(b)) {
    const at = variants.findIndex((variant) => isSameVariant(variant, added));
    const known = variants[at];
    if (at < 0) variants.push(added);
    else if (known.kind === 'record') {
      const fields = known.fields.map((field, i) => joinShapes(field, (added as RecordShape).fields[i]));
      if (fields.some((field, i) => field !== known.fields[i])) variants[at] = { ...known, fields };
    }
  }
  if (variants.every((variant, at) => variant === before[at])) return a;
  return variants.length > maxVariants
    ? opaqueShape
    : variants.length === 1
      ? variants[0]
      : { kind: 'union', variants };
}

/** How many columns it takes. */
export function widthOf(shape: Shape): number {
  if (shape.kind === 'record') return shape.fields.reduce((sum, field) => sum + widthOf(field), 0);
  if (shape.kind === 'union') return 1 + Math.max(0, ...shape.variants.map(widthOf));
  return shape.kind === 'number' || shape.kind === 'boolean' ? 1 : 0;
}

export function hasOpaque(shape: Shape): boolean {
  return (
    shape.kind === 'opaque' ||
    (shape.kind === 'record' ? shape.fields : shape.kind === 'union' ? shape.variants : []).some(hasOpaque)
  );
}

export function fits(shape: Shape, value: unknown): boolean {
  switch (shape.kind) {
    case 'opaque':
      return true;
    case 'constant':
      return value === shape.value;
    case 'union':
      return shape.variants.some((variant) => fits(variant, value));
    case 'record': {
      if (!isObject(value) || formOf(value) !== shape.form) return false;
      let at = 0;
      for (const name in value) {
        if (name !== shape.names[at] || !fits(shape.fields[at++], (value as Record<string, unknown>)[name]))
          return false;
      }
      return at === shape.names.length && (shape.form !== 'list' || at === (value as unknown[]).length);
    }
    default:
      return typeof value === shape.kind;
  }
}

export function recordOf({ form, names }: RecordShape, fieldAt: (at: number) => unknown): unknown {
  if (form === 'list') return names.map((_, at) => fieldAt(at));
  const record = (form === 'row' ? new FileRow() : {}) as Record<string, unknown>;
  for (let at = 0; at < names.length; at++) setField(record, names[at], fieldAt(at));
  return record;
}
