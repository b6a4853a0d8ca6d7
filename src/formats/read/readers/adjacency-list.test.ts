import { expect, test } from 'vitest';
import { read } from '../../testing/files.ts';

test.each(['# c\n1 2 3\n2 1\n4\n', '1,2,3\n2,1,\n4,,\n', '1: 2 3\n2: 1\n4:\n', '1: 2, 3\n2: 1\n4:\n'])(
  'a vertex may stand alone or be only a neighbour: %j',
  async (content) => {
    expect(await read(content, { format: 'adjlist' })).toMatchObject({
      ids: [1, 2, 3, 4],
      edges: [
        [1, 2],
        [1, 3],
        [2, 1],
      ],
    });
  },
);

test('undirected, an edge listed from both ends is kept once, and parallel edges and loops survive', async () => {
  const { edges, notes, format } = await read('a b b c\nb a a b\nd a\n', { directed: false }, 'g.adjlist');
  expect(format).toBe('adjlist');
  expect(edges.map((edge) => edge.join(''))).toEqual(['ab', 'ab', 'ac', 'bb', 'da']);
  expect(notes).toContain('2 edges listed from both ends');
});

test('options that name columns are refused, not ignored', async () => {
  await expect(read('1 2\n', { format: 'adjlist', weight: '3' })).rejects.toThrow('--weight does not apply');
});
