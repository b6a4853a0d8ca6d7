// JavaScript's operators, with its conversions.
import { positionOf } from '../../vertex-ids.ts';
import type { Path } from './path.ts';
import { refuse } from './refusal.ts';
import { and, apply, callHost, constant, FALSE, not, type Operation, type Term, TRUE } from './terms.ts';
import { type Definite, inWords, isNullish, known, logical, numeric, primitiveOf, type Value } from './values.ts';

export function toNumber(value: Definite): Term {
  if (value.kind === 'number') return value.term;
  if (value.kind === 'boolean') return apply('fromInt', value.term);
  if (value.kind === 'known' && isNullish(value)) return constant(Number(value.value));
  return refuse(`it computes with ${inWords(value)}`);
}

export function isTruthy(value: Definite): Term {
  if (value.kind === 'boolean') return value.term;
  // This is false for both zeros and for NaN.
  if (value.kind === 'number') return apply('less', constant(0), apply('abs', value.term));
  if (value.kind === 'id') refuse(`it tests ${inWords(value)}`);
  return value.kind !== 'known' || value.value ? TRUE : FALSE;
}

const isReference = (value: Definite): boolean => (value.kind === 'known' ? !primitiveOf(value) : !('term' in value));

/** `===`, or with `same`, `Object.is`. */
export function areIdentical(a: Definite, b: Definite, numbers: 'equal' | 'same' = 'equal'): Term {
  if (a.kind === 'known' && b.kind === 'known') return a.value === b.value ? TRUE : FALSE;
  if (isReference(a) && isReference(b)) refuse('it compares two objects');
  if (a.kind === 'known' && b.kind === 'id') return areIdentical(b, a);
  if (a.kind === 'id' && b.kind === 'known') {
    const position = positionOf(a.ids, b.value);
    return position >= 0 && a.ids[position] === b.value ? apply('equal', a.term, constant(position)) : FALSE;
  }
  if (a.kind !== b.kind || !('term' in a && 'term' in b)) return FALSE;
  return a.kind === 'boolean' ? not(apply('xor', a.term, b.term)) : apply(numbers, a.term, b.term);
}

function areLooselyEqual(a: Definite, b: Definite): Term {
  if (isNullish(a) || isNullish(b)) return isNullish(a) && isNullish(b) ? TRUE : FALSE;
  return a.kind === b.kind && a.kind !== 'known' ? areIdentical(a, b) : compare('equal', a, b);
}

/** Ids lie in ascending order, so their positions compare as they do. */
function compare(op: Operation, a: Definite, b: Definite): Term {
  return a.kind === 'id' && b.kind === 'id' ? apply(op, a.term, b.term) : apply(op, toNumber(a), toNumber(b));
}

type Binary = (a: Definite, b: Definite) => Value;

const toInt = (value: Definite): Term => apply('toInt', toNumber(value));
const arithmetic =
  (op: Operation): Binary =>
  (a, b) =>
    numeric(apply(op, toNumber(a), toNumber(b)));
export const bitwise =
  (op: Operation, result: Operation = 'fromInt'): Binary =>
  (a, b) =>
    numeric(apply(result, apply(op, toInt(a), toInt(b))));
const power = (a: number, b: number): number => a ** b;

const binaryOperators: Readonly<Record<string, Binary | undefined>> = {
  '+': arithmetic('add'),
  '-': arithmetic('subtract'),
  '*': arithmetic('multiply'),
  '/': arithmetic('divide'),
  '%': arithmetic('remainder'),
  '**': (a, b) => numeric(callHost(power, toNumber(a), toNumber(b))),
  '&': bitwise('bitAnd'),
  '|': bitwise('bitOr'),
  '^': bitwise('xor'),
  '<<': bitwise('shiftLeft'),
  '>>': bitwise('shiftRight'),
  '>>>': bitwise('shiftUnsigned', 'fromUnsigned'),
  '<': (a, b) => logical(compare('less', a, b)),
  '>': (a, b) => logical(compare('less', b, a)),
  '<=': (a, b) => logical(compare('atMost', a, b)),
  '>=': (a, b) => logical(compare('atMost', b, a)),
  '===': (a, b) => logical(areIdentical(a, b)),
  '!==': (a, b) => logical(not(areIdentical(a, b))),
  '==': (a, b) => logical(areLooselyEqual(a, b)),
  '!=': (a, b) => logical(not(areLooselyEqual(a, b))),
};

export function binary(path: Path, operator: string, a: Value, b: Value): Value {
  return path.eachPair(a, b, binaryOperators[operator] ?? refuse(`it uses the operator ${operator}`));
}

function typeOf(value: Definite): string {
  if (value.kind === 'known') return typeof value.value;
  if (value.kind === 'id') return typeof value.ids[0];
  return 'term' in value ? value.kind : value.kind === 'record' ? 'object' : 'function';
}

const unaryOperators: Readonly<Record<string, ((value: Definite) => Value) | undefined>> = {
  '-': (value) => numeric(apply('negate', toNumber(value))),
  '+': (value) => numeric(toNumber(value)),
  '!': (value) => logical(not(isTruthy(value))),
  '~': (value) => bitwise('xor')(value, known(-1)),
  typeof: (value) => known(typeOf(value)),
  void: () => known(undefined),
};

export function unary(path: Path, operator: string, value: Value): Value {
  return path.each(value, unaryOperators[operator] ?? refuse(`it uses the operator ${operator}`));
}

export const isNotANumber = (term: Term): Term => not(apply('equal', term, term));
export const isFiniteNumber = (term: Term): Term => apply('less', apply('abs', term), constant(Infinity));
export const isWholeNumber = (term: Term): Term =>
  and(isFiniteNumber(term), apply('equal', term, apply('trunc', term)));
