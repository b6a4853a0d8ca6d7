import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { script, traced } from '../../workers/testing/clusters.ts';
import { grid } from '../generators/shapes.ts';
import { dataOf, multigraphs } from '../testing/random-graphs.ts';

const algorithm = (name, params = {}) => ({ kind: 'algorithm', name, params });
const withoutTimes = (steps) => steps.map((step) => ({ ...step, counters: { ...step.counters, milliseconds: null } }));
const count = (items, test) => items.filter(test).length;

it('has counters that agree with its detail and the placement, the same on any number of workers', async () => {
  const property = fc.asyncProperty(multigraphs, fc.constantFrom(1, 4, 7), async (graph, partitions) => {
    const job = {
      graph: dataOf(graph),
      program: algorithm('connected-components'),
      partitions,
      strategy: 'RandomVertexCut',
    };
    const { steps, graphs } = await traced(3, job);
    expect(withoutTimes((await traced(1, job)).steps)).toEqual(withoutTimes(steps));

    for (const { graph: index, totals, detail, superstep } of steps) {
      const { vertices, edges } = graphs[index];
      const at = (id) => vertices.findIndex((vertex) => vertex.id === id);
      const holders = (id) => [
        ...new Set(edges.filter((e) => e.srcId === id || e.dstId === id).map((e) => e.partition)),
      ];
      const shipments = vertices.map(({ id }, i) => (superstep === 0 || detail.vertices[i].changed ? holders(id) : []));
      expect(vertices.map(({ replicas }) => replicas)).toEqual(vertices.map(({ id }) => holders(id)));
      expect(detail.vertices.map(({ shippedTo }) => shippedTo)).toEqual(shipments);
      expect(totals).toMatchObject({
        active: count(detail.vertices, (vertex) => vertex.active),
        changed: count(detail.vertices, (vertex) => vertex.before !== vertex.after),
        shipped: shipments.flat().length,
        shippedCrossing: shipments.flatMap((targets, i) => targets.filter((target) => target !== vertices[i].owner))
          .length,
        evaluated: count(edges, (e) => detail.vertices[at(e.srcId)].active || detail.vertices[at(e.dstId)].active),
        messages: detail.messages.length,
        messagesCrossing: count(detail.messages, (m) => edges[m.edge].partition !== vertices[at(m.to)].owner),
        combined: new Set(detail.messages.map((m) => `${m.partition} ${m.to}`)).size,
        combinedCrossing: count(detail.partials, (p) => p.partition !== vertices[at(p.to)].owner),
        receivers: new Set(detail.messages.map((m) => m.to)).size,
      });
      vertices.forEach(({ id }, i) => {
        const values = detail.messages.filter((m) => m.to === id).map((m) => m.value);
        expect(detail.vertices[i].inbox).toEqual(
          values.length > 0 ? { value: Math.min(...values), count: values.length } : undefined,
        );
      });
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 25 });
});

describe('GraphX’s plan', () => {
  const graph = grid(30, 30);
  const totalsOf = async (body) =>
    (await traced(2, { graph, program: script(`export default (graph) => { ${body} }`) })).steps
      .filter((step) => step.kind !== 'operator')
      .map((step) => step.totals);
  const aggregate = (fields) =>
    `.aggregateMessages({ sendMsg: (t) => t.sendToDst(1), mergeMsg: 'sum', tripletFields: '${fields}' })`;

  it('ships only the side that is read, once', async () => {
    const { graphs } = await traced(2, { graph, program: algorithm('degrees') });
    const replicas = (...ends) =>
      new Set(graphs[0].edges.flatMap((edge) => ends.map((end) => `${edge.partition} ${edge[end]}`))).size;
    const totals = await totalsOf(
      `${['none', 'src', 'src', 'all'].map((fields) => `graph${aggregate(fields)};`).join('')} return graph;`,
    );
    expect(totals.map(({ shipped }) => shipped)).toEqual([
      0,
      replicas('srcId'),
      0,
      replicas('srcId', 'dstId') - replicas('srcId'),
    ]);
  });

  it('ships only what a join changed', async () => {
    const totals = await totalsOf(`const zeros = graph.mapVertices(() => 0); zeros${aggregate('all')};
      return zeros.joinVertices([[899, 5]], (id, zero, five) => five)${aggregate('all')};`);
    // The last corner has two edges, from 869 and 898, which the 2D strategy puts in different partitions.
    expect(totals[1].shipped).toBe(2);
  });

  it('scans only the edges of active sources', async () => {
    const { steps } = await traced(2, { graph, program: algorithm('bfs', { source: '0' }) });
    // Each vertex but the source is active once after superstep 0.
    expect(steps.slice(1).reduce((sum, { totals }) => sum + totals.scanned, 0)).toBe(graph.src.length - 2);
  });
});

describe('detail', () => {
  const job = { graph: grid(4, 4), program: algorithm('bfs', { source: '0' }) };

  it('covers edges between drawn vertices, and all edges of watched ones', async () => {
    const { steps, graphs } = await traced(2, { ...job, trace: { drawn: [0, 1, 5], watched: [5] } });
    expect(graphs[0].edges.map(({ srcId, dstId }) => [srcId, dstId]).sort()).toEqual([
      [0, 1],
      [1, 5],
    ]);
    const seen = steps.flatMap(({ detail }) =>
      detail.messages.map(({ from, to, edge }) => `${from}→${to}${edge < 0 ? ' undrawn' : ''}`),
    );
    expect(seen.sort()).toEqual(['0→1', '1→5', '4→5 undrawn', '5→6 undrawn', '5→9 undrawn']);
  });

  it('stops at the budget, and can be recorded again from there', async () => {
    const drawn = [...job.graph.ids];
    const whole = (await traced(2, job)).steps.map(({ detail }) => detail);
    const window = async (detailFrom) =>
      (await traced(2, { ...job, trace: { drawn, detailBudget: 30, detailFrom } })).steps.map(({ detail }) => detail);
    expect(await window(0)).toEqual(whole.map((detail, step) => (step < 2 ? detail : undefined)));
    expect(await window(2)).toEqual(whole.map((detail, step) => (step === 2 || step === 3 ? detail : undefined)));
  });
});

describe('stages', () => {
  const graph = dataOf({
    ids: [1, 2, 3, 4],
    edges: [
      [1, 2],
      [2, 3],
      [3, 1],
      [3, 4],
    ],
  });

  it.each([
    ['pagerank', ['PageRank', 'Rescale']],
    ['triangle-count', ['Simplify', 'Collect neighbours', 'Intersect', 'Halve']],
    [
      'strongly-connected-components',
      ['Trim sources', 'Trim sinks', 'Spread labels', 'Confirm backward', 'Components'],
    ],
  ])('of %s have names', async (name, stages) => {
    expect((await traced(2, { graph, program: algorithm(name) })).stages).toEqual(stages);
  });

  it('of a script are its operators, each with its graph or table', async () => {
    const program = script(
      `export default (graph) => graph.subgraph({ vpred: (id) => id < 4 }).outDegrees.map(([id, n]) => id * n);`,
    );
    const { stages, steps, graphs } = await traced(2, { graph, program });
    expect(stages).toEqual(['subgraph', 'outDegrees', 'map']);
    expect(graphs[steps[0].graph]).toMatchObject({ numVertices: 3, numEdges: 3 });
    expect(steps[1].detail.vertices.map(({ after }) => after)).toEqual([1, 1, 1]);
    expect(steps[2].table).toEqual({ count: 3, rows: [1, 2, 3] });
  });
});
