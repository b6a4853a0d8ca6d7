import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { clusterOf, traced } from '../../workers/testing/clusters.ts';
import { Graph } from '../api.ts';
import { rmat } from '../generators/shapes.ts';
import { dataOf, multigraphs } from '../testing/random-graphs.ts';
import * as reference from '../testing/references.ts';

const valuesOf = ({ columns }, column = 1) =>
  new Map(Array.from(columns[0].values, (id, row) => [id, columns[column].values[row]]));

/** The answer with no trace, which must be the same to the bit on three workers, and the stepped one. */
async function bothForms(name, params, graph) {
  const job = { graph, program: { kind: 'algorithm', name, params } };
  const result = await clusterOf(1).run(job);
  expect((await clusterOf(3).run(job)).columns).toEqual(result.columns);
  return [result, (await traced(2, { ...job, trace: { drawn: [] } })).result];
}

const forRandomGraphs = (check, numRuns = 25) =>
  fc.assert(
    fc.asyncProperty(
      multigraphs.filter(({ ids }) => ids.length > 0),
      fc.boolean(),
      check,
    ),
    { seed: 8, numRuns },
  );

it('betweenness equals its definition', () =>
  forRandomGraphs(async (graph, directed) => {
    const ordered = reference.betweenness(directed ? graph : reference.bothWays(graph));
    const expected = reference.perVertex(graph, (id) => ordered.get(id) / (directed ? 1 : 2));
    for (const result of await bothForms('betweenness', {}, dataOf(graph, directed))) {
      expect(reference.largestGap(valuesOf(result), expected)).toBeLessThan(1e-9);
    }
  }));

it('sampled betweenness follows its seed, and is right on average', async () => {
  const graph = Graph.fromData(rmat(64, 300, 1));
  const total = (options) =>
    graph
      .betweenness(options)
      .vertices.map(([, value]) => value)
      .reduce((a, b) => a + b);
  const estimates = Array.from({ length: 60 }, (_, seed) => total({ samples: 8, seed }));
  expect(new Set(estimates).size).toBeGreaterThan(50);
  expect(estimates.reduce((a, b) => a + b) / 60 / total({})).toBeCloseTo(1, 1);
  const [kernel, stepped] = await bothForms('betweenness', { samples: '5', seed: '3' }, rmat(64, 300, 1));
  expect(reference.largestGap(valuesOf(kernel), valuesOf(stepped))).toBeLessThan(1e-9);
});

it('colourings are proper and greedy', () =>
  forRandomGraphs(async (graph, directed) => {
    const [colors, stepped] = (await bothForms('coloring', { seed: '4' }, dataOf(graph, directed))).map((result) =>
      valuesOf(result),
    );
    expect(stepped).toEqual(colors);
    for (const [id, color] of colors) {
      const nearby = new Set(
        reference
          .bothWays(graph)
          .edges.filter(([a, b]) => a === id && b !== id)
          .map(([, b]) => colors.get(b)),
      );
      expect([nearby.has(color), [...nearby].filter((other) => other < color).length]).toEqual([false, color]);
    }
  }));

describe('Louvain', () => {
  const check = async (graph, directed, resolution = 1) => {
    const [kernel, stepped] = await bothForms('louvain', { resolution: String(resolution) }, dataOf(graph, directed));
    expect(stepped.columns).toEqual(kernel.columns);
    const labels = valuesOf(kernel);
    const figures = [
      { label: 'Modularity', value: expect.closeTo(reference.modularity(graph, labels, resolution), 10) },
    ];
    expect([kernel.figures, stepped.figures]).toEqual([figures, figures]);
    for (const [id, label] of labels) expect([label <= id, labels.get(label)]).toEqual([true, label]);
    return labels;
  };

  it('reports the modularity of its labels, and steps to the same ones', () =>
    forRandomGraphs(async (graph, directed) => void (await check(graph, directed)), 15));

  it('finds a ring of cliques, and merges them at a low resolution', async () => {
    const ids = Array.from({ length: 40 }, (_, id) => id);
    const inside = ids.flatMap((a) =>
      ids.filter((b) => a < b && Math.floor(a / 5) === Math.floor(b / 5)).map((b) => [a, b, 0.1]),
    );
    const graph = {
      ids,
      edges: [...inside, ...ids.filter((id) => id % 5 === 0).map((id) => [id, (id + 6) % 40, 0.1])],
    };
    expect([...(await check(graph, false)).values()]).toEqual(ids.map((id) => id - (id % 5)));
    expect(new Set((await check(graph, false, 0.1)).values()).size).toBeLessThan(8);
  });
});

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
