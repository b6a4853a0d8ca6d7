import { expect, it } from 'vitest';
import { traced } from '../../workers/testing/clusters.ts';
import { rmat } from '../generators/shapes.ts';
import { allOptimisations } from './optimisations.ts';

const graph = rmat(128, 600, 2);
const switches = Object.keys(allOptimisations);
const off = (names) => Object.fromEntries(names.map((name) => [name, false]));
const run = (name, params, optimisations) =>
  traced(2, { graph, program: { kind: 'algorithm', name, params }, optimisations });

it.each([
  ['pagerank', {}],
  ['pagerank', { iterations: '5' }],
  ['bfs', { source: '0' }],
  ['connected-components', {}],
  ['triangle-count', {}],
  ['label-propagation', {}],
])('%s %j gives the same bits and messages with any optimisation off', async (name, params) => {
  const story = ({ result, steps }) => [result.columns, steps.map(({ detail }) => detail.messages)];
  const expected = story(await run(name, params));
  for (const names of [...switches.map((one) => [one]), switches])
    expect(story(await run(name, params, off(names)))).toEqual(expected);
});

it('with all off, every superstep is the naive join', async () => {
  const { steps, graphs } = await run('pagerank', {}, off(switches));
  const replicas = new Set(
    graphs[0].edges.flatMap(({ srcId, dstId, partition }) => [`${partition} ${srcId}`, `${partition} ${dstId}`]),
  ).size;
  const supersteps = steps.filter(({ kind }) => kind === 'superstep');
  expect(supersteps.length).toBeGreaterThan(10);
  for (const { totals, detail } of supersteps) {
    expect(totals).toMatchObject({ shipped: replicas, scanned: 600, combined: detail.messages.length });
  }
});
