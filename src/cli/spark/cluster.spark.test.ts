// Runs on a standalone cluster, held to the local engine. To save time, most jobs share one driver.

import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { readRunFile } from '../../formats/read/run-file/run-file.ts';
import { parquet } from '../../formats/testing/samples.ts';
import { BINARY_PARQUET, DECIMAL_PARQUET } from '../../formats/testing/written-by-python.ts';
import { writeCsv } from '../../formats/write/csv.ts';
import { commandOf, shellWord } from '../../ui/features/export/spark-job.ts';
import { command, folder, superstep } from '../testing/command.ts';
import { Driver } from './driver.ts';
import { runJob } from './job.ts';
import { launchOf } from './launch.ts';
import { sparkJobOf } from './request.ts';
import { quickJvm, startCluster } from './testing/cluster.ts';
import { changed, input, long, named, numbered, numeric, objects, people, strings } from './testing/inputs.ts';

vi.setConfig({ testTimeout: 400_000 });

const home = join(folder, 'spark');
let cluster: Awaited<ReturnType<typeof startCluster>>;
let driver: Driver;

beforeAll(async () => {
  cluster = await startCluster(home);
  vi.stubEnv('JDK_JAVA_OPTIONS', quickJvm);
  driver = new Driver(await launchOf(cluster.master, cluster.settings, () => {}));
});
afterAll(async () => {
  await driver?.stop();
  await cluster?.stop();
});

async function onSpark(program, path, flags = {}, listener = {}) {
  const result = await runJob(driver, await sparkJobOf(program, path, { partitions: 2, ...flags }), listener);
  return { ...result, csv: [...writeCsv(result.columns, result.rowCount)].join('') };
}

function locally(program, path, flags = {}) {
  const args = Object.entries({ partitions: 2, workers: 1, ...flags }).flatMap(([name, value]) =>
    [value].flat().flatMap((one) => (one === true ? [`--${name}`] : [`--${name}`, String(one)])),
  );
  return superstep(['run', program, path, ...args]);
}

/** Text and integers exactly, reals to 1e-9. */
function expectSame(csv, local) {
  expect(local.status, local.stderr).toBe(0);
  const [actual, expected] = [csv, local.stdout].map((text) => Papa.parse(text.trim(), { delimiter: ',' }).data);
  const isNear = (a, b) => /^-?\d+\.\d/.test(b) && Math.abs(Number(a) - Number(b)) <= 1e-9 * Math.min(1, Math.abs(b));
  expect(expected.length).toBeGreaterThan(2);
  expect(
    actual.map((row, i) => row.map((cell, j) => (j > 0 && isNear(cell, expected[i]?.[j]) ? expected[i][j] : cell))),
  ).toEqual(expected);
}

async function expectAsLocally(program, path, flags = {}) {
  const [spark, local] = await Promise.all([onSpark(program, path, flags), locally(program, path, flags)]);
  expectSame(spark.csv, local);
}

const failureOf = (run) =>
  run.then(
    () => expect.fail('The run succeeded.'),
    (error) => error.message,
  );

describe('the answer is the local engine’s', () => {
  test.each([
    ['PageRank to a tolerance', 'pagerank', numbered, { param: ['tol=0.03'] }],
    [
      'personalized PageRank, across a checkpoint',
      'pagerank',
      named,
      { param: ['iterations=5', 'source=BB'], checkpointInterval: 3 },
    ],
    [
      'weighted PageRank as probabilities',
      'pagerank',
      numbered,
      { param: ['weighted=true', 'convention=probability', 'tol=0.03'] },
    ],
    ['components', 'connected-components', named, { vertices: people }],
    ['strong components', 'strongly-connected-components', input('cycles.txt', '1 2\n2 1\n2 3\n3 4\n4 3\n'), {}],
    ['triangles', 'triangle-count', numbered, { strategy: 'RandomVertexCut', partitions: 3 }],
    ['label propagation', 'label-propagation', numbered, { param: ['iterations=3'] }],
    ['label propagation on names', 'label-propagation', named, { param: ['iterations=2'] }],
    ['degrees of an undirected graph', 'degrees', long, { undirected: true, param: ['direction=in'] }],
    ['degrees that count an undirected edge once', 'degrees', long, { undirected: true }],
    ['landmarks', 'shortest-paths', named, { param: ['landmarks=7,Aa'] }],
    ['breadth-first search on 64-bit ids', 'bfs', long, { param: [`source=${2n ** 62n + 1n}`] }],
    ['least weights', 'sssp', numbered, { param: ['source=-2'], undirected: true }],
    ['the largest value', 'max-value', input('three.txt', '1 2\n3 1\n'), {}],
    ['a numeric program with an import and parameters', numeric, numbered, { param: ['source=1', 'keep=0.9'] }],
    ['a program with objects as values and messages', objects, numbered, {}],
    ['a program on string ids, with rows', strings, named, { param: ['from=Aa'], vertices: people }],
  ])('%s', async (_, program, path, { checkpointInterval, ...flags }) => {
    const local = locally(program, path, flags);
    expectSame((await onSpark(program, path, { ...flags, checkpointInterval })).csv, await local);
  });

  test('both workers had an executor', () => {
    expect(new Set(cluster.executors().map(({ parent }) => parent)).size).toBe(2);
  });
});

