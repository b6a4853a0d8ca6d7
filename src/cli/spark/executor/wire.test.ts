import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EdgeTriplet } from '../../../engine/edge.ts';
import { equalValues } from '../../../engine/values/equal.ts';
import { fromWire, toWire } from './wire.ts';

test('whatever may cross between partitions comes back equal', () => {
  const kinds = {
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
  };
  const examples = [
    [-0],
    [[-0, Number.NaN]],
    [new EdgeTriplet(1, 2, 'a', [], {})],
    [JSON.parse('{"__proto__":[1]}')],
    [['map']],
  ];
  fc.assert(
    fc.property(fc.anything(kinds), (value) => equalValues(fromWire(toWire(value)), value)),
    { examples, numRuns: 500 },
  );
});

test('what may not is refused by name', () => {
  const cycle = [];
  cycle.push(cycle);
  expect(() => toWire({ pattern: /a/ })).toThrow('An instance of RegExp');
  expect(() => toWire([Math.abs])).toThrow('A function (abs)');
  expect(() => toWire(cycle)).toThrow('contains itself');
});
