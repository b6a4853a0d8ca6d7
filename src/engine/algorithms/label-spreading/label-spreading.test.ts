import { expect, it } from 'vitest';
import { Graph } from '../../api.ts';
import { itEqualsProgram } from '../testing/compare.ts';

it('labels spread to the nearer end of a path, and not to an island', () => {
  const graph = Graph.fromEdgeTuples([
    [1, 2],
    [2, 3],
    [4, 3],
    [4, 5],
    [5, 6],
    [8, 9],
  ]);
  const labels = graph
    .labelSpreading({ labelOf: (id) => ({ 1: 'left', 6: 'right' })[id], alpha: 0.5 })
    .vertices.collect();
  expect(labels.map(([, label]) => label)).toEqual(['left', 'left', 'left', 'right', 'right', 'right', null, null]);
});

itEqualsProgram('label-spreading', () => ({ labels: 'label' }));
itEqualsProgram('label-spreading', () => ({ labels: 'label', alpha: 0.6, iterations: 3, weighted: true }));
