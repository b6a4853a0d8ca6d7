import { expect, it } from 'vitest';
import { Graph } from '../../api.ts';
import * as reference from '../../testing/references.ts';
import { itEqualsReference } from '../testing/compare.ts';

itEqualsReference(
  'sssp',
  (g) => ({ source: g.ids[0] }),
  (g) => reference.perVertex(g, (id) => reference.allDistances(g)(g.ids[0], id)),
);

const weighted = (edges) => Graph.fromEdges(edges.map(([srcId, dstId, attr]) => ({ srcId, dstId, attr })));

it('sssp allows negative weights, and a negative cycle that the source cannot reach', () => {
  const graph = weighted([
    [1, 2, 5],
    [1, 3, 1],
    [2, 3, -7],
    [8, 9, -1],
    [9, 8, -1],
  ]);
  expect(graph.sssp({ source: 1 }).vertices.collect()).toEqual([
    [1, 0],
    [2, 5],
    [3, -2],
    [8, Infinity],
    [9, Infinity],
  ]);
});

it.each([
  [
    [
      [1, 2, 1],
      [2, 3, -3],
      [3, 2, 1],
    ],
  ],
  [[[1, 1, -0.5]]],
  [
    [
      [1, 2, 1000],
      [2, 3, -1000],
      [3, 2, 999.999],
    ],
  ],
])('sssp names a negative cycle in %j', (edges) => {
  expect(() => weighted(edges).sssp({ source: 1 })).toThrow(
    /^A cycle of negative total weight can be reached from vertex 1/,
  );
});
