// Functions that are written as in Scala, where a row and its fields can be matched alike. JavaScript would call them
// without complaint, with arguments in the wrong places.
import { SuperstepError } from './errors.ts';

/** The start of an arrow function or a `function`, up to its parameters. */
const OPENING = /^(?:function\b[^(]*|\w*\s*)\(\s*/;

function parametersOf(call: unknown): string {
  const text = String(call);
  const opening = OPENING.exec(text);
  return opening && !text.includes('[native code]') ? text.slice(opening[0].length) : '';
}

/** Whether it declares two plain parameters, where it is given one row. */
export function takesTwo(call: (...args: never[]) => unknown): boolean {
  return call?.length === 2 && /^\w+\s*,/.test(parametersOf(call));
}

export function pairAsTwoArguments(): SuperstepError {
  return new SuperstepError('it takes two arguments, but is given one row, which is a pair. Write ([id, value]) => ….');
}

export function checkTakesIdAndValue(name: string, call: (...args: never[]) => unknown): void {
  if (call?.length === 1 && /^\[[^\]]*,/.test(parametersOf(call)))
    throw new SuperstepError(
      `The function for ${name} is given two arguments, and not a pair. Write (id, value) => ….`,
    );
}

export function checkTakesValueFirst(call: (...args: never[]) => unknown): void {
  const [, first = '', second = ''] = /^(\w+)\s*,\s*([\w{[]+)/.exec(parametersOf(call)) ?? [];
  if (/^_?(?:id|vid|vertexId)$/.test(first) && !/id$/i.test(second))
    throw new SuperstepError('The function for mapValues is given the value first. Write (value, id) => ….');
}
