import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { clusterOf, traced } from '../../workers/testing/clusters.ts';
import { Graph, GraphGenerators } from '../api.ts';
import { strategyNames } from '../partitioning/strategies.ts';
import { dataOf, multigraphs } from '../testing/random-graphs.ts';
import * as reference from '../testing/references.ts';
import { algorithms } from './registry.ts';

const { allDistances, largestGap, perVertex, powerIteration } = reference;
const hops = (graph) => allDistances(graph, () => 1);
const first = (graph) => graph.ids[0];

// Name, parameters, and the independent answer.
const cases = [
  ['pagerank', () => ({}), (g) => reference.deltaPageRank(g, 1e-4)],
  ['pagerank', () => ({ tol: 1e-13 }), (g) => powerIteration(g, { iterations: 300 })],
  ['pagerank', () => ({ iterations: 7 }), (g) => powerIteration(g, { iterations: 7 })],
  ['pagerank', () => ({ iterations: 7, weighted: true }), (g) => powerIteration(g, { iterations: 7, weighted: true })],
  [
    'pagerank',
    () => ({ iterations: 7, convention: 'probability' }),
    (g) => powerIteration(g, { iterations: 7, probability: true }),
  ],
  [
    'pagerank',
    (g) => ({ tol: 1e-12, convention: 'probability', weighted: true, source: first(g) }),
    (g) => powerIteration(g, { iterations: 300, probability: true, weighted: true, source: first(g) }),
  ],
  [
    'pagerank',
    (g) => ({ iterations: 7, source: first(g) }),
    (g) => powerIteration(g, { iterations: 7, source: first(g) }),
  ],
  [
    'pagerank',
    (g) => ({ tol: 1e-13, source: first(g) }),
    (g) => powerIteration(g, { iterations: 300, source: first(g) }),
  ],
  [
    'parallel-personalized-pagerank',
    (g) => ({ sources: first(g) }),
    (g) => powerIteration(g, { iterations: 20, source: first(g) }),
  ],
  ['connected-components', () => ({}), (g) => reference.strongComponents(reference.bothWays(g))],
  ['strongly-connected-components', () => ({}), reference.strongComponents],
  ['sssp', (g) => ({ source: first(g) }), (g) => perVertex(g, (id) => allDistances(g)(first(g), id))],
  ['bfs', (g) => ({ source: first(g) }), (g) => perVertex(g, (id) => hops(g)(first(g), id))],
  ['shortest-paths', (g) => ({ landmarks: first(g) }), (g) => perVertex(g, (id) => hops(g)(id, first(g)))],
  [
    'max-value',
    () => ({}),
    (g) => perVertex(g, (id) => Math.max(...g.ids.filter((from) => hops(g)(from, id) < Infinity))),
  ],
  [
    'degrees',
    () => ({}),
    (g) => perVertex(g, (id) => reference.bothWays(g).edges.filter(([src]) => src === id).length),
  ],
  ['degrees', () => ({ direction: 'in' }), (g) => perVertex(g, (id) => g.edges.filter(([, dst]) => dst === id).length)],
  [
    'triangle-count',
    () => ({}),
    (g) => perVertex(g, (id) => reference.neighborhood(reference.bothWays(g), id).links / 2),
  ],
  [
    'clustering-coefficient',
    () => ({}),
    (g) =>
      perVertex(g, (id) => {
        const { size, links } = reference.neighborhood(g, id);
        return size < 2 ? 0 : links / (size * (size - 1));
      }),
  ],
  ['k-core', () => ({}), reference.cores],
  ['k-truss', () => ({}), reference.trusses],
  ['label-propagation', () => ({ iterations: 3 }), (g) => reference.votedLabels(g, 3)],
];

function jobOf(name, params, graph, placement = {}) {
  const texts = Object.fromEntries(Object.entries(params).map(([key, value]) => [key, String(value)]));
  return { graph: dataOf(graph), program: { kind: 'algorithm', name, params: texts }, ...placement };
}

function valuesOf({ columns: [ids, values] }) {
  return new Map(Array.from(ids.values, (id, row) => [id, values.values[row]]));
}

describe.each(cases.map(([name, paramsOf, answer]) => ({ name, paramsOf, answer, params: paramsOf({ ids: ['v'] }) })))(
  '$name $params',
  ({ name, paramsOf, answer }) => {
    it('equals its reference, stepped or not, and to the bit on any number of workers', async () => {
      const placements = fc.record({
        strategy: fc.constantFrom(...strategyNames),
        partitions: fc.constantFrom(1, 3, 4, 9),
      });
      const graphs = multigraphs.filter(({ ids }) => ids.length > 0);
      const property = fc.asyncProperty(graphs, placements, async (graph, placement) => {
        const job = jobOf(name, paramsOf(graph), graph, placement);
        const untraced = valuesOf(await clusterOf(1).run(job));
        expect(largestGap(untraced, answer(graph))).toBeLessThan(1e-9);
        expect(valuesOf(await clusterOf(3).run(job))).toEqual(untraced);
        expect(valuesOf((await traced(2, { ...job, trace: { drawn: [] } })).result)).toEqual(untraced);
      });
      await fc.assert(property, { seed: 3, numRuns: 20 });
    });
  },
);