describe('files', () => {
  const sums = changed(
    'sums.ts',
    `init: () => 0, maxIterations: 1, vprog: (id, own, sum) => sum, sendMsg: (t) => t.sendToDst(t.attr), mergeMsg: 'sum'`,
  );

  test.each([
    [
      'odd.csv',
      '\ufeffRoutes of 2020\r\n\r\nSource;Target;Weight;Type\r\n "a;b" ;c;1,5;Undirected\r\n#tag;c;;undirected\r\n% note\r\nc;\'=d;2;Undirected\r\n',
    ],
    ['sym.txt.gz', gzipSync('% sym\n  1\t 2  0.5 # remark\n\n2 3 1e1\n3 3 2\n')],
    ['latin.csv', Buffer.from('from,to\ncaf\xe9,b\nb,c\n', 'latin1')],
  ])('%s is read by the same rules', (name, content) => expectAsLocally(sums, input(name, content)));

  const folderOf = (name, files) => {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name, path)), { recursive: true });
      writeFileSync(join(folder, name, path), content);
    }
    return join(folder, name);
  };
  const edgesOf = (src, dst) => parquet({ src: [src], dst: [dst], cost: [5] });

  test.each([
    ['row names', { 'part-0': '"V1" "V2"\n"1" 1 20\n"2" 20 30\n' }],
    ['the target first', { 'part-0': 'DEST_CITY,ORIGIN_CITY\n2,1\n3,2\n' }],
    ['a first part with only the header', { 'part-0': 'src,dst,cost\n', 'part-1': 'src,dst,cost\n1,2,5\n2,3,4\n' }],
    ['partitions', { 'year=1/part-0.parquet': edgesOf(1, 2), 'year=2/part-0.parquet': edgesOf(2, 3) }],
  ])('a folder with %s', (name, files) => expectAsLocally('sssp', folderOf(name, files), { param: ['source=1'] }));

  test.each([
    ['decimal', DECIMAL_PARQUET, '7'],
    ['binary', BINARY_PARQUET, '0xff01'],
  ])('%s ids in Parquet', (name, bytes, source) =>
    expectAsLocally('sssp', folderOf(name, { 'part-0.parquet': bytes }), { param: [`source=${source}`] }),
  );

  test.each([
    ['Delta tables are not read', { '_delta_log/0.json': '{}', 'part-0': edgesOf(1, 2) }],
    ['only Parquet may be partitioned', { 'year=1/part-0': '1 2\n' }],
    [
      'both directed and undirected',
      { 'part-0': 'from,to,type\n1,2,Directed\n', 'part-1': 'from,to,type\n2,3,Undirected\n' },
    ],
  ])('a folder is refused by name: %s', async (message, files) => {
    expect(await failureOf(onSpark('degrees', folderOf(`refused-${message.length}`, files)))).toContain(message);
  });

  test('a bad line is named, however far into the file', async () => {
    const path = input('late.txt', `${'1000001 1000002 1\n'.repeat(70_000)}3 4 n/a\n`);
    const message = await failureOf(onSpark('degrees', path));
    expect(message).toContain('late.txt, line 70001: the weight "n/a"');
    expect((await locally('degrees', path)).stderr).toContain(message.split('\n')[0]);
  });

  test('a path that only Spark can look for', async () => {
    const url = `file://${folder}/absent.csv`;
    expect(await failureOf(onSpark('degrees', url))).toBe(`Cannot read ${url}: there is no such file or folder.`);
  });

  test('the executors write CSV, and never over a folder that exists', async () => {
    const output = join(folder, 'out [1], {a}');
    const flags = { param: ['from=Aa'] };
    await onSpark(strings, named, { ...flags, output: `file://${output}` });
    const parts = readdirSync(output)
      .filter((name) => name.startsWith('part-'))
      .sort()
      .map((name) => readFileSync(join(output, name), 'utf8'));
    expect(parts.length).toBe(2);
    expect(parts[0] + parts[1].replace(/.*\n/, '')).toBe((await locally(strings, named, flags)).stdout);
    expect(await failureOf(onSpark('degrees', named, { output: `file://${output}` }))).toContain('it exists already');
  });

  test('they write Parquet and read it', async () => {
    const output = join(folder, 'edges [1].parquet');
    const asEdges = changed('edges.ts', 'init: (id) => ({ next: (id * id) % 7, length: id / 4, label: "v" + id })');
    await onSpark(asEdges, numbered, { output: `file://${output}` });
    const written = input('written.csv', (await locally(asEdges, numbered)).stdout);
    const flags = { source: 'id', target: 'next' };
    expectSame((await onSpark(sums, output, flags)).csv, await locally(sums, written, flags));
    expectSame((await locally(sums, output, flags)).stdout, await locally(sums, written, flags));
  });
});

