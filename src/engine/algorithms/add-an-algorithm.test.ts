import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { folder } from '../../cli/testing/command.ts';

it('following the manual’s page in a copy of the project adds an algorithm to the command', () => {
  const [file, line] = [...readFileSync('docs/add-an-algorithm.md', 'utf8').matchAll(/```[jt]s\n([\s\S]*?)```/g)].map(
    ([, code]) => code,
  );
  for (const path of ['src', 'scripts', 'spark/scripts', 'package.json', 'tsconfig.json', 'tsconfig.engine.json'])
    cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, 'src/engine/algorithms/reach.ts'), file);
  appendFileSync(join(folder, 'src/engine/algorithms/all.ts'), line);

  const node = (args, input?) =>
    execFileSync(process.execPath, args, { cwd: folder, input, encoding: 'utf8', stdio: 'pipe' });
  node(['node_modules/typescript/bin/tsc', '-p', 'tsconfig.engine.json']);
  node(['scripts/build-node.mjs']);
  expect(node(['dist/node/cli.js', 'run', 'reach', '-', '--param', 'source=2'], '1 2\n2 3\n')).toBe(
    'id,value\n1,0\n2,1\n3,1\n',
  );
});
