import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpus, superstep } from './testing/command.ts';

/** Files that have more than one reading, and the flags that settle it. */
const AMBIGUOUS = {
  'wild/brasileirao-matches.csv': ['--source', 'time1', '--target', 'time2'],
  'real/airports.csv': ['--format', 'vertices'],
};

const wild = readFileSync(corpus('wild/expected.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'))
  .map(([file, , vertices, edges, directed]) => [`wild/${file}`, Number(vertices), Number(edges), directed !== 'no']);

// From real/SOURCES.md. A file that does not state its direction is read as directed.
const real = [
  ['real/karate.gml', 34, 78, false],
  ['real/lesmis.gml', 77, 254, false],
  ['real/dolphins.gml', 62, 159, false],
  ['real/football.gml', 115, 613, false],
  ['real/power.gml', 4941, 6594, false],
  ['real/wiki-Vote.txt', 7115, 103_689, true],
  ['real/facebook_combined.txt', 4039, 88_234, true],
  ['real/email-Eu-core.txt', 1005, 25_571, true],
  ['real/flights-airport.csv', 305, 5366, true],
  ['real/airports.csv', 3376, 0, true],
  ['real/air-routes-latest-edges.csv', 3742, 57_645, true],
  ['real/air-routes-latest-nodes.csv', 3749, 0, true],
];

test.concurrent.each([...wild, ...real])('%s has %i vertices and %i edges', async (path, vertices, edges, directed) => {
  const flags = AMBIGUOUS[path];
  if (flags) expect((await superstep(['info', corpus(path)])).stderr).toContain(flags[0]);
  const { stdout, stderr } = await superstep(['info', corpus(path), '--json', ...(flags ?? [])]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toMatchObject({ vertices, edges, directed });
});
