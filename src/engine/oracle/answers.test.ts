import { expect, test } from 'vitest';
import { differences, plain } from './testing/answers.ts';

test('only a real has a tolerance, of 1e-9', () => {
  expect(differences(1 + 1e-10, { real: 1 })).toEqual([]);
  expect(differences(1 + 2e-9, { real: 1 })).toHaveLength(1);
  expect(differences(1 + 1e-10, 1)).toHaveLength(1);
  expect(differences(plain(NaN), { real: 1 })).toHaveLength(1);
  expect(differences(null, { real: 0 })).toHaveLength(1);
});

test('64-bit ids keep every digit', () => {
  expect(differences(plain(2n ** 63n - 1n), '9223372036854775807')).toEqual([]);
  expect(differences(plain(2n ** 63n - 2n), '9223372036854775807')).toHaveLength(1);
});

test('a missing, extra or misplaced row is a difference, and its place is named', () => {
  expect(differences([1], [1, 2])).toHaveLength(1);
  expect(differences([1, 2], [1])).toHaveLength(1);
  expect(differences([[1, 2]], [[1, 3]])).toEqual(['[0][1]: 2, but Spark has 3']);
});
