import { describe, expect, it } from 'vitest';
import { clusterOf, script, traced } from '../../workers/testing/clusters.ts';
import { algorithms } from '../algorithms/registry.ts';
import { grid, rmat } from '../generators/shapes.ts';
import { dataOf } from '../testing/random-graphs.ts';

const bfs = { kind: 'algorithm', name: 'bfs', params: { source: '0' } };

describe.each([1, 3])('checks on %i workers', (workers) => {
  const run = (checks, listener?) =>
    clusterOf(workers).run({ graph: grid(4, 4), program: bfs, trace: { drawn: [0], checks } }, listener);
  const hitsOf = async (check) => {
    const { steps } = await traced(workers, {
      graph: grid(4, 4),
      program: bfs,
      trace: { drawn: [0], checks: [check] },
    });
    return steps.flatMap(({ superstep, hits = [] }) => hits.map((hit) => ({ superstep, ...hit })));
  };

  it('a breakpoint finds the first vertex, drawn or not, and counts the rest', async () => {
    expect(
      await hitsOf({
        kind: 'breakpoint',
        on: 'vertex',
        condition: 'changed && value === 3 && before === Infinity && msg === 3',
      }),
    ).toEqual([{ superstep: 3, check: 0, phase: 'apply', vertex: 3, value: 3, count: 4 }]);
  });

  it('a breakpoint on messages sees both ends', async () => {
    expect(
      await hitsOf({
        kind: 'breakpoint',
        on: 'message',
        condition: 'to === 15 && fromValue === 5 && toValue > msg && attr === 1',
      }),
    ).toEqual([{ superstep: 5, check: 0, phase: 'send', vertex: 15, from: 11, value: 6, count: 2 }]);
  });

  it('an invariant ends the run after the step of its first offender', async () => {
    const steps = [];
    const onTrace = (events) => steps.push(...events.filter(({ type }) => type === 'step'));
    await expect(
      run([{ kind: 'invariant', on: 'vertex', condition: 'value < 4 || value === Infinity' }], { onTrace }),
    ).rejects.toMatchObject({
      message: 'The invariant "value < 4 || value === Infinity" fails in superstep 4 on vertex 7.',
      place: { superstep: 4, vertex: 7, invariant: 0 },
    });
    expect(steps).toHaveLength(5);
  });

  it('a faulty condition is named', async () => {
    await expect(run([{ kind: 'invariant', on: 'vertex', condition: 'value <' }])).rejects.toThrow(
      'is not a JavaScript expression',
    );
    await expect(run([{ kind: 'breakpoint', on: 'message', condition: 'nope' }])).rejects.toThrow(
      'The breakpoint "nope" failed in superstep 0',
    );
  });
});

