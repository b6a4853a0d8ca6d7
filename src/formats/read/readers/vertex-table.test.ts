import { expect, test } from 'vitest';
import { memoryFile, read } from '../../testing/files.ts';

const join = (edges, vertices) => read(edges, { vertices: memoryFile(vertices, 'people.csv') });

test('a list of ids adds vertices that have no edges', async () => {
  expect(await join('5 2\n', '9\n2\n5\n')).toMatchObject({ ids: [2, 5, 9], edges: [[5, 2]], vertexFields: {} });
  expect((await join('New York,Rome\n', 'New York\nRome\nSan José\n')).ids).toEqual(['New York', 'Rome', 'San José']);
});

test('rows are joined by id, and a vertex without one has empty fields', async () => {
  const { ids, vertexFields, notes } = await join('3 1\n1 2\n', 'name,ID,age\nCy,3,30\nAl,1,10\n');
  expect(ids).toEqual([1, 2, 3]);
  expect(vertexFields).toEqual({ name: ['Al', null, 'Cy'], age: [10, null, 30] });
  expect(notes).toContain('no row for 1 vertex that the edges name, such as "2"');
});

test('a table without a header may be ragged', async () => {
  expect((await join('1 2\n', '1,al\n2,bo,Bo B\n3\n')).vertexFields).toEqual({
    column2: ['al', 'bo', null],
    column3: [null, 'Bo B', null],
  });
});

test('the ids of the edges tell a header from a vertex, and show the id column', async () => {
  expect((await join('al bo\n', 'al,red\nbo,blue\n')).vertexFields).toEqual({ column2: ['red', 'blue'] });
  expect((await join('al bo\n', 'team,who\nred,al\nblue,bo\n')).vertexFields).toEqual({ team: ['red', 'blue'] });
  expect((await join('al bo\n', 'cy,green\nal,red\nbo,blue\n')).notes).toContain('The header is line 1');
});

test('an id in the table can change the id kind of the graph', async () => {
  expect(await join('10 9\n', 'id\n007\n')).toMatchObject({ ids: ['007', '10', '9'], edges: [['10', '9']] });
});

test.each([
  ['id,age\n1,5\n2,6\n1,7\n', 'line 4: vertex "1" is already on line 2'],
  ['id,age\n,5\n', 'line 2: the id is empty'],
  ['id,name\n1,Doe, J\n', 'line 2: found 3 fields, but the header has 2'],
])('%j is malformed', async (vertices, message) => {
  await expect(join('1 2\n', vertices)).rejects.toThrow(`people.csv, ${message}`);
});
