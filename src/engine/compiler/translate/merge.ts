// `mergeMsg`, with the meanings of `messaging/reducers.ts`.
import type { Shape } from '../../values/shape.ts';
import { type GrowingShape, inputColumns, load } from './columns.ts';
import type { Evaluator } from './evaluator.ts';
import { isNotANumber } from './operators.ts';
import type { Exit, Path } from './path.ts';
import { refuse } from './refusal.ts';
import { and, apply, FALSE, input, not, or, type Term } from './terms.ts';
import { choose, type Definite, inWords, known, list, never, nothing, numeric, type Value } from './values.ts';

/** Of the inputs `a` and `b`. */
export interface Merge {
  readonly columns: readonly Term[];
  readonly exits: readonly Exit[];
  /** Whether it adds up each column. -0 can then stand for no message, since adding to it changes no number. */
  readonly isSum: boolean;
}

export function translateMerge(evaluator: Evaluator, mergeMsg: unknown, messages: GrowingShape, shape: Shape): Merge {
  const { path } = evaluator;
  const { result: columns, exits } = path.run(() => {
    const [a, b] = ['a', 'b'].map((of) => load(shape, inputColumns(of, shape), true));
    if (typeof mergeMsg === 'string') return messages.store(path, reduce(path, mergeMsg, a, b));
    const merged = evaluator.call(known(mergeMsg), [a, b]);
    const changesArguments = [a, b].some(wasWritten);
    path.eachPair(a, merged, (first, result) => {
      if (isNothing(result)) return path.exit('mergeMsg returns nothing');
      if (first.kind === 'record' && result.kind === 'number') return path.exit('mergeMsg turns a list into a number');
      // The next merge would change the captured object.
      if (changesArguments && result.kind === 'known')
        refuse('mergeMsg changes its argument, and returns a captured value');
      return nothing;
    });
    return messages.store(
      path,
      path.each(merged, (result) => (isNothing(result) ? never : result)),
    );
  });
  const isSum =
    exits.length === 0 &&
    columns.length > 0 &&
    columns.every(({ op, args }, at) => op === 'add' && args.includes(input('a', at)) && args.includes(input('b', at)));
  return { columns, exits, isSum };
}

const isNothing = (value: Definite): boolean => value.kind === 'known' && value.value === undefined;

function wasWritten(value: Value): boolean {
  return value.kind === 'either' ? wasWritten(value.yes) || wasWritten(value.no) : 'wasWritten' in value;
}

function reduce(path: Path, name: string, a: Value, b: Value): Value {
  return path.eachPair(a, b, (first, second) => {
    const [xs, ys] = [first, second].map((message) => numbersOf(name, message));
    if (first.kind !== second.kind || xs.length !== ys.length) refuse(`'${name}' is given messages of several kinds`);
    if (name === 'sum') {
      const sums = xs.map((x, at) => numeric(apply('add', x, ys[at])));
      return first.kind === 'number' ? sums[0] : list(sums);
    }
    const [lower, upper] = name === 'min' ? [ys, xs] : [xs, ys];
    const takesSecond =
      first.kind === 'number' ? or(apply('less', lower[0], upper[0]), isNotANumber(ys[0])) : sortsBefore(lower, upper);
    return choose(takesSecond, second, first);
  });
}

function numbersOf(name: string, message: Definite): Term[] {
  const items = message.kind === 'record' && message.form === 'list' ? [...message.fields.values()] : [message];
  return items.map((item) => (item.kind === 'number' ? item.term : refuse(`'${name}' is given ${inWords(message)}`)));
}

/** Item by item, with NaN last. */
function sortsBefore(xs: readonly Term[], ys: readonly Term[]): Term {
  const isBefore = (x: Term, y: Term): Term => or(apply('less', x, y), and(not(isNotANumber(x)), isNotANumber(y)));
  return xs.reduceRight((rest, x, at) => or(isBefore(x, ys[at]), and(not(isBefore(ys[at], x)), rest)), FALSE);
}