const vertexParams = ({ parameters }, id) =>
  Object.fromEntries(
    parameters.filter(({ type, required }) => required && type.startsWith('vert')).map(({ name }) => [name, id]),
  );

it.each(
  algorithms.filter(
    (algorithm) => algorithm.name !== 'svdpp' && !algorithm.parameters.some(({ required }) => required),
  ),
)('$name gives no rows for the empty graph', async ({ name }) => {
  const job = jobOf(name, {}, { ids: [], edges: [] });
  expect([(await clusterOf(2).run(job)).rowCount, (await traced(2, job)).result.rowCount]).toEqual([0, 0]);
});

describe('on a path of 100,000 vertices', () => {
  const ids = Array.from({ length: 100_000 }, (_, id) => id);
  const path = { ids, edges: ids.slice(1).map((id) => [id - 1, id, 1]) };
  const farEnd = {
    sssp: 99_999,
    bfs: 99_999,
    'connected-components': 0,
    'strongly-connected-components': 99_999,
    'triangle-count': 0,
  };

  it.each(
    algorithms.filter(({ parameters }) => !parameters.some(({ type, required }) => type === 'column' && required)),
  )('$name runs to its end', async (algorithm) => {
    const { name } = algorithm;
    const params = {
      ...vertexParams(algorithm, name === 'shortest-paths' ? 99_999 : 0),
      ...(name === 'betweenness' && { samples: 3 }),
      ...(name === 'hits' && { maxIterations: 5 }),
      ...(name === 'svdpp' && { rank: 1, iterations: 1 }),
    };
    const values = valuesOf(await clusterOf(1).run(jobOf(name, params, path)));
    expect(values.size).toBe(100_000);
    if (name in farEnd) expect(values.get(99_999)).toBe(farEnd[name]);
    if (name === 'shortest-paths') expect(values.get(0)).toBe(99_999);
  });

  it('a cycle of that length is one strong component', async () => {
    const cycle = { ids, edges: [...path.edges, [99_999, 0, 1]] };
    expect(
      new Set(valuesOf(await clusterOf(2).run(jobOf('strongly-connected-components', {}, cycle))).values()),
    ).toEqual(new Set([0]));
  });
});

describe('ids of every kind', () => {
  it.each([
    [
      ['b', 'a', '007', '7'],
      ['a', '007'],
    ],
    [
      [2n ** 63n - 1n, -(2n ** 63n), 5n, 2n ** 53n + 1n],
      [-(2n ** 63n), 5n],
    ],
  ])('come back as given: %s', ([a, b, c, d], [low, other]) => {
    const graph = Graph.fromEdgeTuples([
      [a, b],
      [c, d],
    ]).partitionBy('EdgePartition2D', 7);
    const expected = new Map([
      [a, low],
      [b, low],
      [c, other],
      [d, other],
    ]);
    expect(new Map(graph.connectedComponents().vertices.collect())).toEqual(expected);
    expect(new Map(graph.connectedComponents({ maxIterations: 9 }).vertices.collect())).toEqual(expected);
    expect(new Map(graph.bfs({ source: a }).vertices.collect()).get(b)).toBe(1);
  });

  it('cannot be mixed or fractional', () => {
    expect(() => Graph.fromEdgeTuples([[1, 'a']])).toThrow(
      'A graph has one kind of id, but 1 is a number and a is a string.',
    );
    expect(() => Graph.fromEdgeTuples([[1, 1.5]])).toThrow('1.5 is not a vertex id');
  });
});

describe('bad input', () => {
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

  it.each([
    [(g) => g.sssp({ source: 99 }), 'source: the graph has no vertex with the id "99".'],
    [(g) => g.subgraph({ vpred: (id) => id !== 1 }).bfs({ source: 1 }), 'no vertex with the id "1"'],
    [(g) => g.shortestPaths({ landmarks: [] }), 'landmarks must list at least one vertex.'],
    [(g) => g.pageRank({ resetProb: 1.5 }), 'resetProb must be a number from 0 to 1, but is 1.5.'],
    [(g) => g.pageRank({ resetProb: 0 }), 'resetProb must be above 0 and below 1'],
    [(g) => g.pageRank({ tol: -1 }), 'tol must be a number of at least 0'],
    [(g) => g.pageRank({ tol: 0.1, iterations: 2 }), 'Give tol or iterations, not both.'],
    [(g) => g.pageRank(0.001), 'The argument of pageRank must be an object with the options tol, '],
    [(g) => g.mapEdges(() => -1).pageRank({ weighted: true }), 'PageRank needs finite weights of 0 or more.'],
    [(g) => g.mapEdges(() => 'far').sssp({ source: 1 }), 'The edge value far has no weight.'],
    [(g) => g.labelPropagation({ iterations: 0 }), 'iterations must be a whole number of at least 1'],
    [(g) => g.partitionBy('Random'), 'must be one of EdgePartition1D, '],
    [(g) => g.partitionBy('RandomVertexCut', 0), 'The partition count must be a whole number from 1 to 1024'],
  ])('%s is refused', (call, message) => {
    expect(() => call(GraphGenerators.starGraph(4))).toThrow(message);
  });
});
