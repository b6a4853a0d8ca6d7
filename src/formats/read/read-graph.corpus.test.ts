import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diskFile, plain } from '../testing/files.ts';
import { readGraph } from './read-graph.ts';

const DATA = '../shared/data';
const lines = (path) => readFileSync(`${DATA}/${path}`, 'utf8').trim().split('\n');

async function open(path, { vertices, ...options } = {}) {
  const table = vertices && diskFile(`${DATA}/${vertices}`);
  return plain((await readGraph(diskFile(`${DATA}/${path}`), { ...options, vertices: table })).graph);
}

test.each([
  ['real/wiki-Vote.txt', 7115, 103_689],
  ['real/facebook_combined.txt', 4039, 88_234],
  ['real/email-Eu-core.txt', 1005, 25_571, 'real/email-Eu-core-department-labels.txt'],
  ['real/flights-airport.csv', 305, 5366],
  ['real/flights-airport.csv', 3376, 5366, 'real/airports.csv'],
  ['real/air-routes-latest-edges.csv', 3749, 57_645, 'real/air-routes-latest-nodes.csv'],
  ['wild/neo4j-campus-route.csv', 94, 232, 'wild/neo4j-campus-points.csv'],
])('%s has %i vertices and %i edges', async (path, vertexCount, edgeCount, vertices) => {
  const { ids, edges } = await open(path, { vertices });
  expect([ids.length, edges.length]).toEqual([vertexCount, edgeCount]);
});

test.each(['directed', 'undirected'])("Graphalytics' %s example is one graph in both its forms", async (kind) => {
  const base = `graphalytics/example/example-${kind}`;
  const directed = kind === 'directed';
  const pair = await open(`${base}.e`, { vertices: `${base}.v`, directed });
  const list = await open(`${base}-input`, { format: 'adjlist', directed });
  expect(pair.edges).toHaveLength(lines(`${base}.e`).length);
  expect([list.ids, list.edges.toSorted()]).toEqual([pair.ids, pair.edges.toSorted()]);
});

test.each(['bfs', 'cdlp', 'lcc', 'pr', 'wcc'].flatMap((name) => [`${name}/dir`, `${name}/undir`]))(
  "Graphalytics' %s has the vertices of its answer",
  async (name) => {
    const { ids } = await open(`graphalytics/${name}-input`, { format: 'adjlist', directed: name.endsWith('/dir') });
    expect(ids).toEqual(
      lines(`graphalytics/${name}-output`)
        .map((line) => Number.parseInt(line, 10))
        .sort((a, b) => a - b),
    );
  },
);

test("Spark's ragged user table joins its followers", async () => {
  const { ids, vertexFields } = await open('spark/followers.txt', { vertices: 'spark/users.txt' });
  expect(ids).toEqual([1, 2, 3, 4, 6, 7, 8]);
  expect(vertexFields.column3.map((name) => name !== null)).toEqual([true, true, true, true, true, true, false]);
});
