import { expect, it, vi } from 'vitest';
import { GraphLoader } from './graph-loader.ts';

const bytes = new TextEncoder().encode('1 2\n2 3\n');

it.each([
  ['text', '1 2\n2 3\n'],
  ['bytes', bytes],
  ['a buffer', bytes.slice().buffer],
  ['a Blob', new Blob([bytes])],
])('reads %s', async (_kind, content) => {
  expect((await GraphLoader.load(content)).numEdges).toBe(2);
});

it.each([
  [Promise.resolve(new Blob([bytes])), 'found Promise. Is an await missing?'],
  [new Blob([bytes]).stream(), 'found ReadableStream.'],
  [{ path: 'edges.txt' }, 'found Object.'],
  [undefined, 'found Undefined.'],
])('refuses %s, rather than read its description', async (content, message) => {
  await expect(GraphLoader.load(content)).rejects.toThrow(message);
  await expect(GraphLoader.edgeListFile(content)).rejects.toThrow(message);
});

it('load passes on a warning about the file', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await GraphLoader.load('from,to\n1,NA\n');
  expect(warn.mock.calls.join()).toContain('"NA" is read as a vertex');
  warn.mockRestore();
});
