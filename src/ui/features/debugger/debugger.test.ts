import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { grid, rmat } from '../../../engine/generators/shapes.ts';
import { clusterOf, script, traced } from '../../../workers/testing/clusters.ts';
import { literal } from '../../kit/literal.ts';
import { stopsOf } from '../../state/debugging/stops.ts';
import { writeTest } from '../../state/debugging/write-test.ts';
import { checkOf } from '../../state/document/breakpoints.ts';
import { examples } from '../../state/document/examples.ts';
import { describeScript } from '../../state/document/script.ts';
import { walkBack } from '../../state/run/chain.ts';
import { ranSendMsg } from '../../state/run/trace-queries.ts';
import { toGraphData } from '../../state/sketch/sketch.ts';
import { compareRuns } from './comparison/compare-runs.ts';

const plain = rmat(60, 240, 3);
const weights = Float64Array.from(plain.src, (_, edge) => 1 + ((edge * 7) % 11));
const graph = { ...plain, edgeFields: [{ name: 'weight', values: weights }] };
const builtIn = (name, params) => ({ kind: 'algorithm', name, params });
const output = { label: 'Value', kind: 'quantity' };

async function recordingOf(program, data = graph, checks = []) {
  const recorded = await traced(2, { graph: data, program, partitions: 4, trace: { drawn: [...data.ids], checks } });
  return { ...recorded, checks, watched: [], scene: { graph: data, whole: true } };
}

describe('walking back', () => {
  it('gives a shortest path to every vertex that sssp reaches', async () => {
    const recording = await recordingOf(builtIn('sssp', { source: '0' }));
    const [ids, distances] = recording.result.columns.map(({ values }) => [...values]);
    const reached = ids.filter((_, row) => distances[row] < Infinity);
    expect(reached.length).toBeGreaterThan(30);
    for (const vertex of reached) {
      const { changes, end } = walkBack(recording, { vertex, step: Infinity }, output);
      const edges = changes.map(({ cause }) => recording.graphs[0].edges[cause.message.edge]);
      expect([vertex, ...edges.map(({ srcId }) => srcId)]).toEqual([...edges.map(({ dstId }) => dstId), 0]);
      expect(edges.reduce((sum, { attr }) => sum + attr.weight, 0)).toBe(distances[ids.indexOf(vertex)]);
      expect(end).toMatchObject({ reason: 'start', vertex: 0, value: 0 });
    }
  });

  it('ends where the recording does', async () => {
    const recording = await recordingOf(builtIn('bfs', { source: '0' }), grid(1, 5));
    const endOf = (changes) => walkBack({ ...recording, ...changes }, { vertex: 4, step: 4 }, output).end;
    expect(endOf({ scene: { whole: false }, watched: [4] })).toMatchObject({ reason: 'unwatched', vertex: 3 });
    const steps = recording.steps.map((step) => (step.index < 2 ? { ...step, detail: undefined } : step));
    expect(endOf({ steps })).toMatchObject({ reason: 'unrecorded', vertex: 2, step: 2 });
  });
});

it.each(['out', 'in', 'either', 'both'])(
  'the edges said to run with direction %s are those that ran',
  async (direction) => {
    const source = examples[0].source.replace('initialMsg', `activeDirection: '${direction}', initialMsg`);
    const recording = await recordingOf(script(source, { source: '0' }));
    const said = (step) =>
      recording.graphs[step.graph].edges.filter((edge) => ranSendMsg(recording, step, edge)).length;
    expect(recording.steps.map(said)).toEqual(recording.steps.map(({ totals }) => totals.evaluated));
  },
);

it('stops come in order, and an id with quotes in it is only an id', async () => {
  const odd = '") || ("\\';
  const data = toGraphData({
    directed: true,
    vertices: new Map([odd, 'a', 'b'].map((id) => [id, {}])),
    edges: [
      { srcId: 'a', dstId: 'b', row: {} },
      { srcId: 'b', dstId: odd, row: {} },
    ],
  });
  const breakpoints = [
    { kind: 'change', vertex: odd },
    { kind: 'superstep', superstep: 1 },
    { kind: 'superstep', superstep: 0, disabled: true },
  ];
  const recording = await recordingOf(builtIn('bfs', { source: 'a' }), data, [checkOf(breakpoints[0])]);
  expect(stopsOf(recording, breakpoints).map(({ cursor, hit }) => [cursor.step, hit?.vertex])).toEqual([
    [1, undefined],
    [2, odd],
  ]);
});

describe('comparing two runs', () => {
  const compare = (a, b) => compareRuns(clusterOf(2), { graph: grid(1, 6), program: b }, a);
  const bfs = builtIn('bfs', { source: '0' });
  const changed = (from, to) => script(examples[0].source.replace(from, to), { source: '0' });

  it('finds nothing between programs that agree', async () => {
    expect((await compare(bfs, changed('', ''))).parting).toBeUndefined();
  });

  it('finds the first superstep and its vertices', async () => {
    const { parting } = await compare(bfs, changed('t.attr;', '(t.srcId === 2 ? 5 : 1);'));
    expect([parting.steps[1].superstep, parting.differences]).toEqual([3, [{ id: 3, values: [3, 7] }]]);
  });

  it('holds a run that ended early against the rest of the other', async () => {
    const { parting } = await compare(bfs, changed('initialMsg', 'maxIterations: 2, initialMsg'));
    expect(parting.steps.map(({ superstep }) => superstep)).toEqual([3, 2]);
    expect(parting.differences).toEqual([{ id: 3, values: [3, Infinity] }]);
  });
});

it('a literal evaluates to its value', () => {
  const value = [
    -0,
    NaN,
    2n,
    '`${"\n',
    new Map([[1, new Set(['a'])]]),
    Int32Array.of(1),
    { 'a b': undefined },
    new Date(5),
  ];
  expect(new Function(`return ${literal(value)}`)()).toStrictEqual(value);
});

it('a saved test passes under Vitest, and fails where the script is changed', async () => {
  const { source } = examples[0];
  const recorded = await recordingOf(script(source, { source: '0' }));
  const recording = {
    ...recorded,
    program: { algorithm: describeScript(source), params: { source: '0' }, script: { source } },
  };
  const { messages } = recording.steps[1].detail;
  const { to: id } = messages.find(
    ({ to, value }) =>
      messages.some((other) => other.to === to && other.value !== value) &&
      recording.steps[2].detail.messages.some(({ from }) => from === to),
  );

  const project = mkdtempSync(join(tmpdir(), 'saved-test-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(resolve('.'), join(project, 'node_modules/superstep'), 'junction');
  symlinkSync(resolve('node_modules/vitest'), join(project, 'node_modules/vitest'), 'junction');
  writeFileSync(join(project, 'saved.test.js'), writeTest(recording, recording.steps[2], id));
  const runWith = (text) => {
    writeFileSync(join(project, 'script.ts'), text);
    const command = [resolve('node_modules/vitest/vitest.mjs'), 'run', '--reporter=json'];
    const { status, stdout } = spawnSync(process.execPath, command, { cwd: project, encoding: 'utf8' });
    const failed = JSON.parse(stdout).testResults[0].assertionResults.filter((test) => test.status === 'failed');
    return [status, [...new Set(failed.map(({ title }) => title.split(' ')[0]))]];
  };
  expect(runWith(source)).toEqual([0, []]);
  expect(runWith(source.replaceAll('Math.min', 'Math.max').replace('+ t.attr', '- t.attr'))).toEqual([
    1,
    ['merges', 'gets', 'sends'],
  ]);
});
