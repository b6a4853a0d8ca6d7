import fc from 'fast-check';
import { expect, it } from 'vitest';
import { script, traced } from '../../workers/testing/clusters.ts';
import { dataOf, multigraphs } from '../testing/random-graphs.ts';

const count = 3;
const programs = [
  { kind: 'algorithm', name: 'connected-components', params: {} },
  { kind: 'algorithm', name: 'pagerank', params: { iterations: '2' } },
  { kind: 'algorithm', name: 'degrees', params: {} },
  script('export default (graph) => graph.subgraph({ vpred: (id) => Number(id) % 4 > 0 }).connectedComponents();'),
];

it('counts by group what a trace in full detail shows, and leaves that detail as it was', async () => {
  const property = fc.asyncProperty(multigraphs, fc.constantFrom(...programs), async (shape, program) => {
    const graph = dataOf(shape);
    const drawn = [...graph.ids];
    const groups = { count, groupOf: Uint8Array.from(drawn, (_, place) => place % count) };
    const groupOf = (id) => drawn.indexOf(id) % count;
    const job = { graph, program, partitions: 4 };
    const full = await traced(1, job);
    const folded = await traced(3, { ...job, trace: { drawn: [], groups } });
    const both = await traced(3, { ...job, trace: { drawn, groups } });

    const expected = full.steps.map(({ detail, graph: index }) => {
      const [active, changed, messages] = [count, count, count ** 2].map((length) => new Uint32Array(length));
      full.graphs[index].vertices.forEach(({ id }, place) => {
        active[groupOf(id)] += Number(detail.vertices[place].active);
        changed[groupOf(id)] += Number(detail.vertices[place].changed);
      });
      for (const { from, to } of detail.messages) messages[groupOf(from) * count + groupOf(to)]++;
      return { active, changed, messages };
    });
    expect(folded.steps.map((step) => step.groups)).toEqual(expected);
    expect(both.steps.map((step) => step.detail)).toEqual(full.steps.map((step) => step.detail));
    expect(full.steps.filter((step) => 'groups' in step)).toEqual([]);
  });
  await fc.assert(property, { numRuns: 30 });
});
