import { expect, test } from 'vitest';
import { fold } from './fold.ts';

test('the largest groups get a node each, and the others share the last', () => {
  const ids = Float64Array.from({ length: 30 }, (_, id) => id * 10);
  const graph = { ids, src: Int32Array.of(27, 29, 28), dst: Int32Array.of(28, 28, 25) };
  const labels = Array.from(ids, (_, vertex) => `group ${Math.min(vertex, 27)}`);
  const { nodes, edges, grouping } = fold(graph, labels);
  expect(grouping.count).toBe(20);
  expect(nodes[0]).toEqual({ members: 3, groups: 1, hub: 280 });
  expect(nodes[19]).toEqual({ members: 9, groups: 9, hub: 250 });
  expect([edges[0], edges[19], edges.reduce((a, b) => a + b)]).toEqual([2, 1, 3]);
});
