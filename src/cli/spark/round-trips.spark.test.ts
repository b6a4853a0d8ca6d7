// What Spark's own writers make of a seeded graph is read as that graph, here and on Spark. And Spark reads our results.
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { java, javaArguments, loopbackEnvironment } from '../../../spark/scripts/jvm.mjs';
import { Random } from '../../engine/runtime/random.ts';
import { writeCsv } from '../../formats/write/csv.ts';
import type { RunFlags } from '../flags.ts';
import { readInput } from '../input.ts';
import { folder, superstep } from '../testing/command.ts';
import { Driver } from './driver.ts';
import { runJob } from './job.ts';
import { launchOf } from './launch.ts';
import { sparkJobOf } from './request.ts';
import { quickJvm } from './testing/cluster.ts';
import { changed, input } from './testing/inputs.ts';

vi.setConfig({ testTimeout: 400_000 });

const random = new Random(3);
const ids = ['007', '7', 'a b', 'x, y', 'say "hi"', 'back\\slash', 'a/b=c%', 'é', '東京', '1e5'];
const edges = Array.from({ length: 60 }, (_, at) => ({
  src: ids[at % ids.length],
  dst: ids[random.below(ids.length)],
  weight: (1 + random.below(40)) / 8,
  year: 2020 + random.below(3),
}));
const inFolder = (name: string): string => join(folder, name);

/** Each vertex lists its row and the rows of the edges that reach it, so two results agree only if the graphs do. */
const describing = changed(
  'describe.ts',
  `init: (id, row) => [JSON.stringify(row)], initEdge: (row) => JSON.stringify(Object.entries(row).sort()),
  initialMsg: [], maxIterations: 1, onLimit() {}, vprog: (id, own, got) => [...own, ...got].sort(),
  sendMsg: (t) => t.sendToDst([t.srcId + t.attr]), mergeMsg: (a, b) => [...a, ...b]`,
);
let driver: Driver;

beforeAll(async () => {
  input('edges.json', edges.map((edge) => JSON.stringify(edge)).join('\n'));
  for (const format of ['csv', 'json', 'parquet'])
    await superstep(['run', 'degrees', 'edges.json', '--param', 'direction=in', '--output', `ours.${format}`]);
  vi.stubEnv('JDK_JAVA_OPTIONS', quickJvm);
  await promisify(execFile)(java, [...javaArguments('superstep.oracle.RoundTrips'), folder], {
    cwd: folder,
    env: { ...process.env, ...loopbackEnvironment },
  });
  driver = new Driver(await launchOf('local[2]', [], () => {}));
});
afterAll(() => driver?.stop());

async function onSpark(path: string, flags: RunFlags = {}): Promise<{ csv: string; warnings: string }> {
  const warnings: string[] = [];
  const job = await sparkJobOf(describing, path, { partitions: 1, ...flags });
  const { columns, rowCount } = await runJob(driver, job, { onWarning: (text) => warnings.push(text) });
  return { csv: [...writeCsv(columns, rowCount)].join(''), warnings: warnings.join('\n') };
}

async function expectAsLocally(path: string, vertices?: string): Promise<void> {
  const local = await superstep(['run', describing, path, ...(vertices ? ['--vertices', vertices] : [])]);
  expect(local.status, local.stderr).toBe(0);
  expect((await onSpark(path, { vertices })).csv).toBe(local.stdout);
}

describe('what Spark writes', () => {
  test.each([
    'csv',
    'csv-header',
    'json',
    'parquet',
    'csv-by-year',
    'csv-header-by-year',
    'json-by-year',
    'parquet-by-year',
    'parquet-by-source',
  ])('%s is read as the graph', async (name) => {
    const { graph } = await readInput(inFolder(name), {});
    const [weights, years] = graph.edgeFields.map(({ values }) => values);
    const rows = Array.from(graph.src, (src, at) => [graph.ids[src], graph.ids[graph.dst[at]], weights[at], years[at]]);
    expect(rows.sort()).toEqual(edges.map(Object.values).sort());
  });

  test.each(['edge-objects', 'tuples'])('%s are read as the graph', async (name) => {
    const { graph } = await readInput(inFolder(name), {});
    expect([[...graph.ids], [...graph.src], [...graph.dst]]).toEqual([
      [1, 2, 3],
      [0, 1],
      [1, 2],
    ]);
  });

  test.each([
    'csv',
    'csv-header',
    'parquet',
    'parquet-by-year',
    'parquet-by-source',
    'parquet-by-code',
    'parquet-nested',
    'edge-objects',
    'tuples',
  ])('%s is the same graph on Spark', (name) => expectAsLocally(inFolder(name)));

  test.each([
    ['json', 'is in the format json-rows'],
    ['csv-by-year', 'only Parquet may be partitioned'],
  ])('%s is refused there by name', (name, reason) => expect(onSpark(inFolder(name))).rejects.toThrow(reason));
});

test.each(['csv', 'json', 'parquet'])('Spark reads our %s', (format) => {
  const written = inFolder(`read-${format}`);
  const part = readdirSync(written).find((name) => name.startsWith('part-')) ?? '';
  const rows = readFileSync(join(written, part), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const degrees = ids.map((id) => [id, edges.filter(({ dst }) => dst === id).length]);
  expect(rows.map(({ id, ...rest }) => [id, ...Object.values(rest)]).sort()).toEqual(degrees.sort());
});

describe('what the first 256 KB do not show', () => {
  const start = `from,to,weight\n${`${'a'.repeat(150)},${'b'.repeat(150)},1\n`.repeat(900)}`;

  test('a missing value and an empty weight get their warnings', async () => {
    const { warnings } = await onSpark(input('late.csv', `${start}c,NULL,\n`));
    expect(warnings).toContain('"NULL" is read as a vertex');
    expect(warnings).toContain('An empty weight counts as 1');
  });

  test.each([
    ['ids in another column', 'id,name\n1,Ann\n2,Bo\n'],
    ['a first row that is no header', 'Ann,chief\nBo,cook\n'],
  ])('a vertex table with %s is refused', async (_, table) => {
    const path = input('staff.csv', `${start}Ann,Bo,1\n`);
    await expect(onSpark(path, { vertices: input('rows.csv', table) })).rejects.toThrow(
      'cannot tell the header and the ids',
    );
  });

  test('a weight that only the later of the sampled rows have', () => {
    const rows = Array.from({ length: 400 }, (_, at) => `${at},${at + 1},${at < 350 ? '' : 2},${'x'.repeat(900)}\n`);
    return expectAsLocally(input('wide.csv', rows.join('')));
  });
});

test('a printed table is the same graph on Spark', () =>
  expectAsLocally(input('table.md', '| from | to |\n|---|---|\n| a | b |\n| b | c |\n')));

test('a folder with edges and vertices is refused, not read as one table', async () => {
  for (const [name, text] of Object.entries({ 'edges.csv': 'from,to\n1,2\n', 'nodes.csv': 'id,name\n1,a\n' })) {
    const path = inFolder(`pair/${name}`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  await expect(onSpark(inFolder('pair'))).rejects.toThrow('a folder holds only the parts of one table');
});
