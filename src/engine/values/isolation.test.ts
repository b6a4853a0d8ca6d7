// No function of the user's can change a value behind another's back. Each operator is given functions that change all
// that they can reach, and must give what plain loops give when every argument is a copy.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Graph, Table, VertexTable } from '../api.ts';

/** Values that hold a list of numbers, each in another kind of container. */
const kinds = {
  record: {
    make: (n) => ({ list: [n] }),
    read: (value) => [...value.list],
    add: (value, n) => void value.list.push(n),
  },
  map: {
    make: (n) => new Map([[0, n]]),
    read: (value) => [...value.values()],
    add: (value, n) => void value.set(value.size, n),
  },
  set: { make: (n) => new Set([[n]]), read: (value) => [...value].flat(), add: (value, n) => void value.add([n]) },
  typed: {
    make: (n) => ({ total: Float64Array.of(n) }),
    read: (value) => [...value.total],
    add: (value, n) => {
      value.total[0] += n;
    },
  },
};

const id = fc.nat(5);
const cases = fc.record({
  ends: fc.array(fc.tuple(id, id), { minLength: 1, maxLength: 16 }),
  numPartitions: fc.integer({ min: 1, max: 4 }),
});
const ids = [0, 1, 2, 3, 4, 5];
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const ascending = (numbers) => numbers.toSorted((a, b) => a - b);

