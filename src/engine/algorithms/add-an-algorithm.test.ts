import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { folder } from '../../cli/testing/command.ts';

it('following the manual’s page in a copy of the project adds an algorithm to the command, and then a kernel', () => {
  const page = readFileSync('docs/add-an-algorithm.md', 'utf8');
  const [program, descriptor, line, loops, kernel, run] = [...page.matchAll(/```ts\r?\n([\s\S]*?)```/g)].map(
    ([, code]) => code,
  );
  for (const path of ['src', 'scripts', 'spark/scripts', 'package.json', 'tsconfig.json', 'tsconfig.engine.json'])
    cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  /** Each file of the page names its path in its first line. */
  const write = (code) => writeFileSync(join(folder, code.match(/\/\/ (\S+)/)[1]), code);
  const node = (args, input?) =>
    execFileSync(process.execPath, args, { cwd: folder, input, encoding: 'utf8', stdio: 'pipe' });
  const buildAndRun = () => {
    node(['node_modules/typescript/bin/tsc', '-p', 'tsconfig.engine.json']);
    node(['scripts/build-node.mjs']);
    expect(node(['dist/node/cli.js', 'run', 'reach', '-', '--param', 'source=2'], '1 2\n2 3\n')).toBe(
      'id,value\n1,0\n2,1\n3,1\n',
    );
  };

  mkdirSync(join(folder, 'src/engine/algorithms/reach'));
  [program, descriptor].forEach(write);
  appendFileSync(join(folder, 'src/engine/algorithms/all.ts'), line);
  buildAndRun();

  const imports = "import { kernel } from './kernel.ts';\nimport { isStepped } from '../../trace/scopes.ts';\n";
  [loops, kernel, descriptor.replace('run: program,', run) + imports].forEach(write);
  node(['scripts/build-wasm.mjs']);
  buildAndRun();
  // This path is long enough for the loop to run as WebAssembly.
  const path = Array.from({ length: 50_000 }, (_, id) => `${id} ${id + 1}\n`).join('');
  const rows = node(['dist/node/cli.js', 'run', 'reach', '-', '--param', 'source=10000'], path).split('\n');
  expect(rows.filter((row) => row.endsWith(',1'))).toHaveLength(40_001);
});
