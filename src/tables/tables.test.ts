import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blobFile } from '../formats/read/input-files.ts';
import { readJoinedTable } from './joined-table.ts';
import { queryRows } from './query.ts';
import { summariseGraph } from './summary.ts';

const graph = {
  ids: ['a', 'b', 'c', 'd', 'e', 'f'],
  src: Int32Array.of(0, 1, 0, 2, 3),
  dst: Int32Array.of(1, 0, 1, 2, 4),
  directed: true,
  vertexFields: [{ name: 'room', values: ['R10', null, 'r9', 'R2', null, 'R10'] }],
  edgeFields: [],
};
const rows = (data, query) => [...queryRows(data, { table: 'vertices', conditions: [], search: '', ...query })];

test('numbers sort as a stable sort has them', () => {
  const number = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ noNaN: true }));
  fc.assert(
    fc.property(fc.array(number), fc.boolean(), (list, descending) => {
      const data = { ...graph, ids: list.map(String), vertexFields: [{ name: 'n', values: Float64Array.from(list) }] };
      const order = (a, b) => (list[a] === list[b] ? 0 : list[a] < list[b] === descending ? 1 : -1);
      expect(rows(data, { sort: { column: { of: 'vertex', field: 'n' }, descending } })).toEqual(
        [...list.keys()].sort(order),
      );
    }),
    { seed: 1 },
  );
});

test('text sorts as people count, with empty cells last', () => {
  const column = { of: 'vertex', field: 'room' };
  expect(rows(graph, { sort: { column, descending: false } })).toEqual([3, 2, 0, 5, 1, 4]);
  expect(rows(graph, { sort: { column, descending: true } })).toEqual([0, 5, 2, 3, 1, 4]);
});

test("a search of triplets looks at the ends' columns, and one of edges does not", () => {
  expect(rows(graph, { table: 'triplets', search: 'R9' })).toEqual([3]);
  expect(rows(graph, { table: 'edges', search: 'R9' })).toEqual([]);
});

test('the summary counts loops, repeats, components and degrees', () => {
  const { selfLoops, parallel, components, degrees } = summariseGraph(graph);
  expect([selfLoops, parallel, summariseGraph({ ...graph, directed: false }).parallel]).toEqual([1, 1, 2]);
  expect(components.join(' ')).toBe('1,2 2,2');
  expect(degrees.all.join(' ')).toBe('0,1 1,2 2,1 3,2');
  expect(degrees.out.join(' ')).toBe('0,2 1,3 2,1');
});

test('a joined table finds numeric ids though one of its own is a word', async () => {
  const file = (text) => blobFile(new Blob([text]), 't.csv');
  const table = await readJoinedTable(file('id,age\n10,31\ntotal,71\n2,40\n'), Float64Array.of(2, 3, 10));
  expect([[...table.ids], [...table.fields[0].values], table.unmatched]).toEqual([[2, 10], [40, 31], 1]);
  await expect(readJoinedTable(file('id,age\nx,1\n'), Float64Array.of(2))).rejects.toThrow(
    /no row for any vertex.*"x"/,
  );
});
