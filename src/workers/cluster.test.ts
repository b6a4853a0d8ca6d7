import { describe, expect, it } from 'vitest';
import { grid } from '../engine/generators/shapes.ts';
import { JobCancelled } from './job.ts';
import { clusterOf, onWorkers, script } from './testing/clusters.ts';

const graph = grid(5, 5);
const run = (workers, source, params?, listener?) =>
  clusterOf(workers).run({ graph, program: script(source, params) }, listener);
const values = (result) => [...result.columns[1].values];

describe.each([1, 2, 3])('on %i workers', (workers) => {
  it('runs a script whose closures capture locals, parameters and earlier results', async () => {
    const source = `export default (graph, params: { source: number }) => {
      const sourceId = params.source;
      const step = graph.numVertices / 25;
      const nearer = (a: number, b: number) => Math.min(a, b);
      return graph.mapVertices((id) => (id === sourceId ? 0 : Infinity)).pregel({
        initialMsg: Infinity,
        vprog: (id, hops, msg) => nearer(hops, msg),
        sendMsg: (t) => { if (t.srcAttr + step < t.dstAttr) t.sendToDst(t.srcAttr + step); },
        mergeMsg: nearer,
      });
    };`;
    const manhattan = (id) => (id % 5 >= 1 && id >= 5 ? (id % 5) + Math.floor(id / 5) - 2 : Infinity);
    expect(values(await run(workers, source, { source: '6' }))).toEqual([...graph.ids].map(manhattan));
  });

  it('gives the same random numbers as one worker', async () => {
    const source =
      'export default (graph) => { const base = Math.random(); return graph.mapVertices(() => base + Math.random()); }';
    const drawn = values(await run(workers, source));
    expect(new Set(drawn).size).toBe(25);
    expect(drawn).toEqual(values(await run(1, source)));
  });

  it('moves more than a mailbox holds', async () => {
    const sums = await onWorkers(workers, ({ Table }) =>
      Table.from([0, 1, 2], 3)
        .map((n) => new Float64Array(n * 700_000).map((_, i) => i))
        .collect()
        .map((array) => array.reduce((a, b) => a + b, 0)),
    );
    expect(sums).toEqual([0, 700_000, 1_400_000].map((n) => Math.abs((n * (n - 1)) / 2)));
  });

  it('reports an exception with its place, arguments and line', async () => {
    const source = `export default (graph) =>
      graph.mapVertices((id): number => id).pregel({
        initialMsg: 0, mergeMsg: 'sum', sendMsg: (t) => t.sendToDst(1),
        vprog: (id, value, msg) => {
          if (msg === 2) throw new Error('two at once');
          return value;
        },
      });`;
    await expect(run(workers, source)).rejects.toMatchObject({
      message: 'script.ts, line 5: vprog failed in superstep 1 on vertex 8: two at once',
      place: { functionName: 'vprog', superstep: 1, vertex: 8, line: 5, args: { id: 8, value: 8, msg: 2 } },
    });
  });

  it('refuses by name what cannot cross', async () => {
    const source = 'class Account {}\nexport default (graph) => graph.mapVertices(() => new Account()).triplets;';
    await expect(run(workers, source)).rejects.toThrow(
      'on vertex 0: An instance of Account cannot be sent between partitions',
    );
  });

  it('logs the script’s own lines once, and each partition’s', async () => {
    const lines = [];
    const source = `export default (graph) => { console.log('start', new Map([[1, [2]]])); return graph.mapVertices((id) => { if (id < 2) console.log(id); return 0; }); }`;
    await run(workers, source, {}, { onLog: (line) => lines.push(line.text) });
    expect(lines.sort()).toEqual(['0', '1', 'start {1 → [2]}']);
  });

  it.each([
    ['an endless loop', 'export default (graph) => graph.mapVertices((id) => { while (id === 1) {} })'],
    [
      'a program that always sends',
      `export default (graph) => graph.pregel({ initialMsg: 0, vprog: () => 0, sendMsg: (t) => t.sendToDst(1), mergeMsg: 'sum' })`,
    ],
  ])('cancels %s, and runs the next job', async (_, body) => {
    const cluster = clusterOf(workers);
    await expect(
      run(workers, `console.log('started'); ${body}`, {}, { onLog: () => cluster.cancel() }),
    ).rejects.toThrow(JobCancelled);
    expect((await run(workers, 'export default (graph) => graph.inDegrees')).rowCount).toBe(24);
  });
});

it.each([
  ['export default (graph) => {\n  graph.\n}', /^script.ts, line 3: Syntax error/],
  ['export const x = 1', /must have a function as its default export/],
  ['export default () => 7', /must return a graph, a table or an array of rows, but this one returned 7/],
  ['export default async (graph) => graph', /returned a promise/],
  [`import './missing.ts'; export default (graph) => graph`, /Cannot find the imported file '.\/missing.ts'/],
])('explains the script %j', async (source, message) => {
  await expect(run(2, source)).rejects.toThrow(message);
});

it('explains workers that part ways', async () => {
  const source = `export default (graph) => {
    let sawOne = false;
    graph.mapVertices((id) => { sawOne ||= id === 1; });
    return sawOne ? graph.inDegrees : graph;
  }`;
  await expect(run(2, source)).rejects.toThrow(/The workers have parted ways: worker \d is about to /);
});

it('names an import that the library lacks, with its line', async () => {
  const source = "import { definepregel } from 'superstep';\nexport default definepregel(() => ({}));";
  await expect(run(1, source)).rejects.toThrow(
    /line 2: 'superstep' has no export "definepregel". It has: .*definePregel/,
  );
});
