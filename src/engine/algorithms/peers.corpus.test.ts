import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { corpus } from '../../cli/testing/command.ts';
import { clusterOf } from '../../workers/testing/clusters.ts';
import { randomOf } from '../api.ts';
import { askPeers, openReal } from '../testing/peers.ts';

const run = (graph, name, params = {}) => clusterOf(2).run({ graph, program: { kind: 'algorithm', name, params } });

// NetworkX takes minutes over the trusses of the last three.
it.each([
  ['karate.gml', {}, true],
  ['lesmis.gml', {}, true],
  ['dolphins.gml', {}, true],
  ['football.gml', {}, true],
  ['power.gml', {}, true],
  ['flights-airport.csv', {}, true],
  ['email-Eu-core.txt', {}, true],
  ['air-routes-latest-edges.csv', { weight: 'none' }, false],
  ['wiki-Vote.txt', {}, false],
  ['facebook_combined.txt', { directed: false }, false],
])('%s', async (name, options, trusses) => {
  const graph = await openReal(name, options);
  const weights = graph.edgeFields.find((field) => field.name === 'weight')?.values;
  const peers = askPeers('peers.py', graph, { trusses, weights: weights ? [...weights] : null });
  const column = async (algorithm, position = 1, params?) => [
    ...(await run(graph, algorithm, params)).columns[position].values,
  ];
  const gap = (ours, theirs) =>
    Math.max(...ours.map((value, i) => Math.abs(value - theirs[i]) / Math.max(1, theirs[i])));

  expect(await column('k-core')).toEqual(peers.cores);
  if (trusses) expect(await column('k-truss')).toEqual(peers.trusses);
  expect(gap(await column('hits', 1, { tol: '1e-12' }), peers.hubs)).toBeLessThan(1e-9);
  expect(gap(await column('hits', 2, { tol: '1e-12' }), peers.authorities)).toBeLessThan(1e-9);
  expect(gap(await column('betweenness'), peers.betweenness)).toBeLessThan(1e-9);
  const colors = await column('coloring');
  expect(
    [...graph.src].filter((src, edge) => src !== graph.dst[edge] && colors[src] === colors[graph.dst[edge]]),
  ).toEqual([]);
  expect((await run(graph, 'louvain')).figures[0].value).toBeGreaterThan(peers.modularity - 0.01);
});

it('label spreading from a tenth of the departments is as accurate as NetworkX', async () => {
  const graph = await openReal('email-Eu-core.txt');
  const rows = readFileSync(corpus('real/email-Eu-core-department-labels.txt'), 'utf8').trim().split('\n');
  const departments = rows.map((row) => Number(row.trim().split(/\s+/)[1]));
  const known = departments.map((department, id) => (randomOf(id) < 0.1 ? department : null));
  const accuracy = (guesses) => {
    const unknown = [...known.keys()].filter((id) => known[id] === null);
    return unknown.filter((id) => guesses[id] === departments[id]).length / unknown.length;
  };
  const theirs = askPeers('peers.py', graph, { known: [...known.entries()].filter(([, label]) => label !== null) });
  const spread = async (params) =>
    (
      await run({ ...graph, vertexFields: [{ name: 'known', values: known }] }, 'label-spreading', {
        labels: 'known',
        ...params,
      })
    ).columns[1].values;
  expect(Math.abs(accuracy(await spread({})) - accuracy(theirs))).toBeLessThan(0.02);
  expect(accuracy(await spread({ alpha: '0.5' }))).toBeGreaterThan(accuracy(theirs) + 0.1);
});
