import fc from 'fast-check';
import { expect, it } from 'vitest';
import { clusterOf, traced } from '../../../workers/testing/clusters.ts';
import { strategyNames } from '../../partitioning/names.ts';
import { dataOf, multigraphs } from '../../testing/random-graphs.ts';
import { largestGap } from '../../testing/references.ts';

export function jobOf(name, params, graph, placement = {}) {
  const texts = Object.fromEntries(Object.entries(params).map(([key, value]) => [key, String(value)]));
  return { graph: dataOf(graph), program: { kind: 'algorithm', name, params: texts }, ...placement };
}

export const valuesOf = ({ columns }, column = 1) =>
  new Map(Array.from(columns[0].values, (id, row) => [id, columns[column].values[row]]));

/** The answer with no trace, which must be the same to the bit on three workers, and the stepped one. */
export async function bothForms(name, params, graph) {
  const job = { graph, program: { kind: 'algorithm', name, params } };
  const result = await clusterOf(1).run(job);
  expect((await clusterOf(3).run(job)).columns).toEqual(result.columns);
  return [result, (await traced(2, { ...job, trace: { drawn: [] } })).result];
}

const graphs = multigraphs.filter(({ ids }) => ids.length > 0);
const placements = fc.record({ strategy: fc.constantFrom(...strategyNames), partitions: fc.constantFrom(1, 3, 4, 9) });

export const forRandomGraphs = (check, numRuns = 25) =>
  fc.assert(fc.asyncProperty(graphs, fc.boolean(), check), { seed: 8, numRuns });

/** `paramsOf` and `answer` are given a random graph. The answer has to be worked out without the engine. */
export function itEqualsReference(name, paramsOf, answer) {
  const params = JSON.stringify(paramsOf({ ids: ['v'] }));
  it(`${name} ${params} equals its reference, stepped or not, and to the bit on any number of workers`, async () => {
    const property = fc.asyncProperty(graphs, placements, async (graph, placement) => {
      const job = jobOf(name, paramsOf(graph), graph, placement);
      const untraced = valuesOf(await clusterOf(1).run(job));
      expect(largestGap(untraced, answer(graph))).toBeLessThan(1e-9);
      expect(valuesOf(await clusterOf(3).run(job))).toEqual(untraced);
      expect(valuesOf((await traced(2, { ...job, trace: { drawn: [] } })).result)).toEqual(untraced);
    });
    await fc.assert(property, { seed: 3, numRuns: 20 });
  });
}

/**
 * Holds every column of a kernel's answer to the program's. Each vertex has a `label`, a `value` and a `chance`,
 * or an empty cell. Where the program refuses a graph, the kernel has to refuse it too.
 */
export function itEqualsProgram(name, paramsOf) {
  const params = JSON.stringify(paramsOf({ ids: ['v'] }));
  it(`${name} ${params} is the same to the bit as a kernel, as a program and on any number of workers`, async () => {
    const outcomeOf = async (workers, job) => {
      const warnings = [];
      const run = clusterOf(workers).run(job, { onWarning: (message) => warnings.push(message) });
      return run.then(
        ({ columns }) => ({ columns, warnings }),
        () => 'refused',
      );
    };
    let answered = 0;
    const property = fc.asyncProperty(graphs, fc.boolean(), placements, async (graph, directed, placement) => {
      const cells = (choices) => graph.ids.map((_, i) => choices[(i + graph.edges.length) % choices.length]);
      const vertexFields = [
        { name: 'label', values: cells(['a', null, 'b', null, null, 7]) },
        { name: 'value', values: cells([4, -Infinity, 0.5, null, 4, -2]) },
        { name: 'chance', values: cells([0.3, null, 0.9, 1, 0.45, 0.2, 0]) },
      ];
      const job = {
        ...jobOf(name, paramsOf(graph), graph, placement),
        graph: { ...dataOf(graph, directed), vertexFields },
      };
      const expected = await outcomeOf(1, job);
      expect(await outcomeOf(3, job)).toEqual(expected);
      // A trace takes some warnings for its own findings.
      expect((await outcomeOf(2, { ...job, trace: { drawn: [] } })).columns).toEqual(expected.columns);
      answered += Number(expected !== 'refused');
    });
    await fc.assert(property, { seed: 5, numRuns: 30 });
    expect(answered).toBeGreaterThan(12);
  });
}
