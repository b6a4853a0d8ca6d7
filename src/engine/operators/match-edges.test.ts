import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Graph } from '../api.ts';
import { strategyNames } from '../partitioning/names.ts';
import { dataOf, multigraphs } from '../testing/random-graphs.ts';

const rows = (graph) =>
  graph.edges
    .map(({ srcId, dstId, attr }) => `${srcId} ${dstId} ${attr}`)
    .collect()
    .sort();

it('mask and groupEdges give the logical answer, whether or not the placement lets them skip the shuffle', () => {
  const strategies = fc.constantFrom(...strategyNames, undefined);
  const property = fc.property(
    multigraphs,
    strategies,
    strategies,
    fc.boolean(),
    (input, strategy, otherStrategy, isReversed) => {
      const graph = Graph.fromData(dataOf(input), 3, strategy).mapEdges((edge) => edge.attr.weight);
      const heavy = graph.subgraph({ epred: (t) => t.attr > 4 });
      const turned = isReversed ? heavy.reverse() : heavy;
      const other = otherStrategy ? turned.partitionBy(otherStrategy) : turned;
      const hasMatch = (a, b) =>
        input.edges.some(
          ([src, dst, weight]) => weight > 4 && (isReversed ? src === b && dst === a : src === a && dst === b),
        );
      expect(rows(graph.mask(other))).toEqual(
        input.edges
          .filter(([a, b]) => hasMatch(a, b))
          .map((edge) => edge.join(' '))
          .sort(),
      );

      const sums = new Map();
      for (const [src, dst, weight] of input.edges)
        sums.set(`${src} ${dst}`, (sums.get(`${src} ${dst}`) ?? 0) + weight);
      expect(rows(graph.groupEdges((a, b) => a + b))).toEqual([...sums].map((entry) => entry.join(' ')).sort());
      expect(graph.edges.take(2)).toEqual(graph.edges.collect().slice(0, 2));
    },
  );
  fc.assert(property, { seed: 12, numRuns: 200 });
});
