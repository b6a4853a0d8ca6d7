import { expect, it } from 'vitest';
import { Graph } from '../../api.ts';
import { rmat } from '../../generators/shapes.ts';
import { dataOf } from '../../testing/random-graphs.ts';
import * as reference from '../../testing/references.ts';
import { bothForms, forRandomGraphs, valuesOf } from '../testing/compare.ts';

it('betweenness equals its definition', () =>
  forRandomGraphs(async (graph, directed) => {
    const ordered = reference.betweenness(directed ? graph : reference.bothWays(graph));
    const expected = reference.perVertex(graph, (id) => ordered.get(id) / (directed ? 1 : 2));
    for (const result of await bothForms('betweenness', {}, dataOf(graph, directed))) {
      expect(reference.largestGap(valuesOf(result), expected)).toBeLessThan(1e-9);
    }
  }));

it('sampled betweenness follows its seed, and is right on average', async () => {
  const graph = Graph.fromData(rmat(64, 300, 1));
  const total = (options) =>
    graph
      .betweenness(options)
      .vertices.map(([, value]) => value)
      .reduce((a, b) => a + b);
  const estimates = Array.from({ length: 60 }, (_, seed) => total({ samples: 8, seed }));
  expect(new Set(estimates).size).toBeGreaterThan(50);
  expect(estimates.reduce((a, b) => a + b) / 60 / total({})).toBeCloseTo(1, 1);
  const [kernel, stepped] = await bothForms('betweenness', { samples: '5', seed: '3' }, rmat(64, 300, 1));
  expect(reference.largestGap(valuesOf(kernel), valuesOf(stepped))).toBeLessThan(1e-9);
});
