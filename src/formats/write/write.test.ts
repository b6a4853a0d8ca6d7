import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGraph } from '../read/read-graph.ts';
import { bytesOf, memoryFile, plain, read } from '../testing/files.ts';
import { withResult } from './with-result.ts';
import { graphFormats, resultFormats, writeGraph, writeResult } from './write.ts';

const AWKWARD = [
  '<img src=x onerror=alert(1)>',
  '=1+1',
  "'=1+1",
  '-2+3',
  '@SUM(A1)',
  ']]>',
  '&amp;',
  '#a',
  'a,"b"\nc',
  '__proto__',
];
const anyText = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ unit: fc.constantFrom(...'ab <>&"\'\\\t\r\n,;|=é戈😀'), minLength: 1 }),
);
// A CSV cell is trimmed, and its line breaks become LF.
const csvText = anyText.map((text) => text.replaceAll('\r', '').trim() || 'x');
const double = fc.double({ noNaN: true }).map((value) => value + 0);
const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });

const idsOf = (text) =>
  fc
    .constantFrom(fc.maxSafeInteger(), fc.bigInt(2n ** 53n, 2n ** 63n - 1n), text)
    .chain((id) => fc.uniqueArray(id, { minLength: 1, maxLength: 6 }))
    .map((ids) => ids.sort((a, b) => (a < b ? -1 : 1)));

/** Columns by name. The first cell of each is filled, since an empty column has no type. */
const fieldsOf = (length, text, number) =>
  fc.dictionary(
    fc.constantFrom('label', 'x', 'y', 'a b', '<&">', '=n', '__proto__'),
    fc
      .constantFrom(number, fc.integer(), fc.bigInt(-(2n ** 63n), -(2n ** 53n)), fc.boolean(), text)
      .chain((value) => fc.tuple(value, exactly(fc.option(value), length - 1)))
      .map(([first, rest]) => [first, ...rest]),
  );
const listed = (fields) => Object.entries(fields).map(([name, values]) => ({ name, values }));

const graphs = fc.tuple(idsOf(anyText), fc.integer({ min: 1, max: 8 })).chain(([ids, edges]) =>
  fc.record({
    ids: fc.constant(ids),
    src: exactly(fc.nat(ids.length - 1), edges),
    dst: exactly(fc.nat(ids.length - 1), edges),
    directed: fc.boolean(),
    vertexFields: fieldsOf(ids.length, anyText, double).map(listed),
    edgeFields: fc
      .tuple(fieldsOf(edges, anyText, double), fc.option(exactly(double.filter(Number.isFinite), edges)))
      .map(([fields, weight]) => listed(weight ? { ...fields, weight } : fields)),
  }),
);

test.each(graphFormats)('a graph written as $title reads back the same', async ({ name }) => {
  const property = fc.asyncProperty(graphs, async (graph) => {
    expect(await read(await bytesOf(writeGraph(name, graph)))).toEqual({
      ...plain(graph),
      format: name,
      notes: expect.any(String),
      warnings: expect.any(String),
    });
  });
  await fc.assert(property, { seed: 2, numRuns: 200 });
});

test.each(resultFormats)('a result written as $title reads back the same', async ({ name }) => {
  // CSV has no types, so a double of 17 to 21 plain digits reads as an exact integer.
  const [text, number] =
    name === 'csv' ? [csvText, double.filter((n) => Math.abs(n) < 2 ** 53 || Math.abs(n) >= 1e21)] : [anyText, double];
  const tables = idsOf(text).chain((ids) => fc.tuple(fc.constant(ids), fieldsOf(ids.length, text, number)));
  const property = fc.asyncProperty(tables, async ([ids, fields]) => {
    const columns = listed({ id: ids, rank: ids.map((_, row) => row), ...fields });
    const { ids: readIds, vertexFields } = await read(await bytesOf(writeResult(name, columns, ids.length)), {
      format: 'vertices',
    });
    expect([readIds, listed(vertexFields)]).toEqual([ids, columns.slice(1)]);
  });
  await fc.assert(property, { seed: 3, numRuns: 200 });
});

test('Parquet is written a row group at a time, and may have no rows', async () => {
  for (const length of [0, 140_000]) {
    const values = Float64Array.from({ length }, (_, row) => row);
    const bytes = await bytesOf(writeResult('parquet', [{ name: 'id', values }], length));
    const { graph } = await readGraph(memoryFile(bytes), { format: 'vertices' });
    expect([graph.ids.length, graph.ids.at(-1)]).toEqual([length, values.at(-1)]);
  }
});

test('JSON keeps nested values, and is valid where a number is not finite', async () => {
  const values = [new Map([[1, new Set([2n])]]), Infinity, undefined];
  const text = String(await bytesOf(writeResult('json', [{ name: 'value', values }], 3)));
  expect(JSON.parse(text)).toEqual([{ value: { 1: [2] } }, { value: 'Infinity' }, { value: null }]);
});

const lone = (ids) => ({
  ids,
  src: [],
  dst: [],
  directed: true,
  vertexFields: [{ name: ids[0], values: ids }],
  edgeFields: [],
});

test.each(['graphml', 'gexf'])('a name is never markup in %s', async (format) => {
  expect(String(await bytesOf(writeGraph(format, lone(AWKWARD))))).not.toContain('<img');
  await expect(bytesOf(writeGraph(format, lone(['a\x01'])))).rejects.toThrow('control character');
});

test('no CSV cell starts a formula, in the header either', async () => {
  const text = String(await bytesOf(writeResult('csv', [{ name: '=a', values: ['=1+1', '@SUM(A1)', '\t=1', -3] }], 4)));
  expect(text).toBe(`'=a\n'=1+1\n'@SUM(A1)\n"'\t=1"\n-3\n`);
});

test('a result joins the graph by id, and one that is not about its vertices is refused', () => {
  const graph = lone(['a', 'b']);
  expect(plain(withResult(graph, listed({ id: ['b'], a: [[1, 2]] }), 1)).vertexFields).toEqual({
    a: ['a', 'b'],
    a_2: [null, '[1, 2]'],
  });
  expect(() => withResult(graph, listed({ id: ['z'] }), 1)).toThrow('unknown vertex z');
  expect(() => withResult(graph, listed({ count: [1] }), 1)).toThrow('no "id" column');
});
