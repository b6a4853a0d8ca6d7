// Installs the package outside the checkout, as a user would. npm fetches the dependencies, from its cache where it can.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { folder, serving } from './cli/testing/command.ts';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const sources = {
  'npm pack': () => {
    run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL': () => `git+file://${resolve('.')}`,
};

it.each(Object.entries(sources))(
  'installed from %s, it serves, runs a script and gives its types',
  async (name, source) => {
    const project = join(folder, name);
    mkdirSync(project);
    const write = (file, text) => writeFileSync(join(project, file), text);
    write('package.json', '{ "type": "module", "private": true }');
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
    const superstep = join(project, 'node_modules/.bin/superstep');

    write('edges.txt', '1 2\n2 3\n');
    write(
      'hops.ts',
      `import type { Graph } from 'superstep';\nexport default (graph: Graph<unknown, unknown>, { from }: { from: number }) => graph.bfs({ source: from });`,
    );
    expect(run(project, superstep, 'run', 'hops.ts', 'edges.txt', '--param', 'from=2', '--workers', '2')).toBe(
      'id,value\n1,Infinity\n2,0\n3,1\n',
    );

    write(
      'use.ts',
      `import { Graph } from 'superstep';
    const graph = Graph.fromEdgeTuples([['a', 'b']], 0);
    // @ts-expect-error The ids are strings.
    const wrong: number = graph.pickRandomVertex();
    const degrees: [string, number][] = graph.inDegrees.collect();
    console.log(JSON.stringify(degrees));`,
    );
    run(
      project,
      process.execPath,
      resolve('node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'use.ts',
    );
    expect(run(project, process.execPath, 'use.js')).toBe('[["b",1]]\n');

    const url = await serving([], [superstep]);
    const [, script] = (await (await fetch(url)).text()).match(/<script[^>]* src="([^"]+)"/);
    expect((await fetch(new URL(script, url))).headers.get('content-type')).toContain('javascript');
  },
  600_000,
);
