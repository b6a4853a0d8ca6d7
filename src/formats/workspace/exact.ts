// Values that JSON would change, and how they are written instead.
import * as z from 'zod/mini';
import type { FieldValue } from '../../engine/graph-data.ts';

export type WrittenCell = number | string | boolean | null | { readonly float: string } | { readonly int: string };

const oddFloats = ['NaN', 'Infinity', '-Infinity', '-0'];

export function writeCell(value: FieldValue): WrittenCell {
  if (typeof value === 'bigint') return { int: String(value) };
  if (Object.is(value, -0)) return { float: '-0' };
  return typeof value === 'number' && !Number.isFinite(value) ? { float: String(value) } : value;
}

/** Undefined for anything that `writeCell` does not write. */
export function readCell(written: unknown): FieldValue | undefined {
  if (written === null || typeof written === 'number' || typeof written === 'string' || typeof written === 'boolean')
    return written;
  const { int, float }: { int?: unknown; float?: unknown } = written ?? {};
  if (typeof int === 'string' && /^-?\d+$/.test(int)) return BigInt(int);
  return typeof float === 'string' && oddFloats.includes(float) ? Number(float) : undefined;
}

export const cell = z.codec(
  z.custom<WrittenCell>((written) => readCell(written) !== undefined),
  z.custom<FieldValue>(),
  { decode: (written) => readCell(written) ?? null, encode: writeCell },
);

/** Texts by name. They are written as pairs, because a name can be `__proto__`. */
export const texts = z.codec(z.array(z.tuple([z.string(), z.string()])), z.custom<Readonly<Record<string, string>>>(), {
  decode: (pairs) => Object.fromEntries(pairs),
  encode: (record) => Object.entries(record),
});

export function list<Item extends z.ZodMiniType>(item: Item): z.ZodMiniReadonly<z.ZodMiniArray<Item>> {
  return z.readonly(z.array(item));
}
