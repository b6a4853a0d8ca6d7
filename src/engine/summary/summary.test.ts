import fc from 'fast-check';
import { expect, it } from 'vitest';
import { grid, rmat } from '../generators/shapes.ts';
import { dataOf, multigraphs } from '../testing/random-graphs.ts';
import * as reference from '../testing/references.ts';
import { normalizedMutualInformation } from './mutual-information.ts';
import { summarise } from './summarise.ts';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const mean = (values) => (values.length > 0 ? sum(values) / values.length : null);

/** Each figure from its definition, by going through all pairs and triples. */
function byDefinition(graph, directed) {
  const ids = graph.ids.toSorted((a, b) => a - b);
  const [arcs, hops] = [reference.hops(graph), reference.hops(reference.bothWays(graph))];
  const isArc = ([a, b]) => (directed ? arcs : hops)(a, b) === 1;
  const pairsOf = (list) => list.flatMap((a) => list.filter((b) => a !== b).map((b) => [a, b]));
  const around = (a) => ids.filter((b) => hops(a, b) === 1);
  const components = ids.map((a) => ids.filter((b) => hops(a, b) < Infinity));
  const largest = components.reduce((a, b) => (b.length > a.length ? b : a), []);
  const lengths = pairsOf(largest).map(([a, b]) => hops(a, b));
  const ends = ids.flatMap((a) => around(a).map((b) => [around(a).length, around(b).length]));
  const [x, xx, xy] = [([a]) => a, ([a]) => a * a, ([a, b]) => a * b].map((term) => mean(ends.map(term)));
  return {
    vertices: ids.length,
    edges: graph.edges.length,
    components: new Set(components.map(String)).size,
    density: mean(pairsOf(ids).map(isArc)),
    reciprocity: mean(
      pairsOf(ids)
        .filter(isArc)
        .map(([a, b]) => isArc([b, a])),
    ),
    transitivity: mean(ids.flatMap((id) => pairsOf(around(id))).map(([a, b]) => hops(a, b) === 1)),
    assortativity: xx > x * x ? (xy - x * x) / (xx - x * x) : null,
    diameter: ids.length > 0 ? Math.max(0, ...lengths) : null,
    meanPathLength: mean(lengths),
  };
}

it('every figure equals its definition, or is null', () => {
  const property = fc.property(multigraphs, fc.boolean(), (graph, directed) => {
    const expected = Object.entries(byDefinition(graph, directed)).map(([name, value]) => [
      name,
      { value: value === null ? null : expect.closeTo(value, 10), isEstimate: false },
    ]);
    expect(summarise(dataOf(graph, directed))).toEqual(Object.fromEntries(expected));
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

it('a grid has its known path lengths, and with little work still the exact diameter', () => {
  // The mean distance between two different points of an r × c grid is (r + c) / 3.
  expect(summarise(grid(40, 60))).toMatchObject({
    diameter: { value: 98, isEstimate: false },
    meanPathLength: { value: expect.closeTo(100 / 3, 9), isEstimate: false },
  });
  const { diameter, meanPathLength } = summarise(grid(40, 60), { maxWork: 1e6 });
  expect([diameter, meanPathLength.isEstimate]).toEqual([{ value: 98, isEstimate: false }, true]);
  expect(Math.abs(meanPathLength.value / (100 / 3) - 1)).toBeLessThan(0.05);
});

it('so has a strip, whose searches run one by one', () => {
  expect(summarise(grid(3, 297))).toMatchObject({
    diameter: { value: 298, isEstimate: false },
    meanPathLength: { value: expect.closeTo(100, 9), isEstimate: false },
  });
});

it('a diameter that is not marked as an estimate is the one that all searches give', () => {
  const marks = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const data = rmat(1024, 700 + 50 * seed, seed);
    const [all, few] = [summarise(data).diameter, summarise(data, { maxWork: seed % 2 ? 1 : 10_000 }).diameter];
    if (few.isEstimate) expect(few.value).toBeLessThanOrEqual(all.value);
    else expect(few).toEqual(all);
    marks.add(few.isEstimate);
  }
  expect(marks.size).toBe(2);
});

it('normalized mutual information goes by the groups, not their labels', () => {
  expect(normalizedMutualInformation([0, 0, 1, 1], [7, 7, -2, -2])).toBe(1);
  expect(normalizedMutualInformation([0, 0, 1, 1], [0, 1, 0, 1])).toBe(0);
  // One bit is shared, of entropies of one bit and two.
  expect(normalizedMutualInformation([0, 0, 1, 1], [0, 1, 2, 3])).toBeCloseTo(2 / 3, 12);
  expect(normalizedMutualInformation([3, 3], [4, 4])).toBe(1);
  expect(() => normalizedMutualInformation([1], [])).toThrow('of 1 and 0 items');
});
