import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, file as write } from './testing/command.ts';

const file = (name, text) => join(folder, write(name, text));

// Its workers start from the built files, so the test calls the built library, by the name that users import.
const { run } = createRequire(import.meta.url)('superstep/node');

const triangles = new TextEncoder().encode('a b\nb c\nc a\nx y\ny z\nz x\nc x\n');

test('a built-in gives its columns and figures, the same on one worker and on three', async () => {
  const [one, three] = await Promise.all(
    [1, 3].map((workers) => run('louvain', triangles, { directed: false, workers })),
  );
  expect(three.columns).toEqual({ id: [...'abcxyz'], value: [...'aaaxxx'] });
  // Each triangle has 3 of the 7 edges and half of the degrees.
  expect(three.figures.Modularity).toBeCloseTo(2 * (3 / 7 - 1 / 4), 12);
  expect(one.rows()).toEqual(three.rows());
});

test('a script file gets its parameters, and a vertex table is joined', async () => {
  const script = file(
    'older.ts',
    'export default (graph, { by }) => graph.mapVertices((id, row) => ({ age: row.age + by }));',
  );
  const options = { vertices: file('people.csv', 'id,age\n1,30\n2,40\n'), params: { by: 2 } };
  expect((await run(script, file('pair.txt', '1 2\n'), options)).rows()).toEqual([
    { id: 1, age: 32 },
    { id: 2, age: 42 },
  ]);
});

test('a signal stops a run that would never end', async () => {
  const script = file('endless.ts', 'export default () => { for (;;); };');
  await expect(run(script, triangles, { signal: AbortSignal.timeout(500) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test.each([
  ['pagernk', triangles, {}, 'There is no algorithm "pagernk"'],
  ['pagerank', 'no-such-file.csv', {}, 'Cannot read no-such-file.csv'],
  ['pagerank', triangles, { worker: 2 }, 'worker'],
  ['pagerank', triangles, { workers: 0 }, 'workers must be a whole number'],
  ['bfs', triangles, { params: { source: { id: 'a' } } }, 'the parameter source must be'],
  ['bfs', triangles, { params: { source: 'q' } }, 'no vertex with the id "q"'],
])('%s with a mistake is refused: %#', (program, input, options, message) =>
  expect(run(program, input, options)).rejects.toThrow(message),
);
