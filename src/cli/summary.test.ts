import { expect, it } from 'vitest';
import { file, superstep } from './testing/command.ts';

it('prints a table or JSON, and says which figure the graph does not have', async () => {
  const triangle = file('triangle.txt', '1 2\n2 3\n3 1\n3 1\n2 2\n');
  expect((await superstep(['summary', triangle])).stdout).toMatch(/^Density +0\.5\n.*^Assortativity +not defined/ms);
  expect(JSON.parse((await superstep(['summary', triangle, '--json', '--undirected'])).stdout)).toEqual({
    ...{ vertices: 3, edges: 5, components: 1, density: 1, reciprocity: 1, transitivity: 1, assortativity: null },
    ...{ diameter: 1, meanPathLength: 1, directed: false, estimated: [] },
  });
});

it('marks its estimates on a long ring, where every vertex is as far out as any other', async () => {
  const ring = Array.from({ length: 40_000 }, (_, id) => `${id} ${(id + 1) % 40_000}\n`).join('');
  expect((await superstep(['summary', file('ring.txt', ring)])).stdout).toContain(
    'Diameter          at least 20000 (an estimate)\nMean path length  about 10000 (an estimate)\n',
  );
});
