import { expect, test } from 'vitest';
import { summarise } from './summarise.ts';

function summaryOf(fields, output) {
  const columns = Object.entries(fields).map(([name, values]) => ({ name, values }));
  return summarise({ columns: [{ name: 'id', values: [...columns[0].values.keys()] }, ...columns] }, output);
}

test('quantities rank from the top, with ties in id order', () => {
  const value = Array.from({ length: 30 }, (_, id) => id % 10);
  const { top } = summaryOf({ other: value.toReversed(), value }, { kind: 'quantity', field: 'value' });
  expect(top.map(({ id }) => id)).toEqual([9, 19, 29, 8, 18, 28, 7, 17, 27, 6]);
});

test('distances rank from the nearest, and leave out the unreached', () => {
  const summary = summaryOf({ value: [4, Infinity, 0] }, { kind: 'distance' });
  expect(summary).toMatchObject({ finite: 2, largest: 4, top: [{ id: 2 }, { id: 0 }] });
});

test('categories are counted, largest first', () => {
  const summary = summaryOf({ value: ['a', 'b', 'b'] }, { kind: 'category' });
  expect(summary).toMatchObject({ count: 2, top: [{ id: 1, value: 'b', size: 2 }, { size: 1 }] });
});

test('several fields with none to rank by are listed together', () => {
  expect(summaryOf({ a: [1], b: [2] }, { kind: 'distance' }).top).toEqual([{ id: 0, value: { a: 1, b: 2 } }]);
});
