import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { readPrograms } from '../../../../../scripts/read-programs.ts';
import { algorithms } from '../../../../engine/algorithms/registry.ts';
import { rmat } from '../../../../engine/generators/shapes.ts';
import { partsOf } from '../../../../engine/values/parts.ts';
import { script, traced } from '../../../../workers/testing/clusters.ts';
import { examples } from '../../../state/document/examples.ts';
import { parameterNames } from '../../../state/document/script.ts';
import { readLesson, scriptsOf } from '../../../state/lessons/lesson-file.ts';
import { makeListing } from './make-listing.ts';
import { outlineOf, parseSource } from './outline.ts';
import { runningLines } from './running-code.ts';

if (!existsSync('dist/types/index.d.ts')) execSync('npm run -s build:types');
const { ScriptService } = await import('./language/script-service.ts');
const service = new ScriptService();

const programs = readPrograms(pathToFileURL('src/engine/algorithms/'));
const copies = [...programs].map(([name, text]) => ({ name, ...makeListing(text) }));

const plain = rmat(32, 120, 1);
const graph = {
  ...plain,
  vertexFields: [{ name: 'known', values: Array.from(plain.ids, (id) => (id < 2 ? id : null)) }],
};

/** The text of the lines that are lit in each phase of each stage. */
async function litLines(source, program) {
  const outline = outlineOf(parseSource(source));
  const { steps, stageRecords } = await traced(1, { graph, program });
  return steps.flatMap((step) =>
    step.phases.map((phase) => {
      const place = { stage: stageRecords[step.stage], step, first: steps[step.index - step.superstep], phase };
      const text = runningLines(outline, place).map((line) => source.split('\n')[line - 1].trim());
      return { kind: step.kind, phase, text: text.join(' ') };
    }),
  );
}

describe.each(copies)('the copy of $name', ({ name, source }) => {
  const { parameters, output } = algorithms.find((algorithm) => algorithm.name === name);
  const params = Object.fromEntries(
    parameters.filter(({ required }) => required).map(({ name, type }) => [name, type === 'column' ? 'known' : '0']),
  );

  it('has no errors in the editor', () => expect(service.diagnose(source)).toEqual([]));

  it("gives the built-in's answers", async () => {
    // A built-in may present its values: one field of a record, or a column for each key of a Map.
    const answers = async (program) => {
      const { columns } = (await traced(1, { graph, program })).result;
      const fields = columns.slice(1);
      const main = fields.filter(({ name }) => name === output.field);
      return Array.from(columns[0].values, (id, row) => [
        id,
        (main.length > 0 ? main : fields)
          .flatMap(({ values }) =>
            typeof values[row] === 'object' ? partsOf(values[row]).map(([, part]) => part) : values[row],
          )
          .filter((value) => value !== Infinity),
      ]);
    };
    expect(await answers({ ...script(source, params), parametersOf: name })).toEqual(
      await answers({ kind: 'algorithm', name, params }),
    );
  });
});

it('a copy takes parameters that the user adds', async () => {
  const program = script('export default (graph, params) => [[params.source, params.extra]];', {
    source: '3',
    extra: '2.5',
  });
  const { result } = await traced(1, { graph, program: { ...program, parametersOf: 'sssp' } });
  expect(result.columns.map(({ values }) => values[0])).toEqual([3, 2.5]);
});

describe('the lit function', () => {
  it.each([
    [{}, 't.srcAttr.delta * t.attr'],
    [{ iterations: '2' }, 't.sendToDst(t.srcAttr * t.attr)'],
  ])('of PageRank with %o is the one that runs', async (params, code) => {
    const { source } = copies.find(({ name }) => name === 'pagerank');
    const lit = await litLines(source, { kind: 'algorithm', name: 'pagerank', params });
    expect(lit.find(({ phase }) => phase === 'send').text).toContain(code);
    expect(lit.find(({ phase }) => phase === 'ship').text).toBe('');
    expect(lit.at(-1).text).toContain("stage('Rescale'");
  });

  it('follows a chain of like operators', async () => {
    const source = `const add = (a, b) => a + b;
      export default (graph) => graph
        .mapVertices(() => 0)
        .iterate({ iterations: 1, mergeMsg: 'max', vprog: () => 1,
          sendMsg: (t) => t.sendToDst(1) })
        .iterate({ iterations: 1, vprog: () => 2,
          mergeMsg: add,
          sendMsg(t) { t.sendToSrc(2); } });`;
    const lit = await litLines(source, script(source));
    expect(lit[0].text).toBe('.mapVertices(() => 0)');
    expect(lit.filter(({ phase }) => phase === 'send').map(({ text }) => text.match(/sendTo\w+/)[0])).toEqual([
      'sendToDst',
      'sendToSrc',
    ]);
    expect(lit.findLast(({ phase }) => phase === 'merge').text).toBe('mergeMsg: add, const add = (a, b) => a + b;');
  });
});

describe('the language service', () => {
  it.each([
    ...examples.map(({ source }) => source),
    ...JSON.parse(readFileSync('public/lessons/index.json', 'utf8')).flatMap((file) =>
      scriptsOf(readLesson(readFileSync(`public/lessons/${file}`, 'utf8'))),
    ),
    `export default (graph, params) => {
      const cutoff = params.minWeight;
      return graph.subgraph({ epred: (t) => t.attr.weight >= cutoff }).pageRank({ tol: 1e-4 });
    };`,
    `import { definePregel } from 'superstep';
    export default definePregel((params) => ({
      init: (id, row) => (id === params.source ? 0 : Infinity),
      initialMsg: Infinity,
      vprog: (id, distance, msg) => Math.min(distance, msg),
      sendMsg: (t) => { if (t.srcAttr + t.attr < t.dstAttr) t.sendToDst(t.srcAttr + t.attr); },
      mergeMsg: 'min',
    }));`,
    `import { definePregel } from 'superstep';
    export default definePregel(params => ({
      init: () => ({ rank: 1 }),
      initialMsg: 0,
      vprog: (id, { rank }, sum) => ({ rank: rank + params.damping * sum }),
      sendMsg: (t) => { console.log(t.srcId); t.sendToDst(t.srcAttr.rank); },
      mergeMsg: 'sum',
    }));`,
  ])('accepts working script %#', (source) => expect(service.diagnose(source)).toEqual([]));

  it("marks a mistake at its place in the user's text", () => {
    const source = 'export default (graph, params) => graph.pageRanks();';
    const [{ from, to, message }] = service.diagnose(source);
    expect([source.slice(from, to), message]).toEqual(['pageRanks', expect.stringContaining("'pageRank'")]);
  });

  it('completes and describes a graph that has no annotation', () => {
    const source = 'export default function (graph) { return graph.subgraph({}); }';
    const at = source.indexOf('subgraph');
    const names = service.complete(source, at).map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(['pregel', 'aggregateMessages']));
    expect(service.hover(source, at + 1)).toMatchObject({ from: at, signature: expect.stringContaining('.subgraph(') });
  });
});

it.each([
  ['(g, params) => params.a + params?.b /* params.c */ // params.d', ['a', 'b']],
  ['const { a, b = 2 } = params;', ['a', 'b']],
  ['export default definePregel(({ source }) => ({ init }))', ['source']],
  ['export default (graph, { k }) => graph', ['k']],
  ['export default definePregel(() => ({ init: (id, { value }) => value }))', []],
])('the parameters of %s', (source, names) => expect(parameterNames(source)).toEqual(names));
