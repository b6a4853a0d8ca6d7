import { Edge, Graph, Table, VertexTable } from '../../api.ts';
import { bag, owners, partitions } from './answers.ts';
import { type Cases, type Fixture, type Id, rem, sum } from './fixture.ts';

const even = (f: Fixture) => f.graph.vertices.filter(([, value]) => value % 2 === 0);
const values = (f: Fixture) => f.vertices.map(([, value]) => value);
const left = (f: Fixture) => f.edges.filter((e) => e.attr % 2 === 0).map((e): [Id, number] => [e.srcId, e.attr]);
const joined = (id: Id, a: number, b?: number) => [rem(id, 10), a, b];

export const tableCases: Cases = {
  fromPairs: ({ pairs }) => [VertexTable.fromPairs(pairs), owners(VertexTable.fromPairs(pairs))],
  'fromPairs, merged': ({ pairs }) => VertexTable.fromPairs(pairs, sum),
  'vertices.filter': (f) => [even(f), even(f).count()],
  'vertices.mapValues': (f) => [
    even(f).mapValues((value) => value + 1),
    even(f).mapValues((value, id) => rem(id, 10) + value),
  ],
  'vertices.minus': (f) => even(f).minus(f.pairs),
  'vertices.diff': (f) => even(f).diff(f.pairs),
  'vertices.leftJoin': (f) => even(f).leftJoin(f.pairs, joined),
  'vertices.innerJoin': (f) => even(f).innerJoin(f.pairs, joined),
  'vertices.aggregateUsingIndex': (f) => even(f).aggregateUsingIndex(f.pairs, sum),
  'vertices, on one index': ({ graph: { vertices } }) => {
    const high = vertices.filter(([, value]) => value > 4);
    const low = vertices.filter(([, value]) => value < 16).mapValues((value) => value - (value % 2));
    const both = (_: Id, a: number, b?: number) => [a, b];
    return [high.minus(low), high.diff(low), high.leftJoin(low, both), high.innerJoin(low, both)];
  },
  'table to graph to table': ({ graph }) => {
    const edges = graph.triplets.map((t): [number[], number] => [[t.srcAttr % 5, t.dstAttr % 5], t.attr]);
    const folded = Graph.fromEdges(edges.reduceByKey(sum).map(([[src, dst], total]) => new Edge(src, dst, total)));
    const totals = folded.aggregateMessages({ sendMsg: (t) => t.sendToDst(t.attr), mergeMsg: 'sum' });
    return bag(totals.join(folded.outDegrees));
  },

  'edges.count': ({ graph }) => graph.subgraph({ epred: (t) => t.attr % 2 === 0 }).edges.count(),
  'edges.mapValues': ({ graph }) => graph.edges.mapValues((e) => e.attr + rem(e.dstId, 10)),
  'edges.reverse': ({ graph }) => graph.edges.reverse(),

  'Table.from': (f) => [partitions(Table.from(f.pairList, 20)), f.pairs.numPartitions],
  map: ({ pairs }) => partitions(pairs.map(([id, value]) => rem(id, 10) + value)),
  flatMap: ({ pairs }) => partitions(pairs.flatMap(([id, value]) => new Array(value % 3).fill(id))),
  'Table.filter': ({ pairs }) => partitions(pairs.filter(([, value]) => value % 2 === 1)),
  'count, collect, first': ({ pairs }) => [
    pairs.count(),
    pairs.collect(),
    pairs.filter(([, value]) => value > 5).first(),
  ],
  take: ({ pairs }) => [0, 5, 100].map((count) => pairs.take(count)),
  top: (f) => [values(f).top(5), f.pairs.top(100), f.pairs.top(3, ([, value]) => -value)],
  reduce: (f) => values(f).reduce(sum),
  fold: (f) => [
    values(f).fold(0, Math.max),
    values(f).fold(100, sum),
    values(f)
      .filter((value) => value < 0)
      .fold(0, sum),
  ],
  distinct: (f) => [bag(values(f).distinct()), bag(f.edges.map((e) => [e.srcId, e.dstId]).distinct())],
  sortBy: (f) => [
    f.vertices.sortBy(([id, value]) => [value, id]),
    f.pairs.sortBy(([id]) => id, false).map(([id]) => id),
  ],
  union: (f) => partitions(f.pairs.union(f.vertices)),

  groupBy: (f) => bag(f.pairs.groupBy(([, value]) => value % 3).map(([key, rows]) => [key, bag(rows)])),
  groupByKey: (f) =>
    bag(
      left(f)
        .groupByKey()
        .map(([key, rows]) => [key, bag(rows)]),
    ),
  reduceByKey: (f) => bag(left(f).reduceByKey(sum)),
  cogroup: (f) =>
    bag(
      left(f)
        .cogroup(f.pairs)
        .map(([key, sides]) => [key, sides.map(bag)]),
    ),
  join: (f) => bag(left(f).join(f.pairs)),
  leftOuterJoin: (f) => bag(left(f).leftOuterJoin(f.pairs)),
  rightOuterJoin: (f) => bag(left(f).rightOuterJoin(f.pairs)),
  fullOuterJoin: (f) => bag(left(f).fullOuterJoin(f.pairs)),
};
