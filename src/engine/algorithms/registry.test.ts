import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { clusterOf, traced } from '../../workers/testing/clusters.ts';
import { Graph, GraphGenerators } from '../api.ts';
import { dataOf } from '../testing/random-graphs.ts';
import { algorithms } from './registry.ts';
import { jobOf, valuesOf } from './testing/compare.ts';

it('each algorithm has the folder of its name', () => {
  expect(algorithms.filter(({ name }) => !existsSync(`src/engine/algorithms/${name}/program.ts`))).toEqual([]);
});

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
    eccentricity: 99_999,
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
      ...(algorithm.parameters.some((parameter) => parameter.name === 'samples') && { samples: 3 }),
      ...(name === 'hits' && { maxIterations: 5 }),
      ...(name === 'svdpp' && { rank: 1, iterations: 1 }),
    };
    // No bound holds in a directed graph without cycles, where eccentricity takes a search from every vertex.
    const graph = dataOf(path, name !== 'eccentricity');
    const values = valuesOf(await clusterOf(1).run({ ...jobOf(name, params, path), graph }));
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

it.each(['closeness', 'harmonic', 'eigenvector', 'eccentricity', 'weightedDegree', 'leiden'])(
  '%s sees only what a filter has left',
  (method) => {
    const edges = [
      [1, 2],
      [2, 3],
      [3, 1],
      [3, 4],
      [4, 1],
    ];
    const filtered = Graph.fromEdgeTuples([...edges, [0, 1], [4, 0], [9, 2]]).subgraph({ vpred: (id) => id % 9 !== 0 });
    const [ours, expected] = [filtered, Graph.fromEdgeTuples(edges)].map((graph) => {
      const result = graph[method]();
      return (result instanceof Graph ? result : result.graph).vertices.collect();
    });
    expect(ours).toEqual(expected.map(([id, value]) => [id, expect.closeTo(value, 12)]));
  },
);

it.each([
  (g) => g.hits(),
  (g) => g.kTruss(),
  (g) => g.kCore(),
  (g) => g.pageRank({ weighted: true }),
  (g) => g.staticParallelPersonalizedPageRank({ sources: [1, 2], iterations: 4 }),
  (g) => g.shortestPaths({ landmarks: [5, 4] }),
  (g) => g.labelSpreading({ labelOf: (id) => ({ 0: 'hidden', 1: 'a', 2: 'b' })[id] }),
  (g) => g.svdPlusPlus({ rank: 2, iterations: 2 }).graph,
  (g) =>
    g.beliefPropagation({
      prior: (id) => [1, id],
      potential: ({ attr }) => [
        [attr, 1],
        [1, 2],
      ],
    }),
])('the kernel of %s sees only what a filter has left', (run) => {
  const edges = [
    [1, 4, 2],
    [1, 5, 3],
    [2, 4, 5],
    [2, 5, 4],
  ];
  const graphOf = (list) => Graph.fromEdges(list.map(([srcId, dstId, attr]) => ({ srcId, dstId, attr })));
  const filtered = graphOf([...edges, [0, 1, 1], [4, 0, 1], [9, 2, 1]]).subgraph({ vpred: (id) => id % 9 !== 0 });
  // The two graphs place their edges differently, so their sums may round differently.
  const rounded = (graph) =>
    JSON.stringify(run(graph).vertices.collect(), (_, value) =>
      value instanceof Map ? [...value] : typeof value === 'number' ? value.toFixed(9) : value,
    );
  expect(rounded(filtered)).toBe(rounded(graphOf(edges)));
});

it.each([
  ['hits', { maxIterations: 1 }, 'HITS had not converged after 1 iterations.'],
  ['belief-propagation', { prior: 'p', iterations: 1 }, 'The values had not settled after 1 iterations.'],
])('the kernel of %s warns at its limit', async (name, params, warning) => {
  const job = jobOf(name, params, {
    ids: [1, 2, 3],
    edges: [
      [1, 2],
      [2, 3],
    ],
  });
  const graph = { ...job.graph, vertexFields: [{ name: 'p', values: [0.9, null, null] }] };
  const warnings = [];
  await clusterOf(2).run({ ...job, graph }, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([warning]);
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
