import { expect, test } from 'vitest';
import { read } from '../../formats/testing/files.ts';
import { checkHeap } from './size-limit.ts';

test('a graph is refused once its ids and columns together have too much text', () => {
  const texts = new Array(300).fill('x'.repeat(2 ** 20));
  const [src, dst] = [new Int32Array(300), new Int32Array(300)];
  const graph = { ids: texts, src, dst, directed: true, vertexFields: [], edgeFields: [] };
  expect(() => checkHeap(graph)).not.toThrow();
  expect(() => checkHeap({ ...graph, edgeFields: [{ name: 'note', values: texts }] })).toThrow('more than 500 MB');
});

test.each([
  ['names', (text: string) => `${text},b,1`, true],
  ['a text column', (text: string) => `a,b,${text}`, true],
  ['a text column with escaped quotes', (text: string) => `a,b,"${text}"""`, true],
  ['a column of numbers', (text: string) => `a,b,0.${text.slice(1)}`, false],
])('a reading tells of the heap for %s, and can be stopped there', async (_, lineOf, isRefused) => {
  const lines = Array.from({ length: 30_000 }, (_, row) => lineOf(`n${String(row).padEnd(12, '0')}${row}`));
  const onHeap = (bytes: number) => {
    if (bytes > 2 ** 20) throw new Error('full');
  };
  const outcome = await read(`from,to,note\n${lines.join('\n')}`, { onHeap }).catch((error) => error.message);
  expect(outcome === 'full').toBe(isRefused);
});
