import { expect, it } from 'vitest';
import { clusterOf, script } from '../../../workers/testing/clusters.ts';
import { dataOf } from '../../testing/random-graphs.ts';
import * as reference from '../../testing/references.ts';
import { bothForms, itEqualsProgram, itEqualsReference } from '../testing/compare.ts';

for (const direction of ['either', 'in', 'out']) itEqualsProgram('degrees', () => ({ direction }));

itEqualsReference(
  'degrees',
  () => ({}),
  (g) => reference.perVertex(g, (id) => reference.bothWays(g).edges.filter(([src]) => src === id).length),
);

itEqualsReference(
  'degrees',
  () => ({ direction: 'in' }),
  (g) => reference.perVertex(g, (id) => g.edges.filter(([, dst]) => dst === id).length),
);

it('an undirected edge counts once at each end, also in a copy of the program', async () => {
  const graph = dataOf(
    {
      ids: [1, 2, 3],
      edges: [
        [1, 2],
        [2, 1],
        [2, 3],
        [3, 3],
      ],
    },
    false,
  );
  const source = 'export default (graph, { undirected }) => [undirected];';
  expect([...(await bothForms('degrees', {}, graph))[0].columns[1].values]).toEqual([2, 3, 3]);
  const { columns } = await clusterOf(1).run({ graph, program: { ...script(source), parametersOf: 'degrees' } });
  expect(columns[0].values).toEqual([true]);
});
