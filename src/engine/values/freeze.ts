import { isObject, kindOf } from './kinds.ts';

const changingMethods = { map: ['set', 'delete', 'clear'], set: ['add', 'delete', 'clear'] };

/** `Object.freeze` does not reach the entries of a Map or a Set, so their methods are shadowed with this. */
const refusal: PropertyDescriptor = {
  value(): never {
    throw new TypeError('The value is read-only.');
  },
};

/**
 * Makes any change to a value throw a `TypeError`. Returns false if part of it cannot be protected, as a typed array or
 * a Date cannot. The value must be a copy that nobody else holds.
 */
export function freezeDeeply(value: unknown): boolean {
  if (!isObject(value)) return true;
  const kind = kindOf(value);
  if (kind === 'array') return Object.freeze(value as unknown[]).every(freezeDeeply);
  if (kind === 'record') return Object.values(Object.freeze(value)).every(freezeDeeply);
  if (kind !== 'map' && kind !== 'set') return false;
  for (const name of changingMethods[kind]) Object.defineProperty(value, name, refusal);
  let isSafe = true;
  (value as Map<unknown, unknown>).forEach((item, key) => {
    isSafe &&= freezeDeeply(item) && (item === key || freezeDeeply(key));
  });
  return isSafe;
}
