import { expect, test } from 'vitest';
import { fromPieces, postInPieces } from './pieces.ts';

test('long lists arrive whole, in several messages', async () => {
  const names = Array.from({ length: 45_001 }, (_, place) => (place % 7 ? `v${place}` : null));
  const value = {
    ids: names,
    fields: [{ name: 'a', values: names.toReversed() }],
    rest: new Map([[1, 2n]]),
    src: Int32Array.of(1),
  };
  const arrived = [];
  const listener = fromPieces((whole) => arrived.push(whole));
  let messages = 0;
  await postInPieces(value, (piece) => {
    messages++;
    listener({ data: structuredClone(piece) });
  });
  expect(arrived).toEqual([value]);
  expect(messages).toBe(7);
});
