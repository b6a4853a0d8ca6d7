// The functions from outside a script that compiled code can call. They are recognised by identity, not by name.
import { randomOf } from '../../random-of.ts';
import { weightOf } from '../../weights.ts';
import { readMember } from './members.ts';
import { areIdentical, bitwise, isFiniteNumber, isNotANumber, isTruthy, isWholeNumber, toNumber } from './operators.ts';
import type { Path } from './path.ts';
import { refuse } from './refusal.ts';
import { apply, callHost, constant, FALSE, type HostFunction, type Term } from './terms.ts';
import { type Definite, known, logical, never, nothing, numeric, primitiveOf, type Value } from './values.ts';

type Translation = (args: readonly Definite[], path: Path) => Value;

const ofNumber =
  (holds: (term: Term) => Term): Translation =>
  ([value = nothing]) =>
    logical(value.kind === 'number' ? holds(value.term) : FALSE);

const extreme =
  (op: 'min' | 'max'): Translation =>
  (args) =>
    numeric(args.length === 0 ? constant(Math[op]()) : args.map(toNumber).reduce((a, b) => apply(op, a, b)));

/** WebAssembly has no instruction for these. Calling JavaScript's own gives its answer to the bit. */
const hostMath =
  'acos acosh asin asinh atan atan2 atanh cbrt clz32 cos cosh exp expm1 hypot log log10 log1p log2 pow round sign sin sinh tan tanh';

const translations = new Map<unknown, Translation>([
  ...(['abs', 'sqrt', 'floor', 'ceil', 'trunc', 'fround'] as const).map((op): [unknown, Translation] => [
    Math[op],
    ([value = nothing]) => numeric(apply(op, toNumber(value))),
  ]),
  ...hostMath.split(' ').map((name): [unknown, Translation] => {
    const call = Math[name as keyof Math] as HostFunction;
    return [call, (args) => numeric(callHost(call, ...args.map(toNumber)))];
  }),
  [Math.min, extreme('min')],
  [Math.max, extreme('max')],
  [Math.imul, ([a = nothing, b = nothing]) => bitwise('imul')(a, b)],
  [Number.isNaN, ofNumber(isNotANumber)],
  [Number.isFinite, ofNumber(isFiniteNumber)],
  [Number.isInteger, ofNumber(isWholeNumber)],
  // biome-ignore lint/suspicious/noGlobalIsNan: scripts may call it.
  [globalThis.isNaN, ([value = nothing]) => logical(isNotANumber(toNumber(value)))],
  // biome-ignore lint/suspicious/noGlobalIsFinite: scripts may call it.
  [globalThis.isFinite, ([value = nothing]) => logical(isFiniteNumber(toNumber(value)))],
  [Object.is, ([a = nothing, b = nothing]) => logical(areIdentical(a, b, 'same'))],
  [Boolean, ([value = nothing]) => logical(isTruthy(value))],
  [
    Number,
    ([value = known(0)]) => {
      const fixed = primitiveOf(value);
      return fixed ? known(Number(fixed.value)) : numeric(toNumber(value));
    },
  ],
  [
    randomOf,
    ([id = nothing, seed = known(0)]) => {
      if (seed.kind !== 'number' || (id.kind !== 'number' && id.kind !== 'id'))
        refuse('it calls randomOf without an id');
      const call: HostFunction =
        id.kind === 'id' ? (position, given) => randomOf(id.ids[position] ?? 0, given) : randomOf;
      return numeric(callHost(call, id.term, seed.term));
    },
  ],
  [
    weightOf,
    ([attr = nothing], path) => {
      const lacksWeight = (): Value => path.exit('an edge has no weight');
      return path.each(attr.kind === 'number' ? attr : readMember(path, attr, known('weight')), (weight) =>
        weight.kind === 'number' ? path.branch(isNotANumber(weight.term), lacksWeight, () => weight) : lacksWeight(),
      );
    },
  ],
]);

/** Nothing for a function that is not among them. */
export function callLibrary(path: Path, call: unknown, args: readonly Value[]): Value | undefined {
  const translation = translations.get(call);
  const withRest = (definite: readonly Definite[]): Value =>
    definite.length === args.length
      ? (translation?.(definite, path) ?? never)
      : path.each(args[definite.length], (next) => withRest([...definite, next]));
  return translation && withRest([]);
}
