import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { command, file, folder, serving, superstep } from './testing/command.ts';

const roads = file('roads.csv', 'from,to,weight\n10,2,0.1\n2,3,0.2\n10,3,5\n4,10,1\n');

describe('run', () => {
  it('prints CSV in id order, at full precision', async () => {
    const { stdout, status } = await superstep(['run', 'sssp', roads, '--param', 'source=10']);
    expect([stdout, status]).toEqual(['id,value\n2,0.1\n3,0.30000000000000004\n4,Infinity\n10,0\n', 0]);
  });

  it('reads standard input as undirected, and prints one column per field', async () => {
    const { stdout } = await superstep(
      ['run', 'shortest-paths', '--param', 'landmarks=a,007', '-', '--undirected'],
      'a 7\n7 007\n',
    );
    expect(stdout).toBe('id,a,007\n007,2,0\n7,1,1\na,0,2\n');
  });

  it('runs a TypeScript script with its own imports and typed parameters, into a file', async () => {
    file('heavy.ts', 'export const isHeavy = (weight: number, cutoff: number): boolean => weight >= cutoff;');
    const script = file(
      'script.ts',
      `import { isHeavy } from './heavy';
       export default (graph, { cutoff, tag, long }) => {
         console.log('not part of the result');
         const kept = graph.subgraph({ epred: (t) => isHeavy(t.attr.weight, cutoff) });
         return kept.degrees.mapValues((degree) => ({ degree: degree + cutoff, tag, long: long + 1n }));
       };`,
    );
    const args = [
      '--param',
      'cutoff=1',
      'tag=007',
      '--param',
      'long=9007199254740993',
      '--workers',
      '2',
      '--output',
      'out.csv',
    ];
    const { stdout, stderr } = await superstep(['run', script, roads, ...args]);
    expect([stdout, stderr]).toEqual(['', expect.stringContaining('not part of the result')]);
    const rows = ['3,2', '4,2', '10,3'].map((start) => `${start},007,9007199254740994\n`).join('');
    expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toBe(`id,degree,tag,long\n${rows}`);
  });

  it('keeps names as text in a spreadsheet, unless asked not to', async () => {
    const names = file('names.csv', 'source,target\n=1+1,@ann\n"a,""b""",-2+3\n');
    const guarded = await superstep(['run', 'degrees', names]);
    expect(guarded.stdout).toBe(`id,value\n'-2+3,1\n'=1+1,1\n@ann,1\n"a,""b""",1\n`);
    expect(guarded.stderr).toContain('--verbatim');
    expect((await superstep(['run', 'degrees', names, '--verbatim'])).stdout).toContain('\n=1+1,1\n');
  });
});

it.each([[['run', '--help']], [['info', roads]], [['run', 'degrees', roads]]])(
  '%j ends quietly when nobody reads its output',
  async (args) => {
    const child = spawn(process.execPath, [command, ...args], { cwd: folder, stdio: ['ignore', 'pipe', 'ignore'] });
    child.stdout.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
  },
);

it('info counts records as written', async () => {
  const { stdout } = await superstep([
    'info',
    file('loops.txt', '# comment\n1 2\n2 1\n2 2\n'),
    '--json',
    '--undirected',
  ]);
  expect(JSON.parse(stdout)).toMatchObject({ vertices: 2, edges: 3, directed: false, selfLoops: 1 });
});

it('serves the app and the given file, to this machine only', async () => {
  const url = await serving([roads, '--undirected']);
  const statusOf = (path, headers = {}) =>
    new Promise((resolve) => get(url, { path, headers }, (response) => resolve(response.resume().statusCode)));

  const page = await fetch(url);
  expect([await page.text(), page.headers.get('cross-origin-embedder-policy')]).toEqual([
    expect.stringContaining('Superstep'),
    'require-corp',
  ]);
  const opened = await (await fetch(`${url}opened.json`)).json();
  expect(opened).toMatchObject({ name: roads, options: { directed: false } });
  expect(await (await fetch(url + opened.url)).text()).toBe(readFileSync(join(folder, roads), 'utf8'));
  expect(await statusOf('/opened/graph', { Host: 'elsewhere.example' })).toBe(403);
  for (const path of ['/../node/cli.js', '/%2e%2e/node/cli.js', `/${roads}`]) expect(await statusOf(path)).toBe(404);
});
