import type { VertexId } from '../graph-data.ts';
import type { Merge } from '../messaging/reducers.ts';
import { runtime } from '../runtime/runtime.ts';
import type { StepDetail } from '../trace/types.ts';
import { copyValue } from '../values/copy.ts';
import { equalValues } from '../values/equal.ts';
import { formatBriefly } from '../values/format.ts';
import type { Finding } from './types.ts';

const targetsPerStep = 8;

/** Floating-point addition is not associative in its last digits, and that is nobody's mistake. */
export function nearlyEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'number' || typeof b !== 'number' || Object.is(a, b)) return Object.is(a, b);
  return Math.abs(a - b) <= Math.max(1e-12, 1e-9 * Math.min(Math.abs(a), Math.abs(b)));
}

/** Merges, in other orders, messages that really met at one vertex. */
export function findBrokenLaws(merge: Merge, { messages, partials }: StepDetail): Finding[] {
  const distinct = new Map<VertexId, unknown[]>();
  for (const { to, value } of [...messages, ...partials]) {
    const met = distinct.get(to) ?? [];
    if (met.length < 3 && !met.some((other) => equalValues(other, value))) met.push(value);
    distinct.set(to, met);
  }
  const samples = [...distinct].filter(([, met]) => met.length > 1).sort(([, a], [, b]) => b.length - a.length);
  const call: Merge = (a, b) => merge(copyValue(a), copyValue(b));
  return runtime.asTrial(() =>
    samples.slice(0, targetsPerStep).flatMap(([vertex, [a, b, c = a]]) => {
      try {
        return testLaws(call, vertex, a, b, c);
      } catch {
        // The run itself reports a merge that throws, in the order that really happens.
        return [];
      }
    }),
  );
}

function testLaws(merge: Merge, vertex: VertexId, a: unknown, b: unknown, c: unknown): Finding[] {
  const [x, y, z] = [a, b, c].map(formatBriefly);
  const compare = (kind: Finding['kind'], law: string, left: unknown, right: unknown, forms: string[]): Finding[] => {
    if (equalValues(left, right, nearlyEqual)) return [];
    const message =
      `mergeMsg is not ${law}: for messages to vertex ${vertex}, ${forms[0]} is ${formatBriefly(left)} but ${forms[1]} is ` +
      `${formatBriefly(right)}. The answer then depends on the partitioning, and on a cluster on timing.`;
    return [{ kind, message, vertex }];
  };
  const grouped = (first: unknown, second: unknown, third: unknown, [p, q, r]: string[]): Finding[] =>
    compare('not-associative', 'associative', merge(merge(first, second), third), merge(first, merge(second, third)), [
      `merge(merge(${p}, ${q}), ${r})`,
      `merge(${p}, merge(${q}, ${r}))`,
    ]);
  return [
    ...compare('not-commutative', 'commutative', merge(a, b), merge(b, a), [`merge(${x}, ${y})`, `merge(${y}, ${x})`]),
    ...grouped(a, b, c, [x, y, z]),
    ...grouped(c, a, b, [z, x, y]),
  ];
}
