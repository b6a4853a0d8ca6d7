import { expectTypeOf, test } from 'vitest';
import { definePregel, type Edge, Graph, Table, type VertexId, type VertexTable } from './api.ts';

const people = Graph.from(
  [
    [1, { name: 'ann', age: 28 }],
    [2, { name: 'bo', age: 27 }],
  ],
  [{ srcId: 1, dstId: 2, attr: 'follows' }],
);
type Person = { name: string; age: number };

test('builders infer values and the id kind', () => {
  expectTypeOf(people).toEqualTypeOf<Graph<Person, string, number>>();
  expectTypeOf(Graph.fromEdgeTuples([['a', 'b']], 0)).toEqualTypeOf<Graph<number, number, string>>();
  expectTypeOf(Graph.fromEdges([{ srcId: 1n, dstId: 2n, attr: 0.5 }])).toEqualTypeOf<Graph<null, number, bigint>>();
});

test('types flow through a chain of graph operators', () => {
  const chained = people
    .subgraph({ vpred: (_id, person) => person.age > 18, epred: (t) => t.attr.startsWith('f') })
    .mapTriplets((t) => t.srcAttr.age - t.dstAttr.age)
    .outerJoinVertices(people.outDegrees, (_id, person, degree) => ({ name: person.name, degree }))
    .reverse()
    .groupEdges((a, b) => a + b);
  expectTypeOf(chained).toEqualTypeOf<Graph<{ name: string; degree: number | undefined }, number, number>>();
  expectTypeOf(chained.edges.collect()).toEqualTypeOf<Edge<number, number>[]>();
  expectTypeOf(chained.sssp({ source: 1 }).vertices).toEqualTypeOf<VertexTable<number, number>>();
  expectTypeOf(people.connectedComponents().vertices.first()).toEqualTypeOf<[number, number]>();
  expectTypeOf(people.collectNeighbors('in')).toEqualTypeOf<VertexTable<[number, Person][], number>>();
});

test('types flow from table to graph to table', () => {
  const edges = Table.from(['a b', 'b c']).map((line) => ({ srcId: line[0], dstId: line[2], attr: line.length }));
  const ranks = Graph.fromEdges(edges).pageRank({ tol: 0.01 }).vertices;
  const joined = ranks.leftOuterJoin(Table.from(['a']).map((id) => [id, true] as const)).groupBy(([id]) => id.length);
  expectTypeOf(joined).toEqualTypeOf<Table<[number, [string, [number, true | undefined]][]]>>();
});

test('messages take their type from the initial message, and are numbers by default', () => {
  const oldest = people.aggregateMessages({ sendMsg: (t) => t.sendToDst(t.srcAttr.age), mergeMsg: 'max' });
  expectTypeOf(oldest).toEqualTypeOf<VertexTable<number, number>>();
  people.pregel({
    initialMsg: '',
    vprog: (_id, person, msg) => ({ ...person, name: person.name + expectTypeOf(msg).toEqualTypeOf<string>() }),
    sendMsg: (t) => t.sendToDst(t.srcAttr.name),
    mergeMsg: (a, b) => a + b,
  });
  const script = definePregel((params) => ({
    init: (id) => (id === params.source ? 0 : Infinity),
    initialMsg: Infinity,
    vprog: (_id, distance, msg) => Math.min(distance, msg),
    sendMsg: (t) => t.sendToDst(t.srcAttr + t.attr),
    mergeMsg: 'min',
  }));
  expectTypeOf(script(people as Graph<Person, string>)).toEqualTypeOf<Graph<number, string, VertexId>>();
});

test('mistakes do not compile', () => {
  // @ts-expect-error A person has no such field.
  people.mapVertices((_id, person) => person.height);
  // @ts-expect-error The ids are numbers.
  people.bfs({ source: 'ann' });
  // @ts-expect-error The edges have no weight.
  people.sssp({ source: 1 });
  // @ts-expect-error joinVertices keeps the value's type.
  people.joinVertices(people.degrees, (_id, _person, degree) => degree);
});
