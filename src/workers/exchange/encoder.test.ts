import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Edge, EdgeTriplet } from '../../engine/edge.ts';
import { copyValue } from '../../engine/values/copy.ts';
import { equalValues } from '../../engine/values/equal.ts';
import { decode } from './decoder.ts';
import { Encoder } from './encoder.ts';

const encoder = new Encoder();
const values = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withNullPrototype: true,
  stringUnit: 'binary',
});

it('a value arrives the same from another worker as from another partition', () => {
  const property = fc.property(values, (value) => {
    expect(decode(encoder.encode(value))).toEqual(value);
    expect(copyValue(value)).toEqual(value);
    expect(equalValues(value, copyValue(value))).toBe(true);
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});

it('keeps what general formats lose', () => {
  const value = [
    -0,
    Number.NaN,
    '\ud800',
    5n,
    undefined,
    JSON.parse('{"__proto__": 1}'),
    new Edge(1, 2, 'a'),
    new EdgeTriplet(1, 2, 3, 4, 5),
  ];
  expect(decode(encoder.encode(value))).toStrictEqual(value);
  expect(copyValue(value)).toStrictEqual(value);
});

it('refuses a value that contains itself', () => {
  const loop = [];
  loop.push(loop);
  expect(() => copyValue(loop)).toThrow('A value that contains itself');
});
