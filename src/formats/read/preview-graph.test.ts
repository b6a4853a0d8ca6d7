import { expect, test } from 'vitest';
import { memoryFile, read } from '../testing/files.ts';
import { PATHS, zip } from '../testing/samples.ts';
import { previewGraph } from './preview-graph.ts';

test('it shows what was detected in a table, as plain data', async () => {
  const preview = await previewGraph(memoryFile('Trips\nkm;To;From;Weight;Type\n7;b;a;0,5;Undirected\n'));
  expect(structuredClone(preview)).toMatchObject({
    format: 'csv',
    isTable: true,
    separator: ';',
    header: true,
    columns: ['km', 'To', 'From', 'Weight', 'Type'],
    source: 2,
    target: 1,
    weight: 3,
    directed: false,
    directionStated: true,
    rows: [['7', 'b', 'a', '0,5', 'Undirected']],
  });
});

test.each(PATHS)('it shows the first edges of %s (%s)', async (format, name, content) => {
  const { rows, source, target, weight, ...rest } = await previewGraph(memoryFile(content, name));
  expect(rest).toMatchObject({ format, question: undefined, problem: undefined });
  expect([source, target, weight].map((column) => rows[0][column])).toEqual(['1', '2', '0.5']);
});

test.each([
  ['header', 'person,friend\nann,bo\n', ['ann', 'bo']],
  ['ends', 'ann likes bo\nbo likes cy\n', ['ann', 'bo']],
  ['weight', 'from,to,weight,Weight\na,b,1,2\n', ['a', 'b']],
  ['format', '0 1 1\n0 0 0\n0 0 0\n', [0, 1]],
  ['entry', zip({ a: '1 2', b: '3 4' }), [1, 2]],
])('a doubt about the %s is a question, whose first choice settles it', async (about, content, edge) => {
  const { question } = await previewGraph(memoryFile(content));
  expect(question.about).toBe(about);
  expect((await read(content, question.choices[0].options)).edges[0]).toEqual(edge);
});

test('bad lines and other faults are part of the result', async () => {
  expect((await previewGraph(memoryFile('1 2\n3\n2 3\n'))).badLines).toMatchObject([{ line: 2 }]);
  expect(await previewGraph(memoryFile('from,to\n1,2\n'), { weight: 'km' })).toMatchObject({
    problem: expect.stringContaining('no column "km"'),
    rows: [['1', '2']],
  });
});

test.each([
  ['', '1 2\n'],
  ['p sp 2 999999999\n', 'a 1 2 1\n'],
  ['graph [\n', 'edge [ source 1 target 2 ]\n'],
  ['<graphml><graph>', '<edge source="1" target="2"/>'],
  ['{"links":[', '{"source":1,"target":2},'],
])('it needs only the start of %j', async (start, record) => {
  function* chunks() {
    yield Buffer.from(start);
    for (;;) yield Buffer.from(record.repeat(10_000));
  }
  const { rows, problem, badLines } = await previewGraph({ name: 'endless', chunks });
  expect([rows.length, rows[0].slice(0, 2), problem, badLines]).toEqual([20, ['1', '2'], undefined, []]);
});
