import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Graph } from '../../api.ts';
import { dataOf } from '../../testing/random-graphs.ts';
import { bothForms, itEqualsProgram, valuesOf } from '../testing/compare.ts';

describe('belief propagation', () => {
  const weight = fc.integer({ min: 1, max: 9 });
  const vertex = fc.record({
    prior: fc.tuple(weight, fc.nat(4), weight),
    parent: fc.nat(),
    isFlipped: fc.boolean(),
    potential: fc.array(fc.tuple(weight, weight, fc.nat(9)), { minLength: 3, maxLength: 3 }),
  });

  it.each([
    ['sum-product', (a, b) => a + b],
    ['max-product', Math.max],
  ])('%s equals brute force on trees', (mode, combine) => {
    const property = fc.property(fc.array(vertex, { minLength: 1, maxLength: 6 }), (tree) => {
      const edges = tree.slice(1).map(({ parent, isFlipped, potential }, i) => {
        const [srcId, dstId] = isFlipped ? [i + 1, parent % (i + 1)] : [parent % (i + 1), i + 1];
        return { srcId, dstId, attr: potential };
      });
      const exact = tree.map(() => [0, 0, 0]);
      for (let code = 0; code < 3 ** tree.length; code++) {
        const states = tree.map((_, id) => Math.floor(code / 3 ** id) % 3);
        const factors = [
          ...tree.map(({ prior }, id) => prior[states[id]]),
          ...edges.map((e) => e.attr[states[e.srcId]][states[e.dstId]]),
        ];
        for (const [id, state] of states.entries())
          exact[id][state] = combine(
            exact[id][state],
            factors.reduce((a, b) => a * b),
          );
      }
      const graph = Graph.from(
        tree.map(({ prior }, id) => [id, prior]),
        edges,
      );
      const beliefs = graph.beliefPropagation({
        mode,
        prior: (_id, prior) => prior,
        potential: (edge) => edge.attr,
        tol: 0,
      });
      const expected = exact.map((weights, id) => [
        id,
        weights.map((w) => expect.closeTo(w / (weights[0] + weights[1] + weights[2]), 12)),
      ]);
      expect(beliefs.vertices.collect()).toEqual(expected);
    });
    fc.assert(property, { seed: 9, numRuns: 60 });
  });

  it.each([true, false])('counts an edge once from the registry, directed: %s', async (directed) => {
    const graph = {
      ...dataOf({ ids: [1, 2], edges: [[2, 1]] }, directed),
      vertexFields: [{ name: 'p', values: [1, null] }],
    };
    for (const result of await bothForms('belief-propagation', { prior: 'p', agreement: '3' }, graph)) {
      expect([valuesOf(result, 1).get(2), valuesOf(result, 2).get(2)]).toEqual([1, 0.75]);
    }
  });

  it('refuses a model that allows nothing, or a potential of the wrong shape', () => {
    const pair = Graph.fromEdgeTuples([[1, 2]]);
    const prior = (id) => (id === 1 ? [1, 0] : [0, 1]);
    expect(() =>
      pair.beliefPropagation({
        prior,
        potential: () => [
          [1, 0],
          [0, 1],
        ],
      }),
    ).toThrow('allow no state');
    expect(() => pair.beliefPropagation({ prior, potential: () => [[1, 1]] })).toThrow('needs a row per state');
  });
});

itEqualsProgram('belief-propagation', () => ({ prior: 'chance', tol: 1e-4 }));
itEqualsProgram('belief-propagation', () => ({ prior: 'chance', weighted: true, mode: 'max-product', iterations: 4 }));

it('takes vertices with different numbers of states', () => {
  const beliefs = Graph.fromEdgeTuples([[1, 2]]).beliefPropagation({
    prior: (id) => (id === 1 ? [1, 1] : [1, 1, 1]),
    potential: () => [
      [1, 2, 3],
      [0, 1, 1],
    ],
  });
  expect(beliefs.vertices.collect()).toEqual([
    [1, [6 / 8, 2 / 8]],
    [2, [1 / 8, 3 / 8, 4 / 8]],
  ]);
});
