// What a function is translated to: expressions of numbers and conditions, without variables, branches or effects. No
// operation can fail, so both sides of a choice may be computed. Equal terms are one object, and so are computed once.
import { hashText } from '../../values/key.ts';
import { refuse } from './refusal.ts';

/** What each operation means. Conditions are 0 and 1. The operands of the second group are 32-bit integers. */
const meanings = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  remainder: (a, b) => a % b,
  negate: (a) => -a,
  min: Math.min,
  max: Math.max,
  abs: Math.abs,
  sqrt: Math.sqrt,
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
  fround: Math.fround,
  less: (a, b) => Number(a < b),
  atMost: (a, b) => Number(a <= b),
  equal: (a, b) => Number(a === b),
  same: (a, b) => Number(Object.is(a, b)),
  toInt: (a) => a | 0,

  fromInt: (a) => a,
  fromUnsigned: (a) => a >>> 0,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  not: (a) => Number(a === 0),
  bitAnd: (a, b) => a & b,
  bitOr: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shiftLeft: (a, b) => a << b,
  shiftRight: (a, b) => a >> b,
  shiftUnsigned: (a, b) => (a >>> b) | 0,
  imul: Math.imul,
} satisfies Record<string, (a: number, b: number) => number>;

export type Operation = keyof typeof meanings;

const intResults = new Set<Operation>(
  'less atMost equal same toInt and or not bitAnd bitOr xor shiftLeft shiftRight shiftUnsigned imul'.split(
    ' ',
  ) as Operation[],
);

/** A pure function of numbers that the compiled code calls. */
export type HostFunction = (...args: number[]) => number;

/** Where a loop gets a number from: a column of one of the values that it is given. */
export interface Input {
  readonly of: string;
  readonly column: number;
}

export type Term = { readonly serial: number; readonly isInt: boolean; readonly args: readonly Term[] } & (
  | { readonly op: 'constant'; readonly value: number }
  | { readonly op: 'input'; readonly input: Input }
  | { readonly op: 'call'; readonly call: HostFunction }
  | { readonly op: Operation | 'select' }
);

export const FALSE: Term = { serial: 0, isInt: true, args: [], op: 'constant', value: 0 };
export const TRUE: Term = { serial: 1, isInt: true, args: [], op: 'constant', value: 1 };

const maxTerms = 4000;
const known = new Map<string, Term>();
const hostFunctions: HostFunction[] = [];
let serials = 2;

/** Starts a translation. */
export function forgetTerms(): void {
  known.clear();
  hostFunctions.length = 0;
}

/** It tells two translations apart that found other terms. */
export function fingerprintOfTerms(): string {
  return `${known.size} ${hashText([...known.values()].map((term) => ('value' in term ? term.value : term.op)).join())}`;
}

function shared(key: string, isInt: boolean, args: readonly Term[], rest: object): Term {
  const whole = `${key} ${args.map(({ serial }) => serial)}`;
  if (known.size > maxTerms) refuse('it is too long');
  if (!known.has(whole)) known.set(whole, { serial: serials++, isInt, args, ...rest } as Term);
  return known.get(whole) as Term;
}

export function constant(value: number, isInt = false): Term {
  if (isInt && (value === 0 || value === 1)) return value ? TRUE : FALSE;
  return shared(`${isInt} ${Object.is(value, -0) ? '-0' : value}`, isInt, [], { op: 'constant', value });
}

export function input(of: string, column = 0, isInt = false): Term {
  return shared(`input ${of} ${column}`, isInt, [], { op: 'input', input: { of, column } });
}

function constantValues(terms: readonly Term[]): number[] | undefined {
  const values = terms.flatMap((term) => (term.op === 'constant' ? [term.value] : []));
  return values.length === terms.length ? values : undefined;
}

export function apply(op: Operation, ...args: Term[]): Term {
  const values = constantValues(args);
  if (values) return constant((meanings[op] as HostFunction)(...values), intResults.has(op));
  if (op === 'same' && args[0] === args[1]) return TRUE;
  if (op === 'toInt' && (args[0].op === 'fromInt' || args[0].op === 'fromUnsigned')) return args[0].args[0];
  return shared(op, intResults.has(op), args, { op });
}

export function callHost(call: HostFunction, ...args: Term[]): Term {
  const values = constantValues(args);
  if (values) return constant(call(...values));
  if (!hostFunctions.includes(call)) hostFunctions.push(call);
  return shared(`call ${hostFunctions.indexOf(call)}`, false, args, { op: 'call', call });
}

export function not(a: Term): Term {
  return a.op === 'not' ? a.args[0] : apply('not', a);
}

export function and(a: Term, b: Term): Term {
  if (a === FALSE || b === FALSE) return FALSE;
  return a === TRUE || a === b ? b : b === TRUE ? a : apply('and', a, b);
}

export function or(a: Term, b: Term): Term {
  if (a === TRUE || b === TRUE || a === not(b)) return TRUE;
  return a === FALSE || a === b ? b : b === FALSE ? a : apply('or', a, b);
}

/** `yes` and `no` are both numbers, or both conditions. */
export function select(when: Term, yes: Term, no: Term): Term {
  if (when === TRUE || yes === no) return yes;
  if (when === FALSE) return no;
  if (yes.isInt) return or(and(when, yes), and(not(when), no));
  return shared('select', false, [yes, no, when], { op: 'select' });
}

/** The terms and all that they are made of, each once and after its operands. */
export function partsOf(terms: readonly Term[], found = new Set<Term>()): Set<Term> {
  for (const term of terms) if (!found.has(term)) partsOf(term.args, found).add(term);
  return found;
}

export function inputsOf(terms: readonly Term[]): Input[] {
  return [...partsOf(terms)].flatMap((term) => (term.op === 'input' ? [term.input] : []));
}
