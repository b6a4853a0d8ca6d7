import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { clusterOf, script, traced } from '../../workers/testing/clusters.ts';
import { grid } from '../generators/shapes.ts';
import { dataOf, multigraphs } from '../testing/random-graphs.ts';
import { largestGap } from '../testing/references.ts';
import { threeStyles } from '../testing/three-styles.ts';

const styled = (source, params?) =>
  script(`import { defineClassicPregel, defineGas } from 'superstep'; ${source}`, params);
const valuesOf = ({ columns }) => new Map(Array.from(columns[0].values, (id, row) => [id, columns[1].values[row]]));

it.each(Object.entries(threeStyles))(
  '%s has one answer in all three styles, on one worker and several',
  async (_, sources) => {
    const property = fc.asyncProperty(
      multigraphs.filter(({ ids }) => ids.length > 0),
      async (graph) => {
        const job = (style) => ({
          graph: dataOf(graph),
          program: styled(sources[style], { source: String(graph.ids[0]) }),
        });
        const expected = valuesOf(await clusterOf(1).run(job('pregel')));
        for (const style of ['classic', 'gas']) {
          const values = valuesOf(await clusterOf(1).run(job(style)));
          expect(largestGap(values, expected)).toBeLessThan(1e-12);
          expect(valuesOf((await traced(3, job(style))).result)).toEqual(values);
          expect(
            valuesOf(
              await clusterOf(3).run({
                ...job(style),
                optimisations: { localCombining: false, incrementalShipping: false },
              }),
            ),
          ).toEqual(values);
        }
      },
    );
    await fc.assert(property, { seed: 10, numRuns: 20 });
  },
);

describe('classic Pregel', () => {
  const run = (members, trace?) =>
    traced(2, {
      graph: grid(1, 4),
      program: styled(`export default defineClassicPregel(() => ({ init: (id) => id, ${members} }));`),
      ...(trace && { trace }),
    });

  it('wakes a halted vertex by a message from anywhere, and shows aggregators a superstep later', async () => {
    const { steps, result } = await run(`aggregators: { total: 'sum', most: Math.max },
      compute(vertex, messages) {
        vertex.aggregate('total', vertex.value);
        if (vertex.superstep === 0 && vertex.id > 1) { vertex.sendMessage(0, vertex.id); vertex.aggregate('most', vertex.id); }
        if (vertex.superstep === 1) vertex.value = [messages, vertex.aggregated('total'), vertex.aggregated('most'), vertex.numVertices];
        vertex.voteToHalt();
      }`);
    expect([...result.columns[1].values]).toEqual([[[2, 3], 6, 3, 4], 1, 2, 3]);
    expect(steps).toMatchObject([
      {
        style: 'classic',
        phases: ['apply', 'send', 'merge'],
        aggregates: { total: 6, most: 3 },
        totals: { active: 4, messages: 2, messagesCrossing: 2, receivers: 1 },
      },
      { aggregates: { total: 0 }, totals: { active: 1, changed: 1 }, end: 'quiet' },
    ]);
    expect(steps[0].detail.messages).toMatchObject([
      { from: 2, to: 0, edge: -1 },
      { from: 3, to: 0, edge: -1 },
    ]);
    expect(steps[0].detail.vertices[0].inbox).toEqual({ value: [2, 3], count: 2 });
  });

  it.each([
    [
      'compute: (vertex) => vertex.sendMessage(9, 1)',
      'compute failed in superstep 0 on vertex 0: A message was sent to 9, which is not a vertex',
    ],
    ['compute: (vertex) => vertex.aggregate("n", 1)', 'There is no aggregator "n"'],
    ['compute: (vertex) => vertex.value + 1', 'Assign to vertex.value instead'],
  ])('refuses %s', (members, message) => expect(run(members)).rejects.toThrow(message));

  it('warns when vertices never halt', async () => {
    expect((await run('maxIterations: 3, compute() {}')).warnings).toEqual([
      expect.stringContaining('before every vertex had halted'),
    ]);
  });
});

describe('gather, apply, scatter', () => {
  it('runs only signalled vertices after the first round', async () => {
    const { steps } = await traced(2, { graph: grid(1, 4), program: styled(threeStyles.paths.gas, { source: '0' }) });
    const story = steps.map(({ style, detail }) => [
      style,
      detail.vertices.flatMap(({ active }, id) => (active ? id : [])),
      detail.messages.map(({ from, to }) => `${from}→${to}`).sort(),
    ]);
    expect(story).toEqual([
      ['gather', [0, 1, 2, 3], ['0→1', '1→2', '2→3']],
      ['scatter', [0, 1, 2, 3], ['1→2']],
      ['gather', [2], ['1→2']],
      ['scatter', [2], ['2→3']],
      ['gather', [3], ['2→3']],
      ['scatter', [3], []],
    ]);
  });

  it.each(['gather', 'apply', 'scatter'])('names %s when it throws', async (name) => {
    const source = threeStyles.components.gas
      .replace(`${name}: (`, `${name}: () => null.x || (`)
      .replace(/null\.x \|\| (.*),$/m, 'null.x,');
    await expect(clusterOf(2).run({ graph: grid(1, 4), program: styled(source) })).rejects.toThrow(
      `${name} failed in superstep`,
    );
  });
});
