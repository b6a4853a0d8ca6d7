import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readGraph } from '../formats/read/read-graph.ts';
import { diskFile } from '../formats/testing/files.ts';
import { traced } from '../workers/testing/clusters.ts';
import { corpus, folder, superstep } from './testing/command.ts';

const path = corpus('real/wiki-Vote.txt');
const { graph } = await readGraph(diskFile(path));
const run = (name, params, settings = {}) =>
  traced(2, { graph, program: { kind: 'algorithm', name, params }, trace: { drawn: [] }, ...settings });
const series = ({ steps }, counter) => steps.map(({ totals }) => totals[counter]);
const sum = (counts) => counts.reduce((a, b) => a + b, 0);
const manual = readFileSync(new URL('../../docs/partitions.md', import.meta.url), 'utf8');
const row = (...figures) => figures.map((figure) => figure.toLocaleString('en-US')).join(' | ');

it.each([
  ['incrementalShipping', 'connected-components', {}, 'shipped'],
  ['indexScan', 'bfs', { source: '30' }, 'scanned'],
  ['joinElimination', 'pagerank', { iterations: '20' }, 'shipped'],
  ['localCombining', 'pagerank', { iterations: '20' }, 'combined'],
])('on wiki-Vote, %s saves what the manual says', async (optimisation, name, params, counter) => {
  const [on, off] = [await run(name, params), await run(name, params, { optimisations: { [optimisation]: false } })];
  expect(off.result.columns).toEqual(on.result.columns);
  expect(sum(series(on, counter))).toBeLessThan(0.9 * sum(series(off, counter)));
  expect(manual).toContain(row(sum(series(on, counter)), sum(series(off, counter))));
  if (optimisation !== 'incrementalShipping') return;
  // Superstep 0 fills the replicas either way.
  const [shipped, always] = [series(on, 'shipped'), series(off, 'shipped')];
  expect(shipped.filter((count, step) => step > 0 && count >= always[step])).toEqual([]);
  expect(manual).toContain(shipped.map((count) => row(count)).join(', '));
});

it('on wiki-Vote, HDRF replicates far less than a random cut', async () => {
  const factorOf = async (strategy) => {
    const [{ edgePartitions, numReplicated }] = (await run('degrees', {}, { strategy, partitions: 16 })).graphs;
    const factor = sum(edgePartitions.map(({ replicas }) => replicas)) / numReplicated;
    expect(manual).toContain(`\`${strategy}\` | ${factor.toFixed(2)}`);
    return factor;
  };
  for (const strategy of ['EdgePartition1D', 'EdgePartition2D', 'EdgeCut', 'DegreeBasedHashing'])
    await factorOf(strategy);
  expect(await factorOf('HDRF')).toBeLessThan(0.6 * (await factorOf('RandomVertexCut')));
});

it('--stats writes the counters of the trace', async () => {
  await superstep(['run', 'bfs', path, '--param', 'source=30', '--stats', 'stats.json']);
  const stats = JSON.parse(readFileSync(join(folder, 'stats.json'), 'utf8'));
  const { steps } = await run('bfs', { source: '30' });
  expect(stats).toMatchObject({ version: 1, stages: [expect.any(String)] });
  expect(stats.graphs[0].numEdges).toBe(103689);
  expect(stats.steps).toMatchObject(
    steps.map(({ totals, counters }) => ({ totals, counters: { combined: [...counters.combined] } })),
  );
});
