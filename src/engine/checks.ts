// Argument checks. Scripts are often plain JavaScript, so the types alone do not protect the operators.
import { SuperstepError } from './errors.ts';
import { formatValue } from './values/format.ts';

function refuse(name: string, expected: string, value: unknown): never {
  const given = typeof value === 'string' ? JSON.stringify(value) : formatValue(value);
  throw new SuperstepError(`${name} must be ${expected}, but is ${given}.`);
}

function describeRange(min: number, max: number): string {
  if (max === Infinity) return min === -Infinity ? '' : ` of at least ${min}`;
  return min === -Infinity ? ` of at most ${max}` : ` from ${min} to ${max}`;
}

export function checkNumber(name: string, value: unknown, min = -Infinity, max = Infinity): number {
  if (typeof value === 'number' && Number.isFinite(value) && value >= min && value <= max) return value;
  return refuse(name, `a number${describeRange(min, max)}`, value);
}

export function checkInteger(name: string, value: unknown, min = -Infinity, max = Infinity): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  return refuse(name, `a whole number${describeRange(min, max)}`, value);
}

/** An iteration limit: positive, or absent for none. */
export function checkLimit(name: string, value: unknown): number {
  return value === undefined || value === Infinity ? Infinity : checkInteger(name, value, 1);
}

export function checkChoice<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  return choices.find((choice) => choice === value) ?? refuse(name, `one of ${choices.join(', ')}`, value);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') refuse(name, 'a function', value);
}

/** A misspelt option would otherwise be ignored without a word. */
export function checkOptions(operator: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    refuse(`The argument of ${operator}`, `an object with the options ${known.join(', ')}`, options);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new SuperstepError(`${operator} has no option "${unknown}". Its options are ${known.join(', ')}.`);
  }
}
