import { expect, it } from 'vitest';
import { clusterOf } from '../../workers/testing/clusters.ts';
import { askPeers, openReal } from '../testing/peers.ts';

// email-Eu-core has self loops and twenty components, and as an undirected graph also copies of edges.
it.each([
  ['karate.gml', {}],
  ['lesmis.gml', {}],
  ['dolphins.gml', {}],
  ['football.gml', {}],
  ['power.gml', {}],
  ['flights-airport.csv', {}],
  ['flights-airport.csv', { directed: false }],
  ['email-Eu-core.txt', {}],
  ['email-Eu-core.txt', { directed: false }],
  ['air-routes-latest-edges.csv', { weight: 'none' }],
  ['wiki-Vote.txt', {}],
  ['facebook_combined.txt', { directed: false }],
])('the measures of %s %j are those of NetworkX and igraph', async (file, options) => {
  const graph = await openReal(file, options);
  const run = (name, params = {}) => clusterOf(2).run({ graph, program: { kind: 'algorithm', name, params } });
  const leiden = await run('leiden');
  const labels = [...new Set(leiden.columns[1].values)];
  const weights = graph.edgeFields.find((field) => field.name === 'weight')?.values;
  const peers = askPeers('peer-measures.py', graph, {
    weights: weights ? [...weights] : null,
    // NetworkX takes minutes over all the paths of a larger graph, so there igraph gives them.
    isSmall: graph.ids.length < 2000,
    communities: Array.from(leiden.columns[1].values, (label) => labels.indexOf(label)),
  });
  const expectEqual = async (theirs, name, params?) => {
    const ours = (await run(name, params)).columns[1].values;
    const gaps = theirs.map((value, i) => Math.abs(value - ours[i]) / Math.max(1, value));
    expect(Math.max(...gaps), name).toBeLessThan(1e-10);
  };

  for (const name of ['degrees', 'weighted-degree', 'closeness', 'harmonic', 'eccentricity'])
    await expectEqual(peers[name], name);
  await expectEqual(peers.eigenvector, 'eigenvector', { maxIterations: '2000' });
  await expectEqual(peers.weightedEigenvector, 'eigenvector', { maxIterations: '2000', weighted: 'true' });
  expect([leiden.figures[0].value, peers.areConnected]).toEqual([expect.closeTo(peers.ourModularity, 10), true]);
  expect(peers.ourModularity / peers.theirModularity).toBeGreaterThan(0.995);
});
