import { expect, test } from 'vitest';
import { joinSlices, postInSlices } from './slices.ts';

test('long columns cross in several messages and arrive whole', async () => {
  const column = Array.from({ length: 50_000 }, (_, row) => `row ${row}`);
  const value = { ids: column, fields: [{ values: column.toReversed() }], src: Int32Array.of(1), id: 2n };
  const [messages, joined]: unknown[][] = [[], []];
  const listener = joinSlices((whole) => joined.push(whole));
  const postMessage = (message: never) => {
    messages.push(message);
    listener({ data: structuredClone(message) });
  };
  await postInSlices({ postMessage }, value);
  expect(messages).toHaveLength(8);
  expect(joined).toEqual([value]);
});