describe('findings', () => {
  const graph = dataOf({
    ids: [1, 2, 3, 4],
    edges: [
      [1, 4],
      [2, 4],
      [3, 4],
      [4, 1],
      [1, 2],
      [2, 3],
    ],
  });
  const findingsOf = async (job) => {
    const { steps, warnings } = await traced(2, { ...job, trace: { drawn: [...job.graph.ids], diagnose: true } });
    return { warnings, findings: steps.flatMap(({ findings = [] }) => findings) };
  };
  const program = (changes) =>
    script(`import { definePregel } from 'superstep';
      export default definePregel(() => ({
        init: (id) => id,
        initialMsg: 0,
        vprog: (id, value, msg) => Math.max(value, msg),
        sendMsg: (t) => { if (t.srcAttr !== t.dstAttr && t.dstId === 4) t.sendToDst(t.srcAttr); },
        mergeMsg: 'max',
        maxIterations: 30,
        onLimit: () => {},
        ...{ ${changes} },
      }));`);

  it.each([
    ['not-commutative', 'mergeMsg: (a, b) => a', /merge\(\d, \d\) is \d but/],
    ['not-associative', 'mergeMsg: (a, b) => (a + b) / 2', /merge\(merge/],
    ['nan', 'vprog: (id, value, msg) => (id === 3 ? msg / msg : value), sendMsg: () => {}', /^Vertex 3 became NaN/],
    [
      'mutation',
      'init: () => [], vprog: (id, list) => { list.push(id); return list; }, sendMsg: () => {}',
      /vertex 1 in place/,
    ],
    ['oscillation', 'vprog: (id, value) => -value, sendMsg: (t) => t.sendToDst(1)', /Vertex 1 keeps coming back/],
    ['oscillation', 'vprog: (id, value) => (value + 1) % 3, sendMsg: (t) => t.sendToDst(1)', /keeps coming back/],
    ['endless', 'sendMsg: (t) => t.sendToDst(t.srcAttr)', /No value has changed for 5 supersteps/],
    [
      'endless',
      'vprog: (id, value) => value + 1, sendMsg: (t) => t.sendToDst(1), maxIterations: 10010',
      /may never converge/,
    ],
    [
      'limit',
      'vprog: (id, value) => value + 1, sendMsg: (t) => t.sendToDst(1), onLimit: undefined',
      /maxIterations = 30/,
    ],
  ])('%s: %s', async (kind, changes, message) => {
    const quiet = kind.startsWith('not-') ? 'maxIterations: 1, ' : '';
    const { findings, warnings } = await findingsOf({ graph, program: program(quiet + changes) });
    expect([findings, warnings]).toEqual([
      [expect.objectContaining({ kind, message: expect.stringMatching(message) })],
      [],
    ]);
  });

  it('label propagation on one edge oscillates', async () => {
    const job = {
      graph: dataOf({ ids: [1, 2], edges: [[1, 2]] }),
      program: { kind: 'algorithm', name: 'label-propagation', params: {} },
    };
    expect((await findingsOf(job)).findings.map(({ kind }) => kind)).toEqual(['oscillation']);
  });

  // Label propagation converges on cliques. The others get a graph with hubs, cycles and sinks.
  const cliques = [0, 5].flatMap((base) =>
    [0, 1, 2, 3, 4].flatMap((a) => [0, 1, 2, 3, 4].filter((b) => a < b).map((b) => [base + a, base + b])),
  );
  it.each(algorithms)('$name triggers none', async ({ name, parameters }) => {
    const data =
      name === 'label-propagation' ? dataOf({ ids: [...new Set(cliques.flat())], edges: cliques }) : rmat(64, 200, 1);
    const known = { name: 'known', values: Array.from(data.ids, (id) => (id < 2 ? id : null)) };
    const required = parameters
      .filter((parameter) => parameter.required)
      .map(({ name, type }) => [name, type === 'column' ? 'known' : '0']);
    const job = {
      graph: { ...data, vertexFields: [known] },
      program: { kind: 'algorithm', name, params: Object.fromEntries(required) },
    };
    expect((await findingsOf(job)).findings).toEqual([]);
  });
});

it('two runs have equal digests until their values part', async () => {
  const run = (workers, source, allValuesAt?) =>
    traced(workers, {
      graph: grid(3, 3),
      program: { ...bfs, params: { source } },
      trace: { drawn: [], digests: true, allValuesAt },
    });
  const digests = async (...args) => (await run(...args)).steps.map(({ digest }) => digest);
  const fromCorner = await digests(1, '0');
  expect(new Set(fromCorner).size).toBe(5);
  expect(await digests(3, '0')).toEqual(fromCorner);
  expect((await digests(1, '1'))[0]).not.toBe(fromCorner[0]);
  expect((await run(3, '0', 1)).steps[1].allValues).toEqual(
    [0, 1, Infinity, 1, ...Array(5).fill(Infinity)].map((hops, id) => [id, hops]),
  );
});

it('log lines carry their superstep and place, and stages their line', async () => {
  const program = script(`export default (graph) => graph
    .mapVertices((id) => { if (id === 1) console.log('start'); return 0; })
    .pregel({
      initialMsg: 0, activeDirection: 'out', mergeMsg: 'sum',
      vprog: (id, value, msg) => { if (msg > 0) console.log('got', msg); return msg; },
      sendMsg: (t) => { console.log('sending'); t.sendToDst(7); },
    });`);
  const [lines, stages] = [[], []];
  await clusterOf(2).run(
    { graph: grid(1, 2), program, trace: { drawn: [] } },
    {
      onLog: (line) => lines.push(line),
      onTrace: (events) => stages.push(...events.flatMap(({ stage }) => stage ?? [])),
    },
  );
  expect(lines.sort((a, b) => a.step - b.step)).toEqual([
    { text: 'start', step: 0, functionName: 'mapVertices', vertex: 1 },
    { text: 'sending', step: 1, superstep: 0, functionName: 'sendMsg', edge: { srcId: 0, dstId: 1 } },
    { text: 'got 7', step: 2, superstep: 1, functionName: 'vprog', vertex: 1 },
  ]);
  expect(stages.map(({ name, line }) => [name, line])).toEqual([
    ['mapVertices', 2],
    ['pregel', 3],
  ]);
});

it('a program that always sends is stopped before its trace fills the memory', async () => {
  const program = script(
    `export default (graph) => graph.pregel({ initialMsg: 0, vprog: () => 0, sendMsg: (t) => t.sendToDst(1), mergeMsg: 'sum' })`,
  );
  const job = { graph: grid(2, 2), program, partitions: 200, trace: { drawn: [] } };
  await expect(clusterOf(1).run(job)).rejects.toThrow(/stopped after \d+ steps, which is all that a trace can hold/);
});
