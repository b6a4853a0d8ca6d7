import { expect, it } from 'vitest';
import { blobFile } from './input-files.ts';

it.each([0, 1, 2 ** 20, 2 ** 20 + 1, 5 * 2 ** 20, 9 * 2 ** 20 + 7])(
  'a Blob of %i bytes comes whole, in order',
  async (size) => {
    const bytes = Buffer.alloc(size, 'a prime length!!!');
    const chunks = [];
    for await (const chunk of blobFile(new Blob([bytes]), 'file').chunks()) chunks.push(chunk);
    expect(Buffer.concat(chunks).equals(bytes)).toBe(true);
    expect(chunks.filter(({ length }) => length === 0)).toEqual([]);
  },
);
