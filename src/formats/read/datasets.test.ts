import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { diskFile, plain } from '../testing/files.ts';
import { readGraph } from './read-graph.ts';

const path = (file) => fileURLToPath(new URL(`../../../public/datasets/${file}`, import.meta.url));
const datasets = JSON.parse(readFileSync(path('index.json'), 'utf8'));

async function open(name) {
  const { edges, vertices, directed, weight } = datasets.find((dataset) => dataset.name === name);
  return plain(
    (await readGraph(diskFile(path(edges)), { vertices: diskFile(path(vertices)), directed, weight })).graph,
  );
}

const COUNTS = {
  'largest-value': [4, 6],
  'pagerank-example': [5, 7],
  detour: [8, 10],
  collaborators: [6, 6],
  'oldest-follower': [6, 8],
  followers: [8, 14],
  karate: [34, 78],
  'les-miserables': [77, 254],
  'us-flights': [305, 5366],
  'us-counties': [3108, 8710],
  animals: [3999, 4033],
  'les-miserables-communities': [77, 254],
  'karate-cores': [34, 78],
  'karate-trusses': [34, 78],
  'karate-leaders': [34, 78],
  florentine: [15, 20],
  'us-states': [48, 104],
  'noisy-picture': [180, 333],
  guides: [10, 13],
  'one-way': [11, 13],
  ratings: [9, 15],
};

test.each(datasets)('$name has its counts, its source vertex and its credit', async ({ name, params, credit }) => {
  const { ids, edges } = await open(name);
  expect([ids.length, edges.length]).toEqual(COUNTS[name]);
  if (params.source) expect(ids.map(String)).toContain(params.source);
  expect(readFileSync(path('CREDITS.md'), 'utf8')).toContain(credit);
});

test("the karate club's leaders have 16 and 17 friends, and it splits in half", async () => {
  const { edges, vertexFields } = await open('karate');
  expect([1, 34].map((id) => edges.filter((edge) => edge.includes(id)).length)).toEqual([16, 17]);
  expect(vertexFields.club.filter((club) => club === 'Officer')).toHaveLength(17);
});

test('every airport has a place, and a route weighs its great-circle distance', async () => {
  const { ids, edges, vertexFields, edgeFields } = await open('us-flights');
  expect([...vertexFields.latitude, ...vertexFields.longitude].every(Number.isFinite)).toBe(true);
  // The angle between unit vectors, which is not the formula that wrote the file.
  const unit = (id) => {
    const [lat, lon] = [vertexFields.latitude, vertexFields.longitude].map(
      (column) => (column[ids.indexOf(id)] * Math.PI) / 180,
    );
    return [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)];
  };
  const errors = edges.map((edge, i) => {
    const [a, b] = edge.map(unit);
    return Math.abs(6371 * Math.acos(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) - edgeFields.weight[i]);
  });
  expect(Math.max(...errors)).toBeLessThan(0.6);
});

test('Denver borders on Adams, Arapahoe and Jefferson, and a poodle is a dog', async () => {
  const namesBeside = async (dataset, id) => {
    const { ids, edges, vertexFields } = await open(dataset);
    const own = typeof id === 'string' ? ids[vertexFields.name.indexOf(id)] : id;
    return edges
      .filter((edge) => edge.includes(own))
      .map((edge) => vertexFields.name[ids.indexOf(edge[0] === own ? edge[1] : edge[0])]);
  };
  expect((await namesBeside('us-counties', 8031)).sort()).toEqual(['Adams', 'Arapahoe', 'Jefferson']);
  expect(await namesBeside('animals', 'poodle')).toContain('dog');
});
