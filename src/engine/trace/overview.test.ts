import fc from 'fast-check';
import { expect, it } from 'vitest';
import { script, traced } from '../../workers/testing/clusters.ts';
import { dataOf, multigraphs } from '../testing/random-graphs.ts';
import { ABSENT, ACTIVE, ACTIVITY_BITS, amountOf, CHANGED, codeOf, groupOf, KIND_BITS } from './codes.ts';
import { MessageSample } from './message-sample.ts';

const builtIn = (name, params = {}) => ({ kind: 'algorithm', name, params });
const amounts = { asGroups: false, from: 0 };

const programs = [
  builtIn('connected-components'),
  builtIn('pagerank'),
  builtIn('pagerank', { iterations: '2' }),
  builtIn('louvain'),
  builtIn('strongly-connected-components'),
  builtIn('k-core'),
  script('export default (graph) => graph.subgraph({ vpred: (id) => Number(id) % 4 > 0 }).connectedComponents();'),
  script(`export default (graph) => graph.mapVertices((id) => Number(id)).classicPregel({ combiner: 'max',
    compute(vertex, messages) {
      const best = Math.max(vertex.value, ...messages);
      if (vertex.superstep === 0 || best > vertex.value) vertex.sendToNeighbors(best);
      vertex.value = best;
      vertex.voteToHalt();
    } });`),
  script(`export default (graph) => graph.mapVertices((id) => Number(id)).gatherApplyScatter({ maxIterations: 6,
    gather: (edge) => edge.neighborValue, sum: 'max', apply: (id, value, total) => Math.max(value, total ?? value),
    scatter: (edge) => edge.value > edge.neighborValue });`),
];

/** Every vertex's code in each step. */
function played(steps) {
  let codes = [];
  return steps.map(({ overview }) => {
    codes = overview.vertices ? codes.map((code) => (code & ~ACTIVITY_BITS) >>> 0) : [...overview.codes];
    for (const [place, vertex] of overview.vertices?.entries() ?? []) codes[vertex] = overview.codes[place];
    return codes;
  });
}

function path(length) {
  const ids = Float64Array.from({ length }, (_, id) => id);
  const src = Int32Array.from(ids.subarray(1), (id) => id - 1);
  return { ids, src, dst: src.map((id) => id + 1), directed: true, vertexFields: [], edgeFields: [] };
}

it('has for every vertex what a trace in full detail has, and is the same on any number of workers', async () => {
  const property = fc.asyncProperty(multigraphs, fc.constantFrom(...programs), async (shape, program) => {
    const graph = dataOf(shape);
    const ids = [...graph.ids];
    const job = { graph, program, partitions: 4 };
    const full = await traced(1, job);
    const [one, three] = [
      await traced(1, { ...job, trace: { drawn: [], overview: amounts } }),
      await traced(3, { ...job, trace: { drawn: [], overview: amounts } }),
    ];
    expect(three.steps.map((step) => step.overview)).toEqual(one.steps.map((step) => step.overview));

    for (const [index, codes] of played(three.steps).entries()) {
      const { detail, graph: number } = full.steps[index];
      const expected = ids.map((id) => {
        const vertex = detail.vertices[full.graphs[number].vertices.findIndex((each) => each.id === id)];
        return vertex ? codeOf(vertex.after, amounts) + ACTIVE * vertex.active + CHANGED * vertex.changed : ABSENT;
      });
      expect(codes).toEqual(expected);
      const { from, to, crosses } = three.steps[index].overview.messages;
      expect([...from].map((sender, at) => [ids[sender], ids[to[at]], crosses[at] === 1])).toEqual(
        detail.messages.map((message) => [message.from, message.to, message.crosses]),
      );
    }
    const { owners, src, dst, partition } = three.graphs[0].placement;
    expect([...owners]).toEqual(full.graphs[0].vertices.map(({ owner }) => owner));
    expect([...src].map((from, edge) => [ids[from], ids[dst[edge]], partition[edge]])).toEqual(
      full.graphs[0].edges.map((edge) => [edge.srcId, edge.dstId, edge.partition]),
    );
  });
  await fc.assert(property, { seed: 3, numRuns: 90 });
});

it('a search along a path lists only its front, and a killed worker changes nothing', async () => {
  const job = { graph: path(300), program: builtIn('bfs', { source: '0' }), trace: { drawn: [], overview: amounts } };
  for (const changes of [{}, { checkpointInterval: 50, kills: [{ worker: 0, step: 120 }] }]) {
    const { steps } = await traced(2, { ...job, ...changes });
    const supersteps = steps.filter(({ kind }) => kind === 'superstep');
    expect(supersteps.filter(({ overview }) => overview.codes.length > 1).length).toBeLessThanOrEqual(2);
    const codes = played(steps)[supersteps[200].index];
    expect(codes.map(amountOf)).toEqual([...job.graph.ids].map((id) => (id <= 200 ? id : Infinity)));
    expect(codes.flatMap((code, vertex) => (code & ACTIVE ? vertex : []))).toEqual([200]);
  }
});

it('stops at its budget, and can start at a later step', async () => {
  const job = { graph: path(1000), program: builtIn('pagerank', { iterations: '20' }) };
  const record = async (from) =>
    (await traced(2, { ...job, trace: { drawn: [], overview: { ...amounts, from, bytes: 50_000 } } })).steps;
  const whole = (await traced(2, { ...job, trace: { drawn: [], overview: amounts } })).steps;
  // A step has 4,000 bytes of codes and about 9,000 of messages, and the one that passes the budget is the last.
  const later = (await record(10)).filter((step) => step.overview);
  expect(later.map(({ index }) => index)).toEqual([10, 11, 12, 13]);
  expect(played(later)).toEqual(played(whole).slice(10, 14));
});

it('an amount keeps five digits, and a label stays apart from others', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-30, max: 1e30, noNaN: true }), fc.constantFrom(1, -1), (size, sign) => {
      expect(amountOf(codeOf(sign * size, amounts)) / (sign * size)).toBeCloseTo(1, 5);
    }),
    { seed: 1 },
  );
  expect([Infinity, 1e300, { name: 'a', rank: 2 }, 5n].map((value) => amountOf(codeOf(value, amounts)))).toEqual([
    Infinity,
    expect.closeTo(3.4e38, -35),
    2,
    5,
  ]);
  expect(amountOf(codeOf({ a: 1, b: 2 }, { ...amounts, field: 'b' }))).toBe(2);
  expect(codeOf(null, amounts) & KIND_BITS).not.toBe(ABSENT);
  const labels = [
    0,
    1,
    4_999_998,
    4_999_999,
    2 ** 53 - 1,
    2 ** 53 - 2,
    2n ** 62n,
    2n ** 62n + 1n,
    -1,
    0.5,
    '1',
    'a',
    true,
    [1],
  ];
  expect(new Set(labels.map((value) => groupOf(codeOf(value, { asGroups: true })))).size).toBe(labels.length);
});

it('a sample is spread evenly over all the messages', () => {
  const sample = new MessageSample(100);
  for (let message = 0; message < 1000; message++) sample.add(message, -message);
  expect([...sample.pairs()]).toEqual(Array.from({ length: 63 }, (_, place) => [16 * place, -16 * place + 0]).flat());
});
