import { expect, test } from 'vitest';
import { packGraph, unpackGraph } from './packed-graph.ts';

test('a graph arrives with every string as it was', () => {
  const ids = Array.from(
    { length: 20_000 },
    (_, i) => ['', '\ud83d', '\ude00', 'é\u0000'][i % 4].repeat(i % 3) + (i % 5 || ''),
  );
  const vertexFields = [{ name: 'mixed', values: ids.map((id, i) => (i < 19_999 ? id : null)) }];
  const edgeFields = [
    { name: 'long', values: ['a', 'b'.repeat(70_000)] },
    { name: 'weight', values: Float64Array.of(1, 2) },
  ];
  const graph = { ids, src: Int32Array.of(0, 1), dst: Int32Array.of(1, 2), directed: true, vertexFields, edgeFields };
  expect(unpackGraph(structuredClone(packGraph(graph)))).toEqual(graph);
});
