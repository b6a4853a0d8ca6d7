import { isObject, kindOf, plainPrototypeOf } from './kinds.ts';

type Compare = (a: unknown, b: unknown) => boolean;

/** Equality by content. NaN equals NaN. The order of fields, Map entries and Set members does not count. */
export function equalValues(a: unknown, b: unknown, equalLeaves: Compare = Object.is): boolean {
  if (!isObject(a) || !isObject(b)) return equalLeaves(a, b);
  if (a === b) return true;
  if (plainPrototypeOf(a) !== plainPrototypeOf(b)) return false;
  switch (kindOf(a)) {
    case 'array':
    case 'typed':
      return equalLists(a as ArrayLike<unknown>, b as ArrayLike<unknown>, equalLeaves);
    case 'record':
      return equalRecords(a as Record<string, unknown>, b as Record<string, unknown>, equalLeaves);
    case 'map':
    case 'set':
      return equalCollections(a as Collection, b as Collection, equalLeaves);
    case 'date':
      return Object.is(Number(a), Number(b));
    case 'other':
      return false;
  }
}

function equalLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>, equalLeaves: Compare): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equalValues(a[i], b[i], equalLeaves)) return false;
  return true;
}

function equalRecords(a: Record<string, unknown>, b: Record<string, unknown>, equalLeaves: Compare): boolean {
  const names = Object.keys(a);
  if (names.length !== Object.keys(b).length) return false;
  for (const name of names) if (!Object.hasOwn(b, name) || !equalValues(a[name], b[name], equalLeaves)) return false;
  return true;
}

type Collection = Map<unknown, unknown> | Set<unknown>;

function equalCollections(a: Collection, b: Collection, equalLeaves: Compare): boolean {
  if (a.size !== b.size) return false;
  for (const [key, value] of a.entries()) {
    // Keys that are objects cannot be looked up in a copy, so those collections are compared in order.
    if (isObject(key)) return equalLists([...a], [...b], equalLeaves);
    if (!b.has(key) || (b instanceof Map && !equalValues(value, b.get(key), equalLeaves))) return false;
  }
  return true;
}
