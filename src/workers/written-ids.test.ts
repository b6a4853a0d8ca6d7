import { expect, test } from 'vitest';
import { file, superstep } from '../cli/testing/command.ts';
import { warningAboutWrittenIds } from './written-ids.ts';

const texts = ['1', '7', 'x'];

test.each([
  ['init: (id) => id === 1', texts, "Write '1'"],
  ['init: (v) => 7 !== v', BigInt64Array.of(7n), 'Write 7n'],
  ["sendMsg: (t) => t.srcId === '7'", Float64Array.of(7), 'Write 7.'],
  ['const start = 7;\n// why\ngraph.mapVertices((node) => node === start)', texts, 'Line 3 compares an id with 7'],
  ['init: (id) => [1, 7].includes(id)', texts, "Write '1'"],
])('%j gets a warning', (source, ids, advice) => expect(warningAboutWrittenIds(source, ids)).toContain(advice));

test.each([
  "init: (id) => id === '1'",
  'init: (id) => Number(id) === 1 || id.length === 1',
  'init: (id, row) => row.id === 1 || row.clusterId === 7',
  'init: (id) => id == 1 // id === 1',
])('%j gets none', (source) => expect(warningAboutWrittenIds(source, texts)).toBeUndefined());

test('a run passes the warning on', async () => {
  const script = file('first.ts', 'export default (graph) => graph.mapVertices((id) => id === 1);');
  const { stderr } = await superstep(['run', script, file('texts.csv', 'from,to\n1,x\n')]);
  expect(stderr).toMatch(/warning: .*ids are text.*Write '1'/);
});