describe.each(Object.entries(kinds))('values that hold a %s', (_, { make, read, add }) => {
  const totalOf = (value) => sum(read(value));
  /** Changes each value, and tells what they then hold. */
  const spoil = (...values) => {
    for (const value of values) add(value, 1000);
    return sum(values.map(totalOf));
  };
  /** Changes `a` in one call and `b` in the next, and keeps the one that it changed. */
  const merge = (a, b) => {
    const [into, from] = totalOf(a) % 2 === 0 ? [a, b] : [b, a];
    for (const n of read(from)) add(into, n);
    return into;
  };
  const totalsOf = (table) => table.collect().map(([key, value]) => [key, totalOf(value)]);

  const check = (name, expectation) =>
    test(name, () =>
      fc.assert(
        fc.property(cases, ({ ends, numPartitions }) => {
          // Vertices with the same remainder share one object, and so do all edges.
          const [shared, attr] = [[make(1), make(2)], make(10)];
          const vertices = ids.map((id) => [id, shared[id % 2]]);
          const edges = ends.map(([srcId, dstId]) => ({ srcId, dstId, attr }));
          const graph = Graph.from(vertices, edges, undefined, { numPartitions });
          const own = (id) => 1 + (id % 2);
          expectation({ graph, ends, own, numPartitions });
          expect(totalsOf(graph.vertices)).toEqual(ids.map((id) => [id, own(id)]));
          for (const t of graph.triplets.collect())
            expect([t.srcAttr, t.attr, t.dstAttr].map(totalOf)).toEqual([own(t.srcId), 10, own(t.dstId)]);
          expect([...shared, attr].map(totalOf)).toEqual([1, 2, 10]);
        }),
        { seed: 16, numRuns: 25 },
      ),
    );
  const byTarget = (ends, amountOf) =>
    ids.flatMap((id) => {
      const amounts = ends.filter(([, dst]) => dst === id).map(amountOf);
      return amounts.length > 0 ? [[id, sum(amounts)]] : [];
    });

  check('a merge of messages may change and keep either', ({ graph, ends, own }) => {
    const merged = graph.aggregateMessages({ sendMsg: (t) => t.sendToDst(t.srcAttr), mergeMsg: merge });
    const expected = byTarget(ends, ([src]) => own(src));
    expect(totalsOf(merged)).toEqual(expected);
    const after = ids.map((id) => [id, new Map(expected).get(id) ?? own(id)]);
    const pregel = graph.pregel({
      initialMsg: null,
      maxIterations: 1,
      onLimit() {},
      vprog: (_id, value, message) => message ?? value,
      sendMsg: (t) => t.sendToDst(t.srcAttr),
      mergeMsg: merge,
    });
    expect(totalsOf(pregel.vertices)).toEqual(after);
    const gas = {
      gather: (edge) => edge.neighborValue,
      sum: merge,
      apply: (_id, value, total) => total ?? value,
      scatter: () => false,
    };
    expect(totalsOf(graph.gatherApplyScatter(gas).vertices)).toEqual(after);
    const compute = (vertex, [message]) => {
      if (vertex.superstep === 0) vertex.sendToNeighbors(vertex.value);
      vertex.value = message ?? vertex.value;
      vertex.voteToHalt();
    };
    expect(totalsOf(graph.classicPregel({ compute, combiner: merge }).vertices)).toEqual(after);
  });

  check('sendMsg may change its triplet, also after it has sent', ({ graph, ends, own }) => {
    const sendMsg = (t) => {
      t.sendToDst(0.5);
      t.sendToDst(spoil(t.attr, t.srcAttr, t.dstAttr));
      t.sendToDst(totalOf(t.srcAttr) + totalOf(t.attr));
    };
    expect(graph.aggregateMessages({ sendMsg, mergeMsg: 'sum' }).collect()).toEqual(
      byTarget(ends, ([src, dst]) => 0.5 + (3010 + own(src) + own(dst)) + (2010 + own(src))),
    );
  });

  check('functions of edges and triplets may change them', ({ graph, ends, own }) => {
    const ofTriplet = (t) => spoil(t.attr, t.srcAttr, t.dstAttr);
    const expected = ascending(ends.map(([src, dst]) => 3010 + own(src) + own(dst)));
    const attrsOf = (edges) => ascending(edges.collect().map(({ attr }) => attr));
    expect(attrsOf(graph.mapTriplets(ofTriplet).edges)).toEqual(expected);
    expect(attrsOf(graph.mapTripletsPerPartition((_, triplets) => triplets.map(ofTriplet)).edges)).toEqual(expected);
    expect(ascending(graph.triplets.map(ofTriplet).collect())).toEqual(expected);
    expect(attrsOf(graph.mapTriplets((t) => spoil(t.srcAttr), 'src').edges)).toEqual(
      ascending(ends.map(([src]) => 1000 + own(src))),
    );
    expect(attrsOf(graph.mapEdges((edge) => spoil(edge.attr)).edges)).toEqual(ends.map(() => 1010));
    expect(attrsOf(graph.edges.innerJoin(graph.edges, (_src, _dst, a, b) => spoil(a, b)))).toEqual(
      ends.map(() => 2020),
    );
    expect(
      graph.subgraph({ epred: (t) => ofTriplet(t) < 3015, vpred: (_id, value) => spoil(value) < 1003 }).numEdges,
    ).toBe(ends.length);
    for (const grouped of [
      graph.groupEdges(merge),
      graph.partitionBy('RandomVertexCut').groupEdges(merge),
      graph.convertToCanonicalEdges(merge),
    ])
      expect(sum(grouped.edges.collect().map(({ attr }) => totalOf(attr)))).toBe(10 * ends.length);
  });

  check('functions of vertices may change them', ({ graph, own }) => {
    const { vertices } = graph;
    const times = (count) => ids.map((id) => [id, count * (1000 + own(id))]);
    const both = (_id, a, b) => spoil(a, b);
    expect(graph.mapVertices((_id, value) => spoil(value)).vertices.collect()).toEqual(times(1));
    expect(vertices.mapValues((value) => spoil(value)).collect()).toEqual(times(1));
    expect(vertices.filter(([, value]) => spoil(value) < 1003).count()).toBe(ids.length);
    for (const joined of [
      graph.joinVertices(vertices, both).vertices,
      graph.outerJoinVertices(vertices, both).vertices,
      vertices.leftJoin(vertices, both),
      vertices.innerJoin(vertices, both),
    ])
      expect(joined.collect()).toEqual(times(2));
    const iterated = graph.iterate({
      iterations: 1,
      sendMsg: (t) => t.sendToDst(t.dstAttr),
      mergeMsg: (a) => a,
      total: (_id, value, message) => spoil(value, message ?? value),
      until: (before, after) => spoil(before, after) > 0,
      vprog: (_id, value, message) => message ?? value,
    });
    expect(totalsOf(iterated.vertices)).toEqual(totalsOf(vertices));
  });

  check('functions of rows may change them', ({ graph, ends, numPartitions }) => {
    const value = make(3);
    const pairs = ends.map(([, dst]) => [dst, value]);
    const [table, values] = [
      Table.from(pairs, numPartitions),
      Table.from(
        ends.map(() => value),
        numPartitions,
      ),
    ];
    const threes = ends.map(() => 3);
    expect(values.map((row) => spoil(row)).collect()).toEqual(threes.map(() => 1003));
    expect(values.flatMap((row) => [spoil(row)]).collect()).toEqual(threes.map(() => 1003));
    for (const rows of [
      values.filter((row) => spoil(row)).collect(),
      values.sortBy((row) => spoil(row)).collect(),
      values.top(99, (row) => spoil(row)),
      values.groupBy((row) => spoil(row)).first()[1],
    ])
      expect(rows.map(totalOf)).toEqual(threes);
    expect([values.reduce(merge), values.fold(make(0), merge)].map(totalOf)).toEqual([sum(threes), sum(threes)]);
    for (const reduced of [
      table.reduceByKey(merge).sortBy(([key]) => key),
      ...[table, pairs].flatMap((rows) => [
        VertexTable.fromPairs(rows, merge),
        graph.vertices.aggregateUsingIndex(rows, merge),
      ]),
    ])
      expect(totalsOf(reduced)).toEqual(byTarget(ends, () => 3));
    expect([value, ...values.collect()].map(totalOf)).toEqual([3, ...threes]);
  });
});

test('what cannot be copied still passes through a partition', () => {
  class Counter {
    count = 1;
  }
  const loop = {};
  loop.self = loop;
  const graph = Graph.fromEdgeTuples([[1, 2]]).mapVertices(() => ({
    counter: new Counter(),
    next: (n) => n + 1,
    loop,
  }));
  expect(graph.mapVertices((_id, { counter, next }) => next(counter.count)).vertices.first()).toEqual([1, 2]);
});
