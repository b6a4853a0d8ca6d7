import { expect, it } from 'vitest';
import { file, superstep } from './testing/command.ts';

const path = Array.from({ length: 30 }, (_, id) => `${id} ${id + 1}\n`).join('');

it.each([
  [['info'], path, true],
  [['run', 'degrees'], `${path}30 0\n5 5\n`, true],
  [['summary'], `${path}8 7\n`, false],
  [['summary', '--directed'], path, false],
  [['summary', '--undirected'], path, false],
])('%j hints at --undirected only where no edge has its reverse and no flag says why', async (args, edges, hints) => {
  const { status, stdout, stderr } = await superstep([...args, file('edges.txt', edges)]);
  expect([status, (stdout + stderr).includes('No edge has its reverse')]).toEqual([0, hints]);
});
