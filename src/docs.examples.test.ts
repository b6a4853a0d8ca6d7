// Every code block of the manual runs: here, in docs.spark.test.ts, or where the lists below say.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { transform } from 'sucrase';
import { expect, it } from 'vitest';
import { file, folder, serving } from './cli/testing/command.ts';
import { blocks, blocksOf, commands, needsSpark, runShown } from './cli/testing/manual.ts';
import * as library from './index.ts';

const blocksRunElsewhere = {
  'docs/add-an-algorithm.md ts': 'add-an-algorithm.test.ts follows the page',
  'docs/graphx.md scala': 'docs.spark.test.ts runs them',
  'docs/lessons.md json': 'e2e/lessons.spec.ts plays it',
};

const commandsNotRunHere = {
  'npm start': 'it is npm run build and then superstep, which command.test.ts starts',
  'npm test': 'it runs this test',
  'npm run build': 'npm test runs it',
  'npm run test:e2e': '.ci/run runs its tests',
  'npx vitest run': 'debugger.test.ts runs a saved test in this way',
  'npx playwright test --project recording': 'it rewrites docs/recording.gif',
  'pip install igraph networkit networkx numpy scipy pyarrow': 'it changes the machine',
  'npm run bench': 'it takes many minutes of a quiet machine',
  'npm run bench:app': 'it takes many minutes of a quiet machine',
  'npm run bench:layout': 'it takes many minutes of a quiet machine',
  'pip install numpy scipy igraph networkit': 'it changes the machine',
};

const kindOf = ({ page, language }) => `${page} ${language}`;
const own = blocks.filter((block) => !(kindOf(block) in blocksRunElsewhere));
const runsHere = (shown) => /(^|\| )superstep (run|info) /.test(shown.text) && !shown.text.includes('--master');

it('a block or a command that no test runs is listed, with the reason', () => {
  const distinct = (names) => [...new Set(names)].sort();
  expect(own.filter(({ language }) => !['ts', 'sh', 'console', 'http'].includes(language))).toEqual([]);
  expect(blocks.map(kindOf)).toEqual(expect.arrayContaining(Object.keys(blocksRunElsewhere)));
  const unrun = commands.filter((shown) => !runsHere(shown) && !needsSpark(shown));
  expect(distinct(unrun.map(({ text }) => text))).toEqual(distinct(Object.keys(commandsNotRunHere)));
});

it.each(own.filter(({ language }) => language === 'ts'))(
  'the example at line $line of $page runs, and gives what it says',
  async ({ code }) => {
    const asserting = code.replace(/^(.*); \/\/ => (.*)$/gm, 'expect($1).toEqual($2);');
    const compiled = transform(asserting, { transforms: ['typescript', 'imports'] }).code;
    const require = (name) => (name === 'superstep' ? library : createRequire(import.meta.url)(name));
    const exports = {};
    expect.hasAssertions();
    await new Function('exports', 'require', 'expect', `return (async () => {${compiled}\n})()`)(
      exports,
      require,
      expect,
    );
    if (!exports.default) return;
    const result = exports.default(await library.GraphLoader.load('1 2 5\n2 3 1\n3 1 2\n'), { source: 1 });
    expect(result instanceof library.Graph ? result.numVertices : (result.length ?? result.count())).toBeGreaterThan(0);
  },
);

it('every example passes tsc --strict, and so do ordinary scripts', () => {
  const ordinary = [
    `import { definePregel } from 'superstep';
    export default definePregel(({ start }) => ({ init: () => Number(start), initialMsg: 0, vprog: (_id, v, m) => v + m,
      sendMsg: (t) => t.sendToDst(t.srcAttr * t.attr), mergeMsg: 'sum', maxIterations: 3 }));`,
    "import { Table } from 'superstep';\nTable.from(['a']).map((word) => [word, 1]).reduceByKey((a, b) => a + b);",
    "import { Table } from 'superstep';\nTable.from([[1, 'one']]).join(Table.from(['1 2']).flatMap((line) => [[1, line]]));",
    `import { definePregel } from 'superstep';
    export default definePregel(() => ({ init: (id) => id, initialMsg: Infinity, vprog: (_id, v, m) => (m < v ? m : v),
      sendMsg: (t) => { if (t.srcAttr < t.dstAttr) t.sendToDst(t.srcAttr); }, mergeMsg: 'min' }));`,
    `import { definePregel } from 'superstep';
    export default definePregel(() => ({ init: (id: number, row: { age: number }) => id + row.age, initialMsg: 0,
      vprog: (_id, v, m) => Math.max(v, m), sendMsg: (t) => t.sendToDst(t.srcAttr), mergeMsg: 'max' }));`,
  ];
  const examples = own.filter(({ language }) => language === 'ts');
  const files = [
    ...examples.map(({ page, line, code }) => file(`${basename(page)}-${line}.mts`, `${code}\nexport {};`)),
    ...ordinary.map((code, at) => file(`ordinary-${at}.mts`, code)),
  ];
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'esnext',
    moduleResolution: 'bundler',
    paths: { superstep: [resolve('dist/types/index.d.ts')], 'superstep/node': [resolve('dist/types/node.d.ts')] },
    typeRoots: [resolve('node_modules/@types')],
    types: ['node'],
  };
  const project = join(folder, file('tsconfig.json', JSON.stringify({ compilerOptions, files })));
  const { status, stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project], {
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});

it.each(commands.filter(runsHere))('$page: $text', async (shown) => {
  const { printed } = await runShown(shown);
  if (shown.output !== undefined) expect(printed).toBe(shown.output);
  else expect(printed).not.toMatch(/^warning: /m);
});

it('the command sends the headers that the manual asks of a host', async () => {
  const { headers } = await fetch(await serving([]));
  const shown = blocks.filter(({ language }) => language === 'http');
  expect(shown).toEqual(blocksOf('docs/hosting.md', 'http'));
  const lines = shown.flatMap(({ code }) => code.trim().split('\n')).map((line) => line.split(': '));
  expect(lines.length).toBeGreaterThan(1);
  expect(lines.map(([name]) => [name, headers.get(name)])).toEqual(lines);
});
