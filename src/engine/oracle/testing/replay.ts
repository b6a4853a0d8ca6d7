import { describe, expect, test } from 'vitest';
import { edgeDirections } from '../../edge.ts';
import type { TraceEvent } from '../../trace/types.ts';
import { type Answer, differences, plain } from './answers.ts';
import { fixtureCases } from './cases.ts';
import { type Cases, Fixture } from './fixture.ts';
import { generatorCases, rmatGraph } from './generator-cases.ts';
import type { GoldenFile, GoldenName } from './golden-files.ts';
import { scramble } from './message-cases.ts';
import { traced, untraced } from './runs.ts';

// Ids that fit a number can be given as either kind, and the two take different paths through the hashes.
const graphs = [
  ['small', 'number'],
  ['signed', 'number'],
  ['signed', 'bigint'],
  ['long', 'bigint'],
] as const;

function compareCases<Input>(cases: Cases<Input>, golden: () => GoldenFile, input: () => Input): void {
  test('both sides have the same cases', () => {
    expect(Object.keys(cases).sort()).toEqual(Object.keys(golden().answers).sort());
  });

  for (const [name, answer] of Object.entries(cases)) {
    test(name, async () => {
      for (const run of [untraced, traced]) {
        const ours = plain(await run(() => answer(input())));
        expect(differences(ours, golden().answers[name]), run.name).toEqual([]);
      }
    });
  }
}

function compareTraces(golden: () => GoldenFile, fixture: () => Fixture): void {
  test.each(edgeDirections)('the trace holds the values after each superstep: %s', (direction) => {
    const { graph } = fixture();
    const ids = graph.vertices.collect().map(([id]) => id);
    const events: TraceEvent[] = [];
    traced(() => scramble(graph, 4, direction), ids, events);
    const steps = events.flatMap((event) => (event.type === 'step' ? [event.step] : []));
    const values = steps.slice(1).map((step) => step.detail?.vertices.map(({ after }, i) => [ids[i], after]));
    expect(differences(plain(values), golden().answers[`pregel, ${direction}, supersteps 1 to 4`])).toEqual([]);
  });

  test('the four directions give four answers, so none can pass for another', () => {
    const answers = edgeDirections.map((direction) => golden().answers[`pregel, ${direction}, supersteps 1 to 4`]);
    expect(new Set(answers.map((answer) => JSON.stringify(answer))).size).toBe(4);
  });
}

/** What GraphX does where we differ on purpose. If a later Spark stops doing it, docs/graphx.md is out of date. */
function compareTraps(read: (name: GoldenName) => GoldenFile): void {
  test.each([
    'groupEdges, unpartitioned',
    'mask, placed differently',
    'edges.innerJoin, placed differently',
    'filter, parallel edges apart',
    'labelPropagation, ties, round 1',
    'parallel PageRank, round 4',
    'a repeated source',
  ])('GraphX misses the logical answer: %s', (name) => {
    const { answers, traps } = read('signed');
    expect(traps).toHaveProperty([name]);
    expect(differences(traps[name], answers[name])).not.toEqual([]);
  });

  test('GraphX gives ties to the smallest label when the ids are 0 to 15', () => {
    const { answers, traps } = read('small');
    expect(traps['labelPropagation, ties, round 1']).toEqual(answers['labelPropagation, ties, round 1']);
  });

  const sparkValues = (name: string) =>
    new Set((read('small').traps[name] as [Answer, Answer][]).map(([, value]) => JSON.stringify(value)));
  const graph = () => new Fixture(read('small'), 'number').graph;

  test('a field that tripletFields leaves out is zero in GraphX, and an error here', () => {
    expect(sparkValues('a field left out')).toEqual(new Set(['0']));
    expect(() =>
      graph().aggregateMessages({ sendMsg: (t) => t.sendToDst(t.srcAttr), mergeMsg: 'sum', tripletFields: 'none' }),
    ).toThrow(/srcAttr/);
  });

  test('an unknown source gives NaN in GraphX, and an error here', () => {
    expect(sparkValues('an unknown source')).toEqual(new Set(['"NaN"']));
    expect(() => graph().staticPersonalizedPageRank({ source: 999, iterations: 1 })).toThrow(/no vertex.*999/);
  });

  test.each([0, 1])('a tolerance with resetProb %i gives NaN in GraphX, and an error here', (resetProb) => {
    expect(sparkValues(`a tolerance with resetProb ${resetProb}`)).toEqual(new Set(['"NaN"']));
    expect(() => graph().pageRank({ tol: 0.01, resetProb })).toThrow(/resetProb/);
  });

  test('an unknown landmark is ignored by GraphX, and an error here', () => {
    expect(sparkValues('an unknown landmark')).toEqual(new Set(['[]']));
    expect(() => graph().shortestPaths({ landmarks: [999] })).toThrow(/no vertex.*999/);
  });

  test('R-MAT ids fill the upper half of their range in GraphX, and all of it here', () => {
    expect(read('generated').traps['rmatGraph, halves of the id range']).toEqual([1]);
    const halves = rmatGraph().edges.map(({ srcId }) => srcId >> 11);
    expect(halves.distinct().collect().sort()).toEqual([0, 1]);
  });
}

/** Declares the tests that hold the engine to a recording. `read` is called only once they run. */
export function replay(read: (name: GoldenName) => GoldenFile): void {
  describe.each(graphs)('the %s graph, with %s ids', (name, kind) => {
    const golden = () => read(name);
    const fixture = () => new Fixture(golden(), kind);
    compareCases(fixtureCases, golden, fixture);
    compareTraces(golden, fixture);
  });
  describe('generated graphs', () =>
    compareCases(
      generatorCases,
      () => read('generated'),
      () => {},
    ));
  describe('deliberate differences', () => compareTraps(read));
}
