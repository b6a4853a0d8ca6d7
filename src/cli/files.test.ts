import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, watch } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { read } from '../formats/testing/files.ts';
import { command, file, folder, superstep } from './testing/command.ts';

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

it('--output leaves a read-only file alone', async () => {
  const path = join(folder, file('kept.csv', 'mine'));
  chmodSync(path, 0o444);
  expect(await superstep(['run', 'degrees', roads, '--output', path])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('read-only'),
  });
  expect(readFileSync(path, 'utf8')).toBe('mine');
});

// Windows has neither these permissions nor signals that a process can catch from another.
describe.skipIf(process.platform === 'win32')('--output', () => {
  it.each([0o600, 0o664])('keeps the permissions %d', async (mode) => {
    const path = join(folder, file(`mode-${mode}.csv`, ''));
    chmodSync(path, mode);
    await superstep(['run', 'degrees', roads, '--output', path]);
    expect([statSync(path).mode & 0o777, readFileSync(path, 'utf8').slice(0, 3)]).toEqual([mode, 'id,']);
  });

  it('leaves the earlier file and nothing else after Ctrl+C', async () => {
    mkdirSync(join(folder, 'stopped'));
    const path = join(folder, file('stopped/out.csv', 'earlier'));
    const script = file(
      'long.ts',
      "export default () => Array.from({ length: 500_000 }, (_, n) => [n, 'x'.repeat(80)]);",
    );
    const child = spawn(process.execPath, [command, 'run', script, roads, '--workers', '1', '--output', path], {
      cwd: folder,
    });
    const watcher = watch(join(folder, 'stopped'), () => {
      watcher.close();
      child.kill('SIGINT');
    });
    const [, signal] = await once(child, 'exit');
    expect([signal, readdirSync(join(folder, 'stopped')), readFileSync(path, 'utf8')]).toEqual([
      'SIGINT',
      ['out.csv'],
      'earlier',
    ]);
  });
});

it('a warning stands apart from the notes', async () => {
  const { stderr } = await superstep(['run', 'degrees', file('na.csv', 'from,to\n1,NA\n')]);
  expect(stderr).toMatch(/^(note: .*\n)+warning: "NA" is read as a vertex.*--missing NA\.\n$/);
});

it('a field called id does not take the place of the vertex id', async () => {
  const script = file('id-field.ts', 'export default (graph) => graph.mapVertices((id) => ({ id: id + id }));');
  expect((await superstep(['run', script, roads])).stdout).toBe('id,id_2\na,aa\nb,bb\nc,cc\n');
});
