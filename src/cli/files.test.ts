import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { read } from '../formats/testing/files.ts';
import { file, folder, superstep } from './testing/command.ts';

const roads = file('roads.csv', 'from,to,weight\na,b,0.5\nb,c,2\n');

it.each([
  ['out.JSON', 'vertices', []],
  ['out.parquet', 'vertices', []],
  ['out.txt', 'vertices', []],
  ...[
    ['out.graphml', 'graphml'],
    ['out.gexf', 'gexf'],
    ['out.cyjs', 'cytoscape-json'],
  ].map((row) => [
    ...row,
    [
      ['a', 'b'],
      ['b', 'c'],
    ],
  ]),
])('--output %s picks the format', async (name, format, edges) => {
  expect(
    (await superstep(['run', 'sssp', roads, '--param', 'source=b', '--workers', '1', '--output', name])).status,
  ).toBe(0);
  const bytes = readFileSync(join(folder, name));
  expect(bytes.includes('id,value')).toBe(name === 'out.txt');
  expect(await read(bytes, { format })).toMatchObject({
    ids: ['a', 'b', 'c'],
    edges,
    vertexFields: { value: [Infinity, 0, 2] },
  });
});

it('info reads a folder of parts, and reports the lines that it was told to skip', async () => {
  mkdirSync(join(folder, 'parts'));
  file('parts/_SUCCESS', '');
  file('parts/part-00000', '1:2\n');
  file('parts/part-00001', '2:3\n4\n');
  const args = ['info', 'parts', '--separator', ':'];
  expect(await superstep(args)).toMatchObject({ status: 1, stderr: expect.stringContaining('--skip-bad-lines') });
  const { stdout } = await superstep([...args, '--skip-bad-lines']);
  expect(stdout).toMatch(
    /2 edge records[\s\S]*3 vertices that only edges name[\s\S]*part-00001, line 2: found 1 field/,
  );
});
