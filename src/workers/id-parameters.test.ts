import { expect, test } from 'vitest';
import { typedParameters } from './id-parameters.ts';

const texts = ['1.50', '7', 'true', 'x'];

test.each([
  '({ from }) => ({ init: (id) => id === from })',
  '(params) => ({ init: (v) => (params.from !== v ? 1 : 0) })',
  '({ from: first }) => ({ sendMsg: (t) => t.srcId === first })',
  '(graph, p) => { const first = p.from ?? 1; return graph.mapVertices((node) => node === first); }',
])('a parameter that is compared with an id has the kind of the ids: %s', (source) => {
  for (const id of texts) expect(typedParameters(source, { from: id }, texts)).toEqual({ from: id });
  expect(typedParameters(source, { from: '7' }, BigInt64Array.of(7n))).toEqual({ from: 7n });
});

test('a usual name is enough, but a number that happens to be an id stays a number', () => {
  const source = '(graph, { source, depth, node }) => reach(graph, source).filter(([id, d]) => d === depth + node)';
  expect(typedParameters(source, { source: '7', depth: '7', node: '7' }, texts)).toEqual({
    source: '7',
    depth: 7,
    node: 7,
  });
});