describe('user code', () => {
  test.each([
    ['vprog', `vprog(id) {\n  if (id === 41) throw new RangeError('too far');\n  return id;\n}`],
    ['sendMsg', `tripletFields: 'src',\nsendMsg: (t) => t.srcId === 40 && t.sendToDst(t.dstAttr)`],
  ])('an error in %s is told as a local run tells it', async (name, changes) => {
    const script = changed(`${name} error.ts`, changes);
    const message = await failureOf(onSpark(script, numbered));
    expect(message).toContain(`${script}, line 5: ${name} failed in superstep 0`);
    expect((await locally(script, numbered)).stderr.split('\n')).toContain(`error: ${message}`);
  });

  test('it reaches no Java class, file or network', async () => {
    const ways = [
      'Java',
      'java',
      'Packages',
      'Polyglot',
      'Graal',
      'load',
      'read',
      'readFully',
      'quit',
      'process',
      'fetch',
      'WebSocket',
    ];
    const probe = changed(
      'probe.ts',
      `init: () => ${JSON.stringify([...ways, 'Math'])}.filter((name) => name in globalThis).join()`,
    );
    expect(new Set((await onSpark(probe, numbered)).columns[1].values)).toEqual(new Set(['Math']));
    const late = changed('late.ts', `init: () => require('node:fs')`);
    expect(await failureOf(onSpark(late, numbered))).toContain("can import only 'superstep' and its own files");
  });

  test('a merge may keep its second argument, sendMsg may change its triplet, and a parameter is an id of the graph', () => {
    const script = input(
      'aliasing.ts',
      `import { definePregel } from 'superstep';
      export default definePregel(({ source }) => ({
        init: (id) => ({ id, price: id === source ? 9 : 1, count: 1, seen: [] }),
        initialMsg: null,
        maxIterations: 1,
        onLimit() {},
        vprog: (id, own, best) => (best ? { ...best, id } : own),
        sendMsg: (t) => {
          if (t.srcId === '3') t.srcAttr.seen.push(0);
          t.sendToDst(t.srcId === '3' ? { ...t.srcAttr, count: t.srcAttr.seen.length, seen: [] } : t.srcAttr);
        },
        mergeMsg: (a, b) => {
          if (b.price < a.price) return b;
          if (b.price === a.price) a.count += b.count;
          return a;
        },
      }));`,
    );
    const offers = input('offers.csv', 'src,dst\n1,x\n1,y\n2,x\n2,y\n3,x\n3,z\n');
    return expect(onSpark(script, offers, { partitions: 1, param: ['source=1'] })).resolves.toMatchObject({
      csv: 'id,id_2,price,count,seen\n1,1,9,1,[]\n2,2,1,1,[]\n3,3,1,1,[]\nx,x,1,2,[]\ny,y,1,1,[]\nz,z,1,1,[]\n',
    });
  });

  test('its log lines and a stop at the limit are passed on', async () => {
    const [lines, warnings] = [[], []];
    const chatty = changed(
      'chatty.ts',
      `maxIterations: 1, sendMsg: (t) => { t.sendToDst(1); if (t.srcId === 40) console.log('to', [t.dstId]); }`,
    );
    await onSpark(
      chatty,
      numbered,
      {},
      { onLog: (line) => lines.push(line), onWarning: (text) => warnings.push(text) },
    );
    expect(lines).toMatchObject(
      [0, 1].map((superstep) => ({ superstep, text: 'to [41]', edge: { srcId: 40, dstId: 41 } })),
    );
    expect(warnings.length).toBe(1);
    expect((await locally(chatty, numbered)).stderr).toContain(`warning: ${warnings[0]}`);
  });

  test('a vertex that the graph lacks is named', async () => {
    expect(await failureOf(onSpark('bfs', numbered, { param: ['source=99'] }))).toBe(
      'source: the graph has no vertex with the id "99".',
    );
  });
});

