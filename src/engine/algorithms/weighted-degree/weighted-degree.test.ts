import { expect, it } from 'vitest';
import { dataOf } from '../../testing/random-graphs.ts';
import * as reference from '../../testing/references.ts';
import { bothForms, forRandomGraphs, valuesOf } from '../testing/compare.ts';

it.each(['either', 'in', 'out'])(
  'weighted degree (%s) adds up the records at a vertex, to the same bits in both forms',
  (direction) =>
    forRandomGraphs(async ({ ids, edges }, directed) => {
      const graph = { ids, edges: edges.map(([src, dst, weight]) => [src, dst, weight / 7 - 0.3]) };
      const timesAt = (id, src, dst) => {
        if (direction === 'either') return (src === id) + (dst === id);
        return directed ? (direction === 'in' ? dst : src) === id : src === id || dst === id;
      };
      const expected = reference.perVertex(graph, (id) =>
        graph.edges.reduce((sum, [src, dst, weight]) => sum + weight * timesAt(id, src, dst), 0),
      );
      const [kernel, stepped] = await bothForms('weighted-degree', { direction }, dataOf(graph, directed));
      expect(reference.largestGap(valuesOf(kernel), expected)).toBeLessThan(1e-9);
      expect(stepped.columns).toEqual(kernel.columns);
      const [counted] = await bothForms('weighted-degree', { direction, weighted: 'false' }, dataOf(graph, directed));
      expect(valuesOf(counted)).toEqual(
        valuesOf((await bothForms('degrees', { direction }, dataOf(graph, directed)))[0]),
      );
    }),
);
