// What a release promises. An update of the snapshot may add to it, but must not take from it: see CONTRIBUTING.md.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Stats } from './cli/stats.ts';
import { superstep } from './cli/testing/command.ts';
import { algorithms } from './engine/algorithms/registry.ts';
import { loadStrategyNames } from './engine/partitioning/names.ts';
import { formatNames } from './formats/read/read-graph.ts';
import { WORKSPACE_VERSION } from './formats/workspace/marks.ts';
import { RECORD_VERSION } from './formats/workspace/record.ts';
import * as library from './index.ts';
import { WEB_STORAGE_VERSION } from './ui/kit/web-storage.ts';
import { DATABASE_VERSION } from './ui/state/workspace/database.ts';

/** The members of a class or an interface, and the types that a file exports, as the built declarations have them. */
function declared(file, pattern) {
  const text = readFileSync(`dist/types/${file}.d.ts`, 'utf8').replace(/\/\*[\s\S]*?\*\//g, '');
  return [...new Set(Array.from(text.matchAll(pattern), ([, name]) => name))];
}

const membersOf = (file) => declared(`engine/${file}`, /^ {4}(?:static |get |readonly )*(\w+)\??[(<:]/gm).join(' ');

async function flagsOf(...command) {
  const { stdout } = await superstep([...command, '--help']);
  return Array.from(stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm), ([, flag]) => flag).join(' ');
}

it('the public surface is as released', async () => {
  const files = [
    'graph',
    'edge',
    'tables/table',
    'tables/vertex-table',
    'tables/edge-table',
    'define-pregel',
    'messaging/pregel',
    'messaging/iterate',
    'messaging/classic-pregel',
    'messaging/gather-apply-scatter',
    'generators/graph-generators',
  ];
  const surface = {
    exports: Object.keys(library).sort().join(' '),
    exportsAndTypes: declared('engine/api', /(?:[{,] |type )(?!type\b)(\w+)/g)
      .sort()
      .join(' '),
    members: {
      ...Object.fromEntries(files.map((file) => [file, membersOf(file)])),
      GraphLoader: Object.keys(library.GraphLoader).join(' '),
    },
    flags: {
      superstep: await flagsOf(),
      info: await flagsOf('info'),
      run: await flagsOf('run'),
      summary: await flagsOf('summary'),
    },
    algorithms: Object.fromEntries(
      algorithms.map(({ name, parameters }) => [
        name,
        parameters.map((p) => (p.default === undefined ? p.name : `${p.name}=${p.default}`)).join(' '),
      ]),
    ),
    strategies: loadStrategyNames.join(' '),
    formats: formatNames.join(' '),
  };
  await expect(`${JSON.stringify(surface, null, 2)}\n`).toMatchFileSnapshot('surface.snapshot.txt');
});

it('every stored format is at the version that its fixtures and migrations cover', () => {
  const lessons = readdirSync('public/lessons').filter((name) => name !== 'index.json' && name.endsWith('.json'));
  expect({
    workspace: WORKSPACE_VERSION,
    record: RECORD_VERSION,
    database: DATABASE_VERSION,
    webStorage: WEB_STORAGE_VERSION,
    stats: JSON.parse(new Stats().toJson()).version,
    lessons: [...new Set(lessons.map((name) => JSON.parse(readFileSync(`public/lessons/${name}`, 'utf8')).version))],
  }).toEqual({ workspace: 2, record: 2, database: 1, webStorage: 1, stats: 1, lessons: [1] });
});

it('no public declaration says any', () => {
  const files = readdirSync('dist/types', { recursive: true }).filter((name) => name.endsWith('.d.ts'));
  expect(files.length).toBeGreaterThan(20);
  expect(files.filter((name) => declared(name.slice(0, -5), /[:<|,] ?(any)\b/g).length > 0)).toEqual([]);
});