test.each([
  ['connected-components', {}],
  ['pagerank', { param: ['tol=0.06'] }],
  ['shortest-paths', { param: ['landmarks=40,5,6'] }],
])('a recorded run of %s counts what the local engine counts', async (name, given) => {
  const stats = join(folder, `${name}.json`);
  const flags = { ...given, partitions: 3, stats };
  const spark = await onSpark(name, numbered, flags);
  expectSame(spark.csv, await locally(name, numbered, flags));
  const [there, here] = [spark.stats, readFileSync(stats, 'utf8')].map(readRunFile);
  const countsOf = ({ steps }) =>
    steps
      .filter(({ kind }) => kind === 'superstep')
      .map(
        ({
          scan,
          end,
          totals: { messagesCrossing },
          counters: { active, changed, evaluated, messages, combined, receivers },
        }) => {
          return { scan, end, messagesCrossing, active, changed, evaluated, messages, combined, receivers };
        },
      );
  expect(there.steps.length).toBeGreaterThan(2);
  expect(countsOf(there)).toEqual(countsOf(here));
  expect({ ...there.graphs[0], numWorkers: 1 }).toEqual(here.graphs[0]);
});

test('the exported command goes through a shell and spark-submit with its text intact', async () => {
  const odd = `it's "$(touch ran)" \`touch ran\` \${HOME} [a], {b}* 100%`;
  const place = join(folder, odd);
  mkdirSync(place);
  writeFileSync(
    join(place, 'superstep'),
    `#!/bin/sh\nexec ${[process.execPath, command].map(shellWord).join(' ')} "$@"\n`,
    { mode: 0o755 },
  );
  const edges = input(`${odd}/${odd}.csv`, `from,to\n"${odd.replaceAll('"', '""')}",b\nb,c\n`);
  const program = {
    kind: 'script',
    filename: input(`${odd}.ts`, readFileSync(strings)),
    params: { from: odd, note: `${odd}\\\n; #` },
  };
  const exported = commandOf({
    program,
    input: edges,
    master: cluster.master,
    directed: true,
    partitions: 2,
    watched: ['c'],
  });
  const settings = [...cluster.settings, `spark.app.name=${odd}`].map((setting) => `--conf ${shellWord(setting)}`);
  const env = { ...process.env, SPARK_HOME: home, PATH: place + delimiter + process.env.PATH };
  const { stdout } = await promisify(execFile)('sh', ['-c', `${exported} ${settings.join(' ')}`], { cwd: place, env });

  const local = await locally(program.filename, edges, {
    param: Object.entries(program.params).map((pair) => pair.join('=')),
  });
  expect(stdout).toBe(local.stdout);
  expect(Papa.parse(stdout, { header: true }).data[1]).toMatchObject({ id: 'c', cost: '2', note: program.params.note });
  expect(existsSync(join(home, 'submitted'))).toBe(true);
  // Neither `ran` nor the checkpoints' folder is there.
  expect(readdirSync(place).sort()).toEqual([`${odd}.csv`, 'run.json', 'superstep']);
  const [{ id, steps }] = readRunFile(readFileSync(join(place, 'run.json'), 'utf8')).history;
  expect(id).toBe('c');
  expect(steps.map(({ active, changed, inbox }) => [active, changed, inbox?.count])).toEqual([
    [true, false, undefined],
    [false, false, 1],
    [true, true, undefined],
  ]);
  expect(steps[2].after).toContain('cost: 2');
});

test('an executor killed in mid-run leaves the answer unchanged', async () => {
  const chain = input('chain.txt', Array.from({ length: 12 }, (_, id) => `${id} ${id + 1} 0.${id + 1}\n`).join(''));
  const flags = { param: ['source=0'], stats: join(folder, 'killed.json') };
  await vi.waitFor(() => expect(cluster.executors().length).toBe(2), 60_000);
  const [victim] = cluster.executors();
  const onProgress = ({ superstep }) => superstep === 6 && process.kill(victim.pid, 'SIGKILL');
  const spark = await onSpark('sssp', chain, { ...flags, checkpointInterval: 4 }, { onProgress });

  expectSame(spark.csv, await locally('sssp', chain, flags));
  const { steps, spark: facts } = readRunFile(spark.stats);
  expect(facts.lost.length).toBe(1);
  expect(facts.lost[0].step).toBeLessThan(steps.length);
  expect(steps.filter((step) => step.isCheckpoint).map((step) => step.superstep)).toEqual([4, 8, 12]);
  expect(steps.map(({ totals }) => totals.messages)).toEqual([...Array(12).fill(1), 0]);
});
