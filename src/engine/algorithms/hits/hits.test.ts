import { expect, it } from 'vitest';
import { Graph } from '../../api.ts';
import { itEqualsProgram } from '../testing/compare.ts';

it('HITS on a fan with a shortcut has the golden ratio', () => {
  const scores = Graph.fromEdgeTuples([
    [1, 3],
    [1, 4],
    [2, 3],
  ])
    .hits({ tol: 1e-14 })
    .vertices.collect();
  const [more, less] = [(Math.sqrt(5) - 1) / 2, (3 - Math.sqrt(5)) / 2].map((share) => expect.closeTo(share, 12));
  expect(scores.map(([, { hub, authority }]) => [hub, authority])).toEqual([
    [more, 0],
    [less, 0],
    [0, more],
    [0, less],
  ]);
});

itEqualsProgram('hits', () => ({ tol: 1e-4 }));
itEqualsProgram('hits', () => ({ maxIterations: 2 }));
