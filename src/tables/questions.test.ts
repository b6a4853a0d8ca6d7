import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crossTableOf } from './cross-table.ts';
import { histogramOf } from './histogram.ts';
import { timeFormatOf } from './numbers.ts';
import { neighboursOf, shortestPath } from './paths.ts';
import { project, sidesOf } from './projection.ts';
import { firstMutualEdges } from './structure.ts';

const size = 7;
const vertices = Array.from({ length: size }, (_, vertex) => vertex);
const graphs = fc
  .tuple(fc.array(fc.tuple(fc.nat(size - 1), fc.nat(size - 1), fc.option(fc.nat(9))), { maxLength: 18 }), fc.boolean())
  .map(([edges, directed]) => ({ edges, graph: graphOf(edges, directed) }));

function graphOf(edges, directed = true, count = size) {
  const [src, dst] = [0, 1].map((end) => Int32Array.from(edges, (edge) => edge[end]));
  const ids = Float64Array.from({ length: count }, (_, vertex) => vertex);
  return {
    ids,
    src,
    dst,
    directed,
    vertexFields: [],
    edgeFields: [{ name: 'km', values: edges.map((edge) => edge[2]) }],
  };
}

test("a path is as short as Floyd and Warshall's, and is made of the graph's edges", () => {
  fc.assert(
    fc.property(graphs, fc.boolean(), ({ edges, graph }, isWeighted) => {
      const direct = vertices.map((from) => vertices.map((to) => (from === to ? 0 : Infinity)));
      for (const [from, to, km] of edges) {
        const length = isWeighted ? (km ?? Infinity) : 1;
        direct[from][to] = Math.min(direct[from][to], length);
        if (!graph.directed) direct[to][from] = direct[from][to];
      }
      const best = structuredClone(direct);
      for (const via of vertices)
        for (const from of vertices)
          for (const to of vertices) best[from][to] = Math.min(best[from][to], best[from][via] + best[via][to]);
      for (const to of vertices) {
        const path = shortestPath(graph, 0, to, 'out', isWeighted ? graph.edgeFields[0] : undefined);
        expect(path.distances.at(-1) ?? Infinity).toBe(best[0][to]);
        const walked = path.vertices.slice(1).reduce((sum, vertex, hop) => sum + direct[path.vertices[hop]][vertex], 0);
        expect(path.vertices.length > 0 ? walked : Infinity).toBe(best[0][to]);
      }
    }),
    { seed: 1 },
  );
});

test('a negative length is refused with its edge', () => {
  const graph = graphOf([
    [0, 1, 2],
    [1, 2, -3],
  ]);
  expect(() => shortestPath(graph, 0, 2, 'out', graph.edgeFields[0])).toThrow('km is -3 on the edge from 1 to 2');
});

test('neighbours and mutual pairs leave out copies and self loops', () => {
  const graph = graphOf([
    [0, 1],
    [0, 1],
    [1, 0],
    [0, 0],
    [2, 0],
    [0, 3],
    [3, 4],
  ]);
  expect(neighboursOf(graph, 0)).toEqual([
    { vertex: 1, direction: 'either' },
    { vertex: 3, direction: 'out' },
    { vertex: 2, direction: 'in' },
  ]);
  expect([...firstMutualEdges(graph)]).toEqual([1, 0, 0, 0, 0, 0, 0]);
});

test('only a set of vertices that no edge lies within is offered as a side', () => {
  const vertexFields = [{ name: 'kind', values: ['a', 'b', 'a', 'c', 'c', null, null] }];
  expect(
    sidesOf(
      graphOf([
        [0, 1],
        [2, 1],
      ]),
    ).map(({ onto }) => onto),
  ).toEqual(['sources', 'targets']);
  const sides = sidesOf({
    ...graphOf([
      [0, 1],
      [1, 2],
      [3, 4],
    ]),
    vertexFields,
  });
  expect(sides.map(({ onto }) => onto)).toEqual(['a', 'b'].map((value) => ({ field: 'kind', value })));
});

test('a projection that would explode is refused with its size', () => {
  const star = graphOf(
    Array.from({ length: 20_000 }, (_, leaf) => [leaf + 1, 0]),
    true,
    20_001,
  );
  expect(() => project(star, { kind: 'projection', onto: 'sources' })).toThrow('200 million pairs');
});

test('every finite number lies in the bin that counts it', () => {
  const number = fc.oneof(
    fc.nat(5),
    fc.nat(),
    fc.double({ min: -1e9, max: 1e9 }),
    fc.double({ min: 0, max: 1e-5 }),
    fc.constantFrom(null, Infinity),
  );
  const alike = fc
    .constantFrom(
      fc.nat(3),
      fc.nat(40).map((power) => 1.5 ** power),
      fc.constant(0.1),
      number,
    )
    .chain((kind) => fc.array(kind, { minLength: 1, maxLength: 60, size: 'max' }));
  fc.assert(
    fc.property(alike, fc.boolean(), (cells, isLinear) => {
      const values = [0.1, ...cells].slice(Number(cells[0] !== null));
      const { bounds, counts, numLeftOut } = histogramOf({ values }, { numBins: 20, isLinear });
      const finite = values.filter(Number.isFinite);
      expect(counts).toEqual(
        counts.map((_, bin) => finite.filter((value) => value >= bounds[bin] && value < bounds[bin + 1]).length),
      );
      expect(numLeftOut).toBe(values.length - finite.length);
      expect(counts.length).toBeLessThan(60);
    }),
    { seed: 2, numRuns: 400 },
  );
});

test('a cross table counts the rows that have both cells', () => {
  const table = crossTableOf(['a', 'b', 'b', 'b', null, 'a'], [1, 2, 2, 2, 1, 1]);
  expect(table).toMatchObject({
    rows: { values: ['b', 'a'] },
    columns: { values: [1, 2] },
    counts: [
      [0, 3],
      [2, 0],
    ],
    numCompared: 5,
  });
  expect(table.nmi).toBeCloseTo(1);
});

test.each([
  ['at', ['2024-03-01T10:00:00Z', null, '2024/3/2'], 'ymd'],
  ['at', ['01/02/2024', '25/02/2024'], 'dmy'],
  ['at', ['01/02/2024', '02/25/2024 10:00'], 'mdy'],
  ['weight', [1082040961, 1098777142], 'seconds'],
  ['sent', [1582040961000n], 'milliseconds'],
  ['km', [3, 1082040961], undefined],
  ['phone', ['0171-22-3344'], undefined],
])('the column %s with %s holds times as %s', (name, values, format) => {
  expect(timeFormatOf({ name, values })).toBe(format);
});

test('dates without a time of day get no bin shorter than a day', () => {
  const values = ['2024-01-01', '2024-01-02', '2024-01-02', '2024-01-04'];
  expect(histogramOf({ values }, { numBins: 60, time: 'ymd' }).counts).toEqual([1, 2, 0, 1]);
});
