import { expect, it } from 'vitest';
import { clusterOf } from '../../../workers/testing/clusters.ts';
import { Graph, GraphGenerators } from '../../api.ts';
import { rmat } from '../../generators/shapes.ts';
import { dataOf } from '../../testing/random-graphs.ts';
import * as reference from '../../testing/references.ts';
import { bothForms, forRandomGraphs, valuesOf } from '../testing/compare.ts';

/** Five products with the matrix of weights plus the identity. */
function byMatrix({ ids, edges }, directed, weighted) {
  const entry = (from, to) =>
    edges
      .filter(([src, dst]) => (src === from && dst === to) || (!directed && src === to && dst === from))
      .reduce((sum, [, , weight]) => sum + (weighted ? weight : 1), Number(from === to));
  let vector = ids.map(() => 1);
  for (let round = 0; round < 5; round++)
    vector = ids.map((to) => vector.reduce((sum, score, i) => sum + score * entry(ids[i], to), 0));
  return new Map(ids.map((id, i) => [id, vector[i] / Math.hypot(...vector)]));
}

it.each([false, true])('eigenvector takes the steps of the power method (weighted: %s)', (weighted) =>
  forRandomGraphs(async (graph, directed) => {
    const params = { tol: '0', maxIterations: '5', weighted: String(weighted) };
    for (const result of await bothForms('eigenvector', params, dataOf(graph, directed)))
      expect(reference.largestGap(valuesOf(result), byMatrix(graph, directed, weighted))).toBeLessThan(1e-9);
  }),
);

it('both forms stop in the same round, and a star has its known scores', async () => {
  const [kernel, stepped] = await bothForms('eigenvector', { tol: '1e-4' }, rmat(256, 2000, 1));
  expect(reference.largestGap(valuesOf(kernel), valuesOf(stepped))).toBeLessThan(1e-12);
  const star = Graph.fromEdgeTuples(
    [1, 2, 3, 4].flatMap((leaf) => [
      [0, leaf],
      [leaf, 0],
    ]),
  );
  const squares = star
    .eigenvector({ tol: 1e-12 })
    .vertices.collect()
    .map(([, score]) => score ** 2);
  expect(squares).toEqual([1 / 2, 1 / 8, 1 / 8, 1 / 8, 1 / 8].map((square) => expect.closeTo(square, 9)));
});

it.each([undefined, { drawn: [] }])('says when it has not converged (trace: %j)', async (trace) => {
  const warnings = [];
  const graph = dataOf({
    ids: [1, 2, 3],
    edges: [
      [1, 2],
      [2, 3],
    ],
  });
  const program = { kind: 'algorithm', name: 'eigenvector', params: {} };
  await clusterOf(2).run({ graph, program, trace }, { onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringContaining('had not converged after 100 iterations')]);
});

it('refuses a negative weight', () => {
  const graph = GraphGenerators.starGraph(3).mapEdges(() => -1);
  expect(() => graph.eigenvector({ weighted: true })).toThrow('A weight must be a number from 0');
});
