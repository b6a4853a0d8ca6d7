import { expect, it } from 'vitest';
import { corpus, superstep } from '../../cli/testing/command.ts';
import { askPeers, openReal } from '../testing/peers.ts';
import { normalizedMutualInformation } from './mutual-information.ts';

it.each([
  ['karate.gml', false],
  ['power.gml', false],
  ['flights-airport.csv', true],
  ['email-Eu-core.txt', true],
  ['email-Eu-core.txt', false],
  ['wiki-Vote.txt', true],
  ['facebook_combined.txt', false],
])("the summary of %s (directed: %s) and an NMI on it are igraph's", async (name, directed) => {
  const graph = await openReal(name, { directed });
  const groupings = [Array.from(graph.src, (src) => src % 40), Array.from(graph.dst, (dst) => dst >> 4)];
  const { figures, nmi } = askPeers('peer-summary.py', graph, { groupings: groupings.map((all) => all.slice(0, 500)) });
  const { stdout } = await superstep([
    'summary',
    corpus(`real/${name}`),
    '--json',
    directed ? '--directed' : '--undirected',
  ]);
  const near = Object.entries(figures).map(([figure, value]) => [figure, expect.closeTo(value, 9)]);
  expect(JSON.parse(stdout)).toEqual({ ...Object.fromEntries(near), directed, estimated: [] });
  expect(normalizedMutualInformation(...groupings.map((all) => all.slice(0, 500)))).toBeCloseTo(nmi, 10);
});
