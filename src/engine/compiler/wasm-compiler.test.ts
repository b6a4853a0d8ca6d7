import { readFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { Stats } from '../../cli/stats.ts';
import { readRunFile } from '../../formats/read/run-file/run-file.ts';
import { clusterOf, script, traced } from '../../workers/testing/clusters.ts';
import { rmat } from '../generators/shapes.ts';
import { describeExecutions } from '../trace/execution.ts';
import { arenaLimits } from '../wasm/arenas.ts';
import { expectBothFormsEqual } from './testing/both-forms.ts';

const graph = rmat(512, 4000, 3);
const length = 700;
const chain = {
  ...graph,
  ids: Float64Array.from({ length }, (_, id) => id),
  src: Int32Array.from({ length: length - 1 }, (_, id) => id),
  dst: Int32Array.from({ length: length - 1 }, (_, id) => id + 1),
};
const example = (name: string): string => readFileSync(`bench/programs/${name}.ts`, 'utf8');
const examples = [
  'pagerank-numbers',
  'pagerank-records',
  'pagerank-iterate',
  'pagerank-joins',
  'shortest-paths',
  'components',
];
const hops = (vprog: string, sendMsg = 't.sendToDst(t.srcAttr + 1)'): string => `export default (graph) => graph
  .mapVertices((id) => (id === 0 ? 0 : Infinity))
  .pregel({ initialMsg: Infinity, mergeMsg: 'min', sendMsg: (t) => { if (t.srcAttr + 1 < t.dstAttr) ${sendMsg}; },
    vprog: (id, value, msg) => { ${vprog}; return Math.min(value, msg); } });`;

afterEach(() => vi.restoreAllMocks());

it.each(examples)('compiles %s, with the same bits on any number of workers', async (name) => {
  for (const data of [graph, chain]) {
    const { executions } = expectBothFormsEqual(example(name), data, { params: { rounds: 6, source: 0 } });
    expect(new Set(executions.map(({ compiled }) => compiled))).toEqual(new Set([true]));
  }
  const job = { graph, program: script(example(name), { rounds: '6', source: '0' }) };
  const inJavaScript = await clusterOf(1).run({ ...job, optimisations: { indexScan: false } });
  for (const workers of [1, 2, 5]) expect((await clusterOf(workers).run(job)).columns).toEqual(inJavaScript.columns);
});

it('compiles definePregel on ids that are names, and on the columns of a file', () => {
  const roads = {
    ...chain,
    ids: ['a', 'b', 'c'],
    src: Int32Array.of(0, 1, 0),
    dst: Int32Array.of(1, 2, 2),
    vertexFields: [
      { name: 'label', values: ['A', 'B', 'C'] },
      { name: 'wait', values: Float64Array.of(1, 2, 3) },
    ],
    edgeFields: [
      { name: 'road', values: ['x', 'y', 'z'] },
      { name: 'km', values: Float64Array.of(10, 20, 90) },
    ],
  };
  const source = `import { definePregel } from 'superstep';
    export const speed = 10;
    export default definePregel(({ source }) => ({
      init: (id, { wait }) => ({ time: id === source ? 0 : Infinity, wait }),
      initEdge: (row) => row.km / speed * row.weight,
      initialMsg: null,
      vprog: (id, stop, time) => (time === null ? stop : { ...stop, time }),
      sendMsg(t) { const time = t.srcAttr.time + t.srcAttr.wait + t.attr; if (time < t.dstAttr.time) t.sendToDst(time); },
      mergeMsg: Math.min,
    }));`;
  const { answer, executions } = expectBothFormsEqual(source, roads, { params: { source: 'a' } });
  expect(answer.map((row) => /time: number (\d+)/.exec(row)[1])).toEqual(['0', '2', '6']);
  expect(executions).toEqual([{ compiled: true }, { compiled: true }, { compiled: true }]);
});

it('stays compiled until something is logged, and then logs it once with its place', () => {
  const silent = expectBothFormsEqual(hops('if (id < 0) console.log(id)'), chain);
  expect(silent.executions.every(({ compiled }) => compiled)).toBe(true);
  const { said, executions } = expectBothFormsEqual(hops('if (msg === 40) console.log(id)'), chain);
  expect(said).toEqual(['Array { 0: number 40 } at Object { functionName: string vprog, vertex: number 40 }']);
  expect(executions.at(-1)).toEqual({ compiled: false, reason: 'it logs', file: 'script.ts', line: 4 });
});

it.each(['pregel({ initialMsg: undefined,', 'iterate({ iterations: 2,'])(
  'compiles %s when nothing can be sent',
  (start) => {
    const source = `export default (graph) => graph.mapVertices(() => 'idle').${start}
    vprog: (id, state, msg) => (msg?.urgent ? 'busy' : state),
    sendMsg: (t) => { if (t.srcAttr === 'busy') t.sendToDst({ urgent: true }); },
    mergeMsg: (a, b) => ({ urgent: a.urgent || b.urgent }),
  });`;
    expect(expectBothFormsEqual(source, chain).executions.at(-1)).toEqual({ compiled: true });
  },
);

it('leaves a function to JavaScript whose code is more than the host takes', () => {
  const source = `const mix = (x, k) => (k === 0 ? x : mix(x * 0.5 + k, k - 1));
    export default (graph) => graph.aggregateMessages({
      sendMsg: (t) => { ${'t.sendToDst(t.srcId);'.repeat(100)} },
      mergeMsg: (a, b) => ${'mix('.repeat(10)}a + b${', 20)'.repeat(10)},
    });`;
  expect(expectBothFormsEqual(source, rmat(8, 10, 1)).executions).toEqual([
    { compiled: false, reason: 'it is too long' },
  ]);
});

it('runs as JavaScript where WebAssembly is forbidden', () => {
  vi.spyOn(arenaLimits, 'maxPages', 'get').mockReturnValue([]);
  vi.spyOn(arenaLimits, 'fromItems', 'get').mockReturnValue(2 ** 28);
  const { answer, executions } = expectBothFormsEqual(hops(''), chain);
  expect(answer.at(-1)).toContain(`1: number ${length - 1}`);
  expect(executions.at(-1)).toEqual({ compiled: false, reason: 'WebAssembly is not available here' });
});

it('says in the trace and in its file how each stage ran', async () => {
  const stats = new Stats();
  const job = { graph, program: script(hops('for (;;) break')), trace: { drawn: [] } };
  await clusterOf(2).run(job, { onTrace: (events) => stats.add(events) });
  const { steps, stages } = readRunFile(stats.toJson());
  expect(describeExecutions(steps, stages)).toEqual([
    'mapVertices: compiled to WebAssembly.',
    'pregel: run as JavaScript, because it has a loop (script.ts, line 4).',
  ]);
  const watched = await traced(2, { graph, program: script(hops('')) });
  expect(watched.steps.at(-1).execution).toEqual({ compiled: false, reason: 'the step is recorded in detail' });
});

it('goes on from a checkpoint of a compiled loop', async () => {
  const job = { graph, program: script(example('pagerank-records'), { rounds: '9' }), trace: { drawn: [] } };
  const whole = await traced(2, job);
  const resumed = await traced(2, { ...job, checkpointInterval: 2, kills: [{ worker: 1, step: 8 }] });
  expect(resumed.result.columns).toEqual(whole.result.columns);
  expect(resumed.steps.map(({ totals }) => totals)).toEqual(whole.steps.map(({ totals }) => totals));
});

// The path runs into a wide band, and out of that into another path.
const band = Array.from({ length: 1100 * 40 }, (_, at) => [at < 1100 ? 299 : 300 + at - 1100, 300 + at]);
const pathFrom = (first: number) => Array.from({ length: 299 }, (_, at) => [first + at, first + at + 1]);
const pairs = [...pathFrom(0), ...band, ...pathFrom(299 + band.length)];
const narrowAndWide = {
  ...graph,
  ids: Float64Array.from({ length: pairs.length + 1 }, (_, id) => id),
  src: Int32Array.from(pairs, ([src]) => src),
  dst: Int32Array.from(pairs, ([, dst]) => dst),
};

it.each([
  ['compiled', hops('')],
  ['as JavaScript, with random numbers', hops('msg -= Math.random() / 1e6')],
  ['logging late', hops('if (msg === 200) console.log(id)')],
  ['failing late', hops('if (msg === 200) throw new Error("far")')],
  ['with records', example('routes')],
])(
  'a frontier that is narrow, wide and narrow gives one answer on any number of workers: %s',
  async (_name, source) => {
    const outcomes = [];
    for (const workers of [1, 2]) {
      const logs = [];
      const job = { graph: narrowAndWide, program: script(source, { source: '0' }) };
      const ending = await clusterOf(workers)
        .run(job, { onLog: (line) => logs.push(line) })
        .then(({ columns }) => JSON.stringify(columns), String);
      outcomes.push({ ending, logs });
    }
    expect(outcomes[1]).toEqual(outcomes[0]);
    expect(outcomes[0].ending).toMatch(source.includes('throw') ? /superstep 200 on vertex 200: far/ : /\b63[89]\b/);
  },
);
