import { expect, it } from 'vitest';
import { clusterOf } from '../../../workers/testing/clusters.ts';
import { grid, rmat } from '../../generators/shapes.ts';
import { randomOf } from '../../random-of.ts';
import { dataOf } from '../../testing/random-graphs.ts';
import * as reference from '../../testing/references.ts';
import { bothForms, itEqualsReference } from '../testing/compare.ts';

const byDefinition = (data) => reference.hopsByRow(data).map((row) => Math.max(...row));

itEqualsReference(
  'eccentricity',
  () => ({}),
  (graph) => {
    const hops = reference.hops(graph);
    return reference.perVertex(graph, (from) =>
      Math.max(...graph.ids.map((to) => hops(from, to)).filter(Number.isFinite)),
    );
  },
);

it('the program goes through all its batches of targets', async () => {
  const data = rmat(128, 300, 2);
  for (const { columns } of await bothForms('eccentricity', {}, data))
    expect([...columns[1].values]).toEqual(byDefinition(data));
});

/** Two components, in which each edge joins vertices at most `reach` apart around a ring of 500. */
function rings(reach, numEdges) {
  const edges = Array.from({ length: numEdges }, (_, edge) => {
    const [from, first] = [Math.floor(500 * randomOf(edge, 1)), 500 * (edge % 2)];
    return [first + from, first + ((from + 500 + Math.round(reach * (2 * randomOf(edge, 2) - 1))) % 500)];
  });
  return dataOf({ ids: Array.from({ length: 1000 }, (_, id) => id), edges });
}

it.each([
  ['hubs', rmat(1024, 4000, 3)],
  ['few edges', rmat(2048, 1800, 4)],
  ['a grid', grid(20, 30)],
  ['a strip', grid(3, 200)],
  ['narrow rings', rings(4, 5000)],
  ['wide rings', rings(40, 2200)],
])('bounds settle %s as a search from every vertex does', async (_name, data) => {
  for (const graph of [true, false].map((directed) => ({ ...data, directed }))) {
    const expected = byDefinition(graph);
    for (const workers of [1, 3]) {
      const program = { kind: 'algorithm', name: 'eccentricity', params: {} };
      expect([...(await clusterOf(workers).run({ graph, program })).columns[1].values]).toEqual(expected);
    }
  }
});
