import { expect, it } from 'vitest';
import { file, superstep } from './testing/command.ts';

const roads = file('roads.csv', 'from,to\n1,2\n2,3\n3,4\n4,5\n5,6\n');
const towns = file('towns.csv', 'id,name\n1,Oslo\n2,"Washington, D.C."\n3,Paris\n4,Paris\n5,1\n6,\n');
const run = (program, ...args) => superstep(['run', program, roads, '--vertices', towns, ...args]);
const from = file(
  'from.ts',
  'export default (graph, { start }) => graph.vertices.filter(([id]) => id === start).mapValues(() => 1);',
);

it('a name stands for its vertex, in a list too, and an id wins over a name', async () => {
  expect((await run('bfs', '--param', 'source=Oslo', '--names')).stdout).toBe(
    'id,name,value\n1,Oslo,0\n2,"Washington, D.C.",1\n3,Paris,2\n4,Paris,3\n5,1,4\n6,,5\n',
  );
  expect((await run('bfs', '--param', 'source=1')).stdout).toMatch(/^id,value\n1,0\n/);
  expect((await run('shortest-paths', '--param', 'landmarks=Washington, D.C.')).stdout).toMatch(/^id,2\n1,1\n/);
  expect((await run('shortest-paths', '--param', 'landmarks=3, Oslo')).stdout).toMatch(/^id,1,3\n1,0,2\n/);
  expect((await run(from, '--param', 'start=Oslo')).stdout).toBe('id,value\n1,1\n');
});

it.each([
  ['bfs', 'source=Paris', 1, 'source: 2 vertices have the name "Paris". Give one of their ids: 3, 4.'],
  [from, 'start=Paris', 1, 'start: 2 vertices have the name "Paris".'],
  ['bfs', 'source=oslo', 1, 'with that name in the column "name". Did you mean "Oslo" (id 1)?'],
  ['bfs', 'source=Prais', 1, 'Did you mean "Paris" (id 3), "Paris" (id 4)?'],
  ['bfs', 'source=wash', 1, 'Did you mean "Washington, D.C." (id 2)?'],
  ['bfs', 'source=Lima', 1, 'no vertex with the id "Lima", nor with that name in the column "name".\n'],
  [from, 'start=Olso', 0, 'warning: start: the graph has no vertex with the id "Olso"'],
])('%s with %s says what there is', async (program, param, status, message) => {
  expect(await run(program, '--param', param)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

it('--names needs names', async () => {
  expect(await superstep(['run', 'degrees', roads, '--names'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('give a table with --vertices'),
  });
});
