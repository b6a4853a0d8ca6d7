// Programs that JavaScript would run to a wrong answer. Each gets the right one, or an error that says what to write.
import { describe, expect, test } from 'vitest';
import { GraphLoader } from '../index.ts';
import { Edge, Graph, Table } from './api.ts';

const into3 = Graph.fromEdgeTuples(
  [
    [1, 3],
    [2, 3],
  ],
  0,
  { numPartitions: 1 },
);
const merged = (mergeMsg, ...messages) =>
  into3.aggregateMessages({ sendMsg: (t) => t.sendToDst(messages[t.srcId - 1]), mergeMsg }).first()[1];

describe('named reducers', () => {
  test.each([
    ['min', [10, 2], [9, 1], [9, 1]],
    ['max', [2, 'b'], [2, 'a'], [2, 'b']],
    ['sum', [1, 20], [1, 20], [2, 40]],
    ['sum', Float64Array.of(1, 2), Float64Array.of(3, 4), Float64Array.of(4, 6)],
    ['sum', 2n, 3n, 5n],
    ['min', 'b', 'a', 'a'],
    ['max', new Date(1), new Date(2), new Date(2)],
  ])('%s of %o and %o', (name, a, b, expected) => {
    expect([merged(name, a, b), merged(name, b, a)]).toEqual([expected, expected]);
  });

  test.each([
    ['sum', { n: 1 }, { n: 2 }],
    ['sum', '1', '2'],
    ['sum', [1], [1, 2]],
    ['min', { n: 1 }, { n: 2 }],
    ['min', 5, null],
    ['max', 5, '10'],
  ])('%s of %o and %o is an error', (name, a, b) => {
    expect(() => merged(name, a, b)).toThrow(new RegExp(`on vertex 3: '${name}' cannot .* merge with a function`));
  });
});

test('a merge must return its result', () => {
  const forgetful = (a, b) => {
    a.n += b.n;
  };
  const rows = [{ n: 1 }, { n: 2 }];
  expect(() => merged(forgetful, ...rows)).toThrow('returned nothing');
  expect(() => merged((a, b) => a.push(...b), [1], [2])).toThrow('a.push(...b); return a;');
  const spread = into3.partitionBy((src) => src - 1, 2);
  expect(() => spread.aggregateMessages({ sendMsg: (t) => t.sendToDst(1), mergeMsg: () => {} })).toThrow(
    'returned nothing',
  );
  expect(() => Table.from(rows).reduce(forgetful)).toThrow('returned nothing');
  expect(() => Table.from(rows.map((row) => [0, row])).reduceByKey(forgetful)).toThrow('returned nothing');
  expect(() => Graph.fromEdges(rows.map((row) => new Edge(1, 2, row))).groupEdges(forgetful)).toThrow(
    'returned nothing',
  );
});

test.each(['1 2\n', '1 2 5\n', 'from,to,weight,kind\n1,2,5,road\n'])('a row of %j is no number', async (text) => {
  const graph = await GraphLoader.load(text);
  expect(() => graph.mapVertices(() => 0).mapTriplets((t) => t.srcAttr + t.attr)).toThrow('write t.attr.weight');
  expect(() => graph.edges.filter((edge) => edge.attr > 1)).toThrow('write t.attr.weight');
  expect(() => graph.aggregateMessages({ sendMsg: (t) => t.sendToDst(t.srcAttr + 1), mergeMsg: 'min' })).toThrow(
    'with mapVertices',
  );
  expect(graph.vertices.first()).toStrictEqual([1, {}]);
});

test("a function with Scala's arguments is refused", () => {
  expect(() => into3.degrees.filter((_id, degree) => degree > 1)).toThrow('Write ([id, value]) =>');
  expect(() => into3.degrees.map((_id, degree) => degree)).toThrow('Write ([id, value]) =>');
  expect(() => into3.degrees.mapValues((id, degree) => id + degree)).toThrow('Write (value, id) =>');
  expect(() => into3.mapVertices(([id, value]) => id + value)).toThrow('Write (id, value) =>');
  expect(Table.from(['7']).map(Number.parseInt).collect()).toEqual([7]);
});

describe.each([
  ['numbers', 7, 8],
  ['bigints', 7n, 2n ** 60n],
  ['strings', '7', 'x'],
])('in a graph of %s', (_, seven, other) => {
  const graph = Graph.fromEdgeTuples([[seven, other]], 0);

  test.each([7, 7n, '7'])('%o is the same vertex', (id) => {
    expect(graph.bfs({ source: id }).vertices.collect()).toEqual([
      [seven, 0],
      [other, 1],
    ]);
    expect(graph.joinVertices([[id, 5]], (_id, _old, value) => value).vertices.first()).toEqual([seven, 5]);
    const names = Table.from([[id, 'seven']]);
    expect(graph.degrees.join(names).collect()).toEqual([[seven, [1, 'seven']]]);
    expect(
      graph.degrees
        .map((row) => row)
        .join(names)
        .count(),
    ).toBe(1);
    expect(graph.edges.first().otherVertexId(id)).toBe(other);
    expect(Graph.from([[id, 'seven']], graph.edges).numVertices).toBe(2);
  });

  test('"07" is another', () => {
    expect(graph.degrees.join(Table.from([['07', 0]])).count()).toBe(0);
  });
});
