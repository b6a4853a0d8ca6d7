import { expect, test } from 'vitest';
import type { Output } from '../../../engine/algorithms/descriptor.ts';
import { headline } from './headline.ts';
import { summarise } from './summarise.ts';

function told(values: number[], output: Output) {
  const columns = [
    { name: 'id', values: values.map((_, id) => id) },
    { name: 'value', values },
  ];
  return headline(summarise({ columns }, output), output, values.length);
}

test('a ranking says how many vertices it leaves out', () => {
  const output = { label: 'Value', kind: 'quantity' } as const;
  expect(told([1, Infinity, 0, Number.NaN], output)).toBe('Top 2 of 4 vertices; 2 have no finite value');
  expect(told([1, 2], output)).toBe('All 2 vertices');
});

test('groups are called what they are', () => {
  expect(told([7, 7, 9], { label: 'Community', kind: 'category' })).toBe('2 communities; the largest has 2 vertices.');
});
