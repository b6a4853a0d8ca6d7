import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { onWorkers } from '../../workers/testing/clusters.ts';
import * as library from '../api.ts';
import { strategyNames } from '../partitioning/names.ts';
import { Random } from '../runtime/random.ts';
import { multigraphs } from '../testing/random-graphs.ts';
import { naivePregel } from '../testing/references.ts';

const { Graph, GraphGenerators } = library;

// The values record every message and every run of vprog, so one edge run too many or too few changes the answer.
function programs() {
  return {
    numbers: {
      init: (id) => Math.abs(id % 7),
      initialMsg: 1,
      vprog: (_id, value, msg) => (msg % 4 === 0 ? value : (value * 3 + msg) % 101),
      sendMsg: (t) => {
        if ((t.srcAttr + t.attr) % 3 === 0) t.sendToDst(t.srcAttr + 2 * t.dstAttr);
        if ((t.dstAttr + t.attr) % 5 === 0) t.sendToSrc(t.attr + Math.abs(t.dstId % 3));
      },
      mergeMsg: (a, b) => a + b,
    },
    objects: {
      init: (id) => ({ runs: 0, seen: new Set([id]) }),
      initialMsg: new Set(),
      vprog: (_id, { runs, seen }, msg) => ({ runs: runs + 1, seen: new Set([...seen, ...msg]) }),
      sendMsg: (t) => {
        if ((t.srcAttr.runs + t.attr) % 2 === 0) t.sendToDst(new Set(t.srcAttr.seen));
        if (t.dstAttr.seen.size > t.srcAttr.seen.size) t.sendToSrc(new Set([t.dstId]));
      },
      mergeMsg: (a, b) => new Set([...a, ...b]),
    },
  };
}

function run({ Graph }, { graph, program, strategy, partitions, ...settings }, programs) {
  const { init, ...functions } = programs()[program];
  const vertices = graph.ids.map((id) => [id, init(id)]);
  const edges = graph.edges.map(([srcId, dstId, attr]) => ({ srcId, dstId, attr }));
  const placed = Graph.from(vertices, edges, null, { numPartitions: 3 }).partitionBy(strategy, partitions);
  return new Map(placed.pregel({ ...functions, ...settings, onLimit: () => {} }).vertices.collect());
}

const cases = fc.record({
  graph: multigraphs,
  program: fc.constantFrom('numbers', 'objects'),
  partitions: fc.constantFrom(1, 2, 4, 7, 9, 40),
  maxIterations: fc.integer({ min: 1, max: 6 }),
});
const naive = (input) => naivePregel(input.graph, { ...programs()[input.program], ...input });
const directions = ['out', 'in', 'either', 'both'];

describe.each(strategyNames.flatMap((strategy) => directions.map((direction) => [strategy, direction])))(
  'with %s and direction %s',
  (strategy, activeDirection) => {
    const inputs = cases.map((input) => ({ ...input, strategy, activeDirection }));

    it('equals a naive Pregel', () => {
      const property = fc.property(inputs, (input) => {
        expect(run(library, input, programs)).toEqual(naive(input));
      });
      fc.assert(property, { seed: 1, numRuns: 60 });
    });

    it('equals a naive Pregel on three workers', async () => {
      const empty = {
        graph: { ids: [], edges: [] },
        program: 'numbers',
        partitions: 4,
        maxIterations: 2,
        strategy,
        activeDirection,
      };
      const batch = [empty, ...fc.sample(inputs, { seed: 2, numRuns: 12 })];
      const body = `(library, batch) => batch.map((input) => (${run})(library, input, ${programs}))`;
      expect(await onWorkers(3, body, batch)).toEqual(batch.map(naive));
    });
  },
);

it.each(directions)('equals a naive Pregel when few of many vertices are active, direction %s', (activeDirection) => {
  const random = new Random(5);
  const ids = Array.from({ length: 3000 }, (_, id) => id);
  const edges = Array.from({ length: 6000 }, () => [random.below(3000), random.below(3000), random.below(4)]);
  const sparse = () => ({
    waves: {
      init: (id) => Number(id % 700 === 0),
      initialMsg: 0,
      vprog: (_id, value, msg) => value + msg,
      sendMsg: (t) => {
        if (t.srcAttr + t.dstAttr === 0 || t.attr === 0) return;
        t.sendToDst(t.attr);
        t.sendToSrc(1);
      },
      mergeMsg: (a, b) => a + b,
    },
  });
  const input = {
    graph: { ids, edges },
    program: 'waves',
    strategy: 'RandomVertexCut',
    partitions: 2,
    maxIterations: 9,
    activeDirection,
  };
  const expected = naivePregel(input.graph, { ...sparse().waves, ...input });
  expect([...expected.values()].filter((value) => value > 1).length).toBeGreaterThan(5);
  expect(run(library, input, sparse)).toEqual(expected);
});

