import { describe, expect, it } from 'vitest';
import { Graph } from '../../api.ts';
import { grid, rmat } from '../../generators/shapes.ts';
import { dataOf } from '../../testing/random-graphs.ts';
import * as reference from '../../testing/references.ts';
import { bothForms, forRandomGraphs, valuesOf } from '../testing/compare.ts';

const sum = (values) => values.reduce((a, b) => a + b, 0);

/** From the hops of the others that reach a vertex, and the number of others. */
const definitions = {
  closeness: (hops, others) => hops.length && hops.length ** 2 / sum(hops) / others,
  harmonic: (hops) => sum(hops.map((count) => 1 / count)),
};

describe.each(Object.entries(definitions))('%s', (name, define) => {
  const check = async (data) => {
    const rows = reference.hopsByRow(data);
    const hopsTo = (vertex) => rows.map((row) => row[vertex]).filter((hops) => hops > 0);
    const expected = new Map(Array.from(data.ids, (id, vertex) => [id, define(hopsTo(vertex), rows.length - 1)]));
    for (const result of await bothForms(name, {}, data))
      expect(reference.largestGap(valuesOf(result), expected)).toBeLessThan(1e-9);
  };

  it('equals its definition', () => forRandomGraphs((graph, directed) => check(dataOf(graph, directed))));

  it('and with several batches of searches', async () => {
    for (const data of [rmat(512, 1500, 1), { ...grid(2, 150), directed: false }]) await check(data);
  });

  it('a sample follows its seed, is right on average, and is the same in both forms', async () => {
    const data = rmat(128, 900, 1);
    const graph = Graph.fromData(data);
    const total = (options) =>
      sum(
        graph[name](options)
          .vertices.collect()
          .map(([, value]) => value),
      );
    const estimates = Array.from({ length: 60 }, (_, seed) => total({ samples: 16, seed }));
    expect(new Set(estimates).size).toBeGreaterThan(50);
    expect(sum(estimates) / 60 / total({})).toBeCloseTo(1, 1);
    // The kernel runs the searches of a strip one by one.
    for (const sampled of [data, { ...grid(2, 150), directed: false }]) {
      const [kernel, stepped] = await bothForms(name, { samples: '40', seed: '3' }, sampled);
      expect(reference.largestGap(valuesOf(kernel), valuesOf(stepped))).toBeLessThan(1e-9);
    }
  });
});
