// Grouping of [key, value] rows inside one partition. Keys are equal by content, and groups keep first-seen order.
import { SuperstepError } from '../errors.ts';
import { formatValue } from '../values/format.ts';
import { keyOf } from '../values/key.ts';

export type Pair<Key = unknown, Value = unknown> = readonly [Key, Value];

export function checkPair<Row extends Pair>(pair: Row): Row {
  if (Array.isArray(pair) && pair.length === 2) return pair;
  throw new SuperstepError(`Expected a [key, value] pair, but found ${formatValue(pair)}.`);
}

export function reducePairs<Key, Value>(
  pairs: Iterable<Pair<Key, Value>>,
  reduce: (a: Value, b: Value) => Value,
): [Key, Value][] {
  const reduced = new Map<string, [Key, Value]>();
  for (const [key, value] of pairs) {
    const text = keyOf(key);
    const entry = reduced.get(text);
    if (entry) entry[1] = reduce(entry[1], value);
    else reduced.set(text, [key, value]);
  }
  return [...reduced.values()];
}

export function cogroupPairs<Key, Left, Right>(
  lefts: Iterable<Pair<Key, Left>>,
  rights: Iterable<Pair<Key, Right>>,
  textOf = keyOf,
): [Key, [Left[], Right[]]][] {
  const groups = new Map<string, [Key, [Left[], Right[]]]>();
  const listsOf = (key: Key): [Left[], Right[]] => {
    const text = textOf(key);
    const group = groups.get(text) ?? [key, [[], []]];
    groups.set(text, group);
    return group[1];
  };
  for (const [key, value] of lefts) listsOf(key)[0].push(value);
  for (const [key, value] of rights) listsOf(key)[1].push(value);
  return [...groups.values()];
}

/** Every pairing within each group. An outer side with no rows counts as one `undefined`. */
export function pairings<Key>(
  groups: readonly Pair<Key, [unknown[], unknown[]]>[],
  keepsLeft: boolean,
  keepsRight: boolean,
): [Key, [unknown, unknown]][] {
  const orAbsent = (values: unknown[], isKept: boolean): unknown[] =>
    isKept && values.length === 0 ? [undefined] : values;
  return groups.flatMap(([key, [lefts, rights]]) =>
    orAbsent(lefts, keepsRight).flatMap((left) =>
      orAbsent(rights, keepsLeft).map((right): [Key, [unknown, unknown]] => [key, [left, right]]),
    ),
  );
}