describe('mistakes', () => {
  const path = () =>
    Graph.fromEdgeTuples(
      [
        [1, 2],
        [2, 3],
      ],
      0,
    );
  const count = {
    initialMsg: 0,
    vprog: (_id, value, msg) => value + msg,
    sendMsg: (t) => t.sendToDst(1),
    mergeMsg: 'sum',
  };

  it('reports a stop at the iteration limit', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(
      path()
        .pregel({ ...count, maxIterations: 3 })
        .vertices.collect(),
    ).toEqual([
      [1, 0],
      [2, 3],
      [3, 3],
    ]);
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/maxIterations = 3 while 2 vertices still had messages/));
    warn.mockRestore();
  });

  it.each([
    [{ maxIterations: 0 }, 'maxIterations must be a whole number of at least 1, but is 0.'],
    [{ activeDirection: 'Out' }, 'activeDirection must be one of out, in, either, both, but is "Out".'],
    [{ maxIter: 3 }, 'pregel has no option "maxIter"'],
    [{ vprog: undefined }, 'vprog must be a function'],
    [{ mergeMsg: 'avg' }, 'must be one of sum, min, max'],
    [{ sendMsg: (t) => [[t.dstId, 1]] }, 'it returned a list'],
    [
      { tripletFields: 'src', sendMsg: (t) => t.sendToDst(t.dstAttr) },
      'on edge 1 → 2: it reads dstAttr, which tripletFields leaves out',
    ],
    [{ vprog: (id) => (id === 2 ? null.x : 0) }, 'vprog failed in superstep 0 on vertex 2: Cannot read'],
    [{ vprog: () => () => 1 }, 'A function (anonymous) cannot be sent between partitions'],
    [{ sendMsg: (t) => t.sendToDst(new (class Money {})()) }, 'An instance of Money cannot be sent'],
    [{ sendMsg: (t) => t.sendToDst(path().numEdges) }, 'An operator was called from inside the function'],
  ])('refuses %o', (change, message) => {
    expect(() => path().pregel({ ...count, maxIterations: 2, ...change })).toThrow(message);
  });

  it('ships a value that vprog changed in place, and leaves the input graph alone', () => {
    const graph = path().mapVertices((id) => [id]);
    const result = graph.pregel({
      initialMsg: [],
      activeDirection: 'out',
      vprog: (_id, list, msg) => {
        list.push(...msg.filter((id) => !list.includes(id)));
        return list;
      },
      sendMsg: ({ srcAttr, sendToDst }) => sendToDst(srcAttr),
      mergeMsg: (a, b) => a.concat(b),
    });
    expect(result.vertices.collect()).toEqual([
      [1, [1]],
      [2, [2, 1]],
      [3, [3, 2, 1]],
    ]);
    expect(graph.vertices.collect()).toEqual([
      [1, [1]],
      [2, [2]],
      [3, [3]],
    ]);
  });

  it('lets a merge add to its first argument without touching a replica', () => {
    const graph = Graph.fromEdgeTuples(
      [
        [1, 3],
        [1, 4],
        [2, 3],
        [2, 4],
      ],
      0,
      { numPartitions: 1 },
    ).mapVertices((id) => [id]);
    const merged = graph.aggregateMessages({
      sendMsg: (t) => t.sendToDst(t.srcAttr),
      mergeMsg: (a, b) => a.push(...b) && a,
    });
    expect(merged.collect()).toEqual([
      [3, [1, 2]],
      [4, [1, 2]],
    ]);
  });
});

it('keeps memory level as supersteps go by', () => {
  const used = [];
  GraphGenerators.gridGraph(3, 3)
    .mapVertices(() => 0)
    .pregel({
      initialMsg: 0,
      maxIterations: 40_000,
      onLimit: () => {},
      vprog: (id, steps) => {
        if (id === 8 && steps % 19_000 === 1000) {
          globalThis.gc();
          used.push(process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
        }
        return steps + 1;
      },
      sendMsg: (t) => t.sendToDst(1),
      mergeMsg: 'sum',
    });
  // Keeping even one small object for each of the 38,000 supersteps between would pass this.
  expect(used[2] - used[0]).toBeLessThan(38_000 * 24);
});

it('refuses a message from a triplet that was kept beyond sendMsg', () => {
  let kept: { sendToDst(msg: number): void };
  const sendMsg = (t) => {
    kept = t;
    t.sendToDst(1);
  };
  library.Graph.fromEdgeTuples([[1, 2]], 0).aggregateMessages({ sendMsg, mergeMsg: 'sum' });
  expect(() => kept.sendToDst(1)).toThrow('only while sendMsg runs');
});
