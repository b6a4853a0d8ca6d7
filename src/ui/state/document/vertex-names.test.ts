import { expect, test } from 'vitest';
import { nameOf } from './vertex-names.ts';

const graphOf = (ids, columns) => ({
  ids,
  src: new Int32Array(),
  dst: new Int32Array(),
  directed: true,
  vertexFields: Object.entries(columns).map(([name, cell]) => ({ name, values: [cell as string] })),
  edgeFields: [],
});

test('a code names a numbered vertex, unless it has a name, and never one whose id is a word', () => {
  expect(nameOf(graphOf(Float64Array.of(1), { code: 'ATL' }), 1)).toBe('ATL');
  expect(nameOf(graphOf(Float64Array.of(1), { code: 'ATL', Name: 'Atlanta' }), 1)).toBe('Atlanta');
  expect(nameOf(graphOf(['ann'], { title: 'Dr' }), 'ann')).toBe('ann');
  expect(nameOf(graphOf(Float64Array.of(1), { name: null }), 1)).toBe('1');
});
