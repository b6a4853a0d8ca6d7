import { expect, test } from 'vitest';
import { Random } from '../runtime/random.ts';
import { arenaFor } from '../wasm/engine-arena.ts';
import { sortEdges } from './sort-edges.ts';

test.each([
  [0, 1],
  [7, 1],
  [50, 3],
  [300, 2 ** 30],
  [40_000, 5],
  [40_000, 4097],
  [100_000, 3_000_000],
])('%i edges among %i vertices are sorted as a stable sort by comparison sorts them', (count, numVertices) => {
  const random = new Random(count);
  const draw = () => Int32Array.from({ length: count }, () => Math.floor(numVertices * random.next() ** 3));
  const [src, dst] = [draw(), draw()];
  const order = Int32Array.from([...src.keys()].sort((a, b) => src[a] - src[b] || dst[a] - dst[b]));
  for (const needsOrder of [true, false]) {
    const arena = arenaFor(count);
    const sorted = sortEdges({ src: arena.copy(src), dst: arena.copy(dst) }, numVertices, needsOrder, arena);
    expect(sorted.src.join()).toBe(order.map((edge) => src[edge]).join());
    expect(sorted.dst.join()).toBe(order.map((edge) => dst[edge]).join());
    expect(sorted.order?.join()).toBe(needsOrder ? order.join() : undefined);
  }
});
