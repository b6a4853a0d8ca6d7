// Small graphs that GraphX courses teach with, and their published answers.
import { describe, expect, it } from 'vitest';
import { onWorkers, script, traced } from '../workers/testing/clusters.ts';
import { dataOf } from './testing/random-graphs.ts';
import { naivePregel } from './testing/references.ts';

describe.each([1, 2, 3])('on %i workers', (workers) => {
  describe('largest value', () => {
    const graph = {
      ...dataOf({
        ids: [1, 2, 3, 4],
        edges: [
          [1, 2],
          [2, 1],
          [2, 4],
          [3, 2],
          [3, 4],
          [4, 3],
        ],
      }),
      vertexFields: [{ name: 'value', values: Float64Array.of(3, 6, 2, 1) }],
    };
    const asTaught = script(`import { definePregel } from 'superstep';
      export default definePregel(() => ({
        init: (id, row) => ({ value: row.value, previous: -1 }),
        initialMsg: 0,
        activeDirection: 'out',
        vprog: (id, pair, msg) => (msg === 0 ? pair : { value: Math.max(msg, pair.value), previous: pair.value }),
        sendMsg: (t) => { if (t.srcAttr.value !== t.srcAttr.previous) t.sendToDst(t.srcAttr.value); },
        mergeMsg: Math.max,
      }));`);

    it.each([asTaught, { kind: 'algorithm', name: 'max-value', params: {} }])(
      'steps as listed, as $kind',
      async (program) => {
        const { steps, result } = await traced(workers, { graph, program });
        const seen = steps.map(({ detail, totals }) => [
          detail.vertices.map(({ after }) => after.value),
          totals.messages,
          detail.vertices.flatMap(({ inbox }, i) => (inbox ? `${i + 1}:${inbox.value}` : [])).join(', '),
        ]);
        expect(seen).toEqual([
          [[3, 6, 2, 1], 6, '1:6, 2:3, 3:1, 4:6'],
          [[6, 6, 2, 6], 2, '2:6, 3:6'],
          [[6, 6, 6, 6], 2, '2:6, 4:6'],
          [[6, 6, 6, 6], 0, ''],
        ]);
        expect([...result.columns[1].values]).toEqual([6, 6, 6, 6]);
      },
    );
  });

  describe('PageRank as a Pregel program', () => {
    const links = {
      ids: [1, 2, 3, 4, 5],
      edges: [
        [1, 2, 1 / 2],
        [2, 1, 1 / 3],
        [1, 4, 1 / 2],
        [2, 4, 1 / 3],
        [5, 4, 1],
        [3, 2, 1],
        [2, 3, 1 / 3],
      ],
    };
    const functions = () => ({
      init: () => 0,
      initialMsg: 0,
      vprog: (_id, _rank, sum) => 0.15 + 0.85 * sum,
      sendMsg: (t) => t.sendToDst(t.srcAttr * t.attr),
      mergeMsg: (a, b) => a + b,
    });
    const run = (params) =>
      traced(workers, {
        graph: dataOf(links),
        program: script(
          `import { definePregel } from 'superstep'; export default definePregel((params) => ({ ...(${functions})(), ...params }));`,
          params,
        ),
      });
    const close = (values) => values.map((value) => expect.closeTo(value, 14));

    it('has the listed ranks after supersteps 10 and 20, and a naive run’s after every other', async () => {
      const { steps, warnings } = await run({ maxIterations: '20' });
      const ranks = steps.map(({ detail }) => detail.vertices.map(({ after }) => after));
      expect(ranks[10]).toEqual(
        close([0.30043858640069987, 0.5318825654786997, 0.30043858640069987, 0.5552327748935998, 0.15]),
      );
      expect(ranks[20]).toEqual(
        close([0.30136413349718416, 0.5342320311851599, 0.30136413349718416, 0.5569414772255709, 0.15]),
      );
      const naive = (maxIterations) => [
        ...naivePregel(links, { ...functions(), activeDirection: 'either', maxIterations }).values(),
      ];
      expect(ranks).toEqual(Array.from({ length: 21 }, (_, superstep) => close(naive(superstep))));
      expect([steps[20].end, warnings.length]).toEqual(['limit', 1]);
    });

    it('loses vertex 5’s share with direction out', async () => {
      const { result } = await run({ maxIterations: '20', activeDirection: 'out' });
      expect(result.columns[1].values[3]).toBeCloseTo(0.4294414772255708, 14);
    });
  });

  it('collaborators: triplets, subgraph and mask', async () => {
    const found = await onWorkers(workers, ({ Graph, Edge }) => {
      const graph = Graph.from(
        [
          [2, ['istoica', 'prof']],
          [3, ['rxin', 'student']],
          [4, ['peter', 'student']],
          [5, ['franklin', 'prof']],
          [7, ['jgonzal', 'postdoc']],
        ],
        [
          [3, 7, 'collab'],
          [5, 3, 'advisor'],
          [2, 5, 'colleague'],
          [5, 7, 'pi'],
          [4, 0, 'student'],
          [5, 0, 'colleague'],
        ].map((edge) => new Edge(...edge)),
        ['nobody', 'missing'],
      );
      const valid = graph.subgraph({ vpred: (_id, [, role]) => role !== 'missing' });
      return {
        facts: graph.triplets
          .map((t) => `${t.srcAttr[0]} ${t.attr} ${t.dstAttr[0]}`)
          .collect()
          .sort(),
        components: graph.connectedComponents().vertices.collect(),
        size: [valid.numVertices, valid.numEdges],
        masked: graph.connectedComponents().mask(valid).vertices.collect(),
        own: valid.connectedComponents().vertices.collect(),
      };
    });
    expect(found).toEqual({
      facts: [
        'franklin advisor rxin',
        'franklin colleague nobody',
        'franklin pi jgonzal',
        'istoica colleague franklin',
        'peter student nobody',
        'rxin collab jgonzal',
      ],
      components: [0, 2, 3, 4, 5, 7].map((id) => [id, 0]),
      size: [5, 4],
      masked: [2, 3, 4, 5, 7].map((id) => [id, 0]),
      own: [
        [2, 2],
        [3, 2],
        [4, 4],
        [5, 2],
        [7, 2],
      ],
    });
  });

  it('oldest follower: aggregateMessages', async () => {
    const found = await onWorkers(workers, ({ Graph }) => {
      const follows = [
        [2, 1],
        [4, 1],
        [2, 4],
        [3, 2],
        [5, 2],
        [5, 3],
        [3, 6],
        [6, 5],
      ];
      const graph = Graph.fromEdgeTuples(follows).mapVertices((id) => [28, 27, 65, 42, 35, 50][id - 1]);
      const older = graph.aggregateMessages({
        sendMsg: (t) => {
          if (t.srcAttr > t.dstAttr) t.sendToDst([1, t.srcAttr]);
        },
        mergeMsg: (a, b) => [a[0] + b[0], a[1] + b[1]],
      });
      const oldest = graph.aggregateMessages({
        sendMsg: (t) => t.sendToDst(t.srcAttr),
        mergeMsg: 'max',
        tripletFields: 'src',
      });
      return [graph.inDegrees, oldest, older.mapValues(([count, sum]) => sum / count)].map((table) =>
        Object.fromEntries(table.collect()),
      );
    });
    expect(found).toEqual([
      { 1: 2, 2: 2, 3: 1, 4: 1, 5: 1, 6: 1 },
      { 1: 42, 2: 65, 3: 35, 4: 27, 5: 50, 6: 65 },
      { 1: 42, 2: 50, 5: 50, 6: 65 },
    ]);
  });
});
