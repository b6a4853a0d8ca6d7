// What is known of a JavaScript value while a function is translated.
import type { Function as FunctionNode } from '@babel/types';
import type { IdColumn } from '../../graph-data.ts';
import { isObject } from '../../values/kinds.ts';
import { formOf, namesOf, type RecordForm } from '../../values/shape.ts';
import { refuse } from './refusal.ts';
import type { Scope } from './scope.ts';
import { constant, FALSE, select, type Term, TRUE } from './terms.ts';

/** No record is ever made by compiled code. Its fields are simply terms that are handed on together. */
export interface RecordValue {
  readonly kind: 'record';
  readonly form: RecordForm | 'triplet';
  readonly fields: Map<string, Value>;
  readonly isWritable: boolean;
  wasWritten?: boolean;
}

export interface Closure {
  readonly kind: 'closure';
  readonly node: FunctionNode;
  readonly scope: Scope;
}

/** A value of one kind. */
export type Definite =
  | { readonly kind: 'number' | 'boolean'; readonly term: Term }
  /** Anything else that is fixed before the operator starts: text, `null`, or a captured object or function. */
  | { readonly kind: 'known'; readonly value: unknown }
  /** An id that is no number, as its position in `ids`. */
  | { readonly kind: 'id'; readonly term: Term; readonly ids: IdColumn }
  | { readonly kind: 'method'; call(args: readonly Value[]): Value }
  | RecordValue
  | Closure;

export type Value =
  | Definite
  | { readonly kind: 'either'; readonly when: Term; readonly yes: Value; readonly no: Value }
  /** It may be passed around, but any use of it is refused. */
  | { readonly kind: 'opaque'; readonly reason: string }
  /** The result of something that does not finish as compiled code. */
  | { readonly kind: 'never' };

export const never: Value = { kind: 'never' };
export const nothing: Definite = { kind: 'known', value: undefined };

export const numeric = (term: Term): Definite => ({ kind: 'number', term });
export const logical = (term: Term): Definite => ({ kind: 'boolean', term });

export function known(value: unknown): Definite {
  if (typeof value === 'number') return numeric(constant(value));
  return typeof value === 'boolean' ? logical(value ? TRUE : FALSE) : { kind: 'known', value };
}

export function record(
  form: RecordValue['form'],
  fields: Iterable<readonly [string, Value]>,
  isWritable = true,
): RecordValue {
  return { kind: 'record', form, fields: new Map(fields), isWritable };
}

export function list(items: readonly Value[]): RecordValue {
  return record(
    'list',
    items.map((item, at) => [`${at}`, item]),
  );
}

export function choose(when: Term, yes: Value, no: Value): Value {
  if (when === TRUE || yes === no || no.kind === 'never') return yes;
  if (when === FALSE || yes.kind === 'never') return no;
  if ((yes.kind === 'number' || yes.kind === 'boolean') && no.kind === yes.kind)
    return { kind: yes.kind, term: select(when, yes.term, no.term) };
  if (yes.kind === 'known' && no.kind === 'known' && yes.value === no.value) return yes;
  return { kind: 'either', when, yes, no };
}

export function isNullish(value: Definite): boolean {
  return value.kind === 'known' && (value.value === undefined || value.value === null);
}

/** The value itself, if it is fixed and no object. */
export function primitiveOf(value: Definite): { readonly value: unknown } | undefined {
  if (value.kind === 'known') return isObject(value.value) || typeof value.value === 'function' ? undefined : value;
  if ((value.kind !== 'number' && value.kind !== 'boolean') || value.term.op !== 'constant') return undefined;
  return { value: value.kind === 'number' ? value.term.value : value.term === TRUE };
}

/** A field of a captured object. A getter could give something else each time. */
export function fixedField(object: unknown, name: string): Definite {
  let holder: object | null = Object(object);
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  const field = holder ? Object.getOwnPropertyDescriptor(holder, name) : undefined;
  if (field?.get || !Object.is(field?.value, (object as Record<string, unknown>)[name]))
    refuse(`it reads ${name}, which is a getter`);
  return known(field?.value);
}

/** The fields of a record, whether it was captured or not. */
export function asRecord(value: Definite, isWritable = false): RecordValue {
  if (value.kind === 'record' && value.form !== 'triplet') return value;
  const object = value.kind === 'known' && isObject(value.value) ? value.value : undefined;
  const form = object && formOf(object);
  const names = form && namesOf(object, form);
  if (!form || !names) refuse(`it uses ${inWords(value)} as a value`);
  return record(
    form,
    names.map((name) => [name, fixedField(object, name)]),
    isWritable,
  );
}

export function inWords(value: Definite): string {
  if (value.kind === 'id') return 'an id that is no number';
  if (value.kind === 'record') return `a ${value.form === 'plain' ? 'record' : value.form}`;
  if (value.kind !== 'known')
    return value.kind === 'number' || value.kind === 'boolean' ? `a ${value.kind}` : 'a function';
  if (isNullish(value)) return String(value.value);
  if (Array.isArray(value.value)) return 'a captured list';
  return isObject(value.value) ? `a captured ${value.value.constructor?.name ?? 'object'}` : `a ${typeof value.value}`;
}
