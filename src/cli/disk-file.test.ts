import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test, vi } from 'vitest';
import { readGraph } from '../formats/read/read-graph.ts';
import { outcomeOf } from '../formats/testing/files.ts';
import { openFile } from './input.ts';

const folder = mkdtempSync(join(tmpdir(), 'superstep-'));
afterAll(() => rmSync(folder, { recursive: true }));

function written(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const packed = gzipSync(Array.from({ length: 20_000 }, (_, i) => `${i} ${(i * 7919) % 1000}\n`).join(''));
const flipped = (at: number) => packed.map((byte, i) => (i === at ? byte ^ 1 : byte));

test.each([
  ['a whole file', packed, 'object'],
  ['two files end to end', Buffer.concat([packed, packed]), 'object'],
  ['a file padded with zeros', Buffer.concat([packed, Buffer.alloc(700)]), 'object'],
  ['a file with other bytes after it', Buffer.concat([packed, Buffer.from('and more')]), 'string'],
  ['a file that is cut short', packed.subarray(0, -20), 'string'],
  ['a wrong checksum', flipped(packed.length - 6), 'string'],
])('zlib and our own decoder agree on %s', async (_, content, kind) => {
  const file = openFile(written('edges.txt.gz', content));
  const outcome = await outcomeOf(file, {});
  expect(typeof outcome).toBe(kind);
  expect(outcome).toEqual(await outcomeOf({ ...file, gunzip: undefined }, {}));
});

test('a second thread reads the end of a large file', async () => {
  const name = (number: number): string => `${'x'.repeat(200)}${number}`;
  const rows = Array.from({ length: 90_000 }, (_, i) => [name(i >> 2), name((i * 7919) % 1000), i / 8, `n${i % 7}`]);
  const path = written('edges.csv', `from,to,weight,note\n${rows.join('\n')}`);
  const file = openFile(path, { count: 2, entry: new URL('../../dist/node/read-worker.js', import.meta.url) });
  const read = vi.spyOn(file.threads, 'read');
  const { ids, src, dst, edgeFields } = (await readGraph(file)).graph;
  expect(read.mock.settledResults.map(({ value }) => value.end)).toEqual([file.size]);
  const found = Array.from(src, (from, i) => [ids[from], ids[dst[i]], ...edgeFields.map(({ values }) => values[i])]);
  expect(found.findIndex((row, i) => row.join() !== rows[i].join())).toBe(-1);
  expect(found).toHaveLength(rows.length);
}, 60_000);
