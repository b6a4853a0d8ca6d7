// What a new user gets wrong, and what the command then says.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it, vi } from 'vitest';
import { file, folder, start, superstep } from './testing/command.ts';

const roads = file('roads.csv', 'from,to,weight\n10,2,0.1\n2,3,0.2\n10,3,5\n4,10,1\n');

/** Distances from a source, with some of the program's parts replaced. */
const distances = (name, changes = '') =>
  file(
    name,
    `import { definePregel } from 'superstep';
    export default definePregel((params) => ({
      init: (id) => (id === params.source ? 0 : Infinity),
      initialMsg: Infinity,
      vprog: (id, distance, msg) => Math.min(distance, msg),
      sendMsg: (t) => t.srcAttr + t.attr < t.dstAttr && t.sendToDst(t.srcAttr + t.attr),
      mergeMsg: 'min',
      ${changes}
    }));`,
  );
const right = distances('right.ts');

it.each([
  [['pagerank', roads], 2, /superstep run pagerank roads.csv/],
  [['rnu', 'pagerank', roads], 2, /no command "rnu"/],
  [[roads, roads], 2, /opens one file/],
  [['info', roads, roads], 2, /too many arguments/],
  [['info', 'file:///roads.csv'], 1, /only Spark reads a URL/],
  [['info', `${roads}/inside`], 1, /a part of that path is not a folder/],
  [['info', resolve('src/formats/workspace/fixtures/version-1.superstep')], 1, /is a saved workspace/],
  [['info', '-', '--vertices', '-'], 2, /not both/],
  [['run', 'pagerank', file('bad.txt', '1 2\n3\n')], 1, /bad.txt.*line 2/],
  [['run', 'pagerank', 'missing.txt'], 1, /Cannot read missing.txt: there is no such file/],
  [['run', 'pagerank'], 2, /missing required argument/],
  [['run', roads, 'pagerank'], 2, /comes before the file: superstep run pagerank roads.csv/],
  [['run', roads, roads], 2, /roads.csv is not a script/],
  [['run', 'Page-Rank', roads], 2, /Did you mean pagerank\?/],
  [['run', 'right', roads], 2, /Did you mean right.ts\?/],
  [['run', 'centrality', roads], 2, /neither a script file nor an algorithm.*pagerank/],
  [['run', 'bfs', roads], 2, /source is required/],
  [['run', 'bfs', roads, '--source', '10'], 2, /--param source=…. --source names a column/],
  [['run', 'bfs', roads, '--param', 'source=99'], 1, /no vertex with the id "99"/],
  [['run', 'pagerank', roads, '--tol', '0.1'], 2, /unknown option '--tol'\n.*--param name=value/],
  [['run', 'pagerank', roads, '--param', 'resetProb=2'], 2, /resetProb must be a number from 0 to 1/],
  [['run', 'pagerank', roads, '--param', 'damping=2'], 2, /no parameter "damping". Use tol, /],
  [['run', 'pagerank', roads, '--workers', '0'], 2, /whole number from 1/],
  [['run', 'pagerank', roads, '--strategy', 'Best'], 2, /EdgePartition1D/],
  [['--directed', 'run', 'pagerank', roads, '--undirected'], 2, /cannot be used with/],
  [['run', 'pagerank', roads, '--output', 'no/such.csv'], 1, /Cannot write no\/such.csv/],
  [['run', 'pagerank', roads, '--output', roads], 2, /would replace an input/],
  [['run', 'pagerank', roads, '--output', 'a.json', '--stats', './a.json'], 2, /--stats needs another place/],
  // The script is checked before the graph is looked for.
  [['run', distances('syntax.ts', 'init: (id => 1'), 'missing.txt'], 1, /syntax.ts, line 9: Syntax error/],
])('%j ends with status %i', async (args, status, message) => {
  expect(await superstep(args)).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
});

it.each([
  [[right, '--param', 'source=10'], []],
  [
    [right, '--param', 'start=10'],
    [/no --param source=/, /never reads --param start/, /Every value is Infinity/],
  ],
  [[distances('nan.ts', 'initialMsg: undefined'), '--param', 'source=10'], [/"value" is NaN for the id 2\./]],
  [[distances('void.ts', 'vprog() {}'), '--param', 'source=10'], [/Every value is undefined/]],
  [['pagerank'], [/pagerank ignores the weights without --param weighted=true/]],
  [['pagerank', '--param', 'weighted=true'], []],
  [['louvain', '--output', 'out.xlsx'], [/out.xlsx holds plain CSV/]],
])('run %j succeeds, with the warnings %s', async ([program, ...flags], warnings) => {
  const { status, stderr } = await superstep(['run', program, roads, '--workers', '1', ...flags]);
  expect([status, stderr.split('\n').filter((line) => /^warning: |ignores/.test(line))]).toEqual([
    0,
    warnings.map((warning) => expect.stringMatching(warning)),
  ]);
});

it('a script that never stops is pointed out while it runs', async () => {
  const endless = distances('endless.ts', 'sendMsg: (t) => t.sendToDst(1)');
  const said = start(['run', endless, roads, '--param', 'source=10', '--workers', '1']);
  await vi.waitFor(() => expect(said()).toMatch(/endless.ts is past superstep 10,000 on 4 vertices/), 100_000);
});

it('a flag before the command counts, and --output - is standard output', async () => {
  const args = ['--undirected', 'run', 'bfs', roads, '--param', 'source=3', '--output', '-'];
  expect((await superstep(args)).stdout).toBe('id,value\n2,1\n3,0\n4,2\n10,1\n');
  expect(existsSync(join(folder, '-'))).toBe(false);
});

it('the help keeps a parameter’s name apart from its meaning', async () => {
  expect((await superstep(['help', 'run'])).stdout).toMatch(/^ +maxIterations +Stop after/m);
});
