import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../engine/runtime/random.ts';
import { read } from '../testing/files.ts';

test.each([
  ['10 9\n-3 0', [-3, 0, 9, 10]],
  ['2147483648 2147483647\n9007199254740991 -9007199254740991', [1 - 2 ** 53, 2 ** 31 - 1, 2 ** 31, 2 ** 53 - 1]],
  ['9007199254740993 9007199254740992\n1 1', [1n, 2n ** 53n, 2n ** 53n + 1n]],
  ['9223372036854775807 -9223372036854775808', [-(2n ** 63n), 2n ** 63n - 1n]],
  ['9223372036854775808 10', ['10', '9223372036854775808']],
  ['007 7\n10 9', ['007', '10', '7', '9']],
  ['0 -0\n+7 1e5\n1.0 1', ['+7', '-0', '0', '1', '1.0', '1e5']],
  ['NA __proto__\nconstructor null', ['NA', '__proto__', 'constructor', 'null']],
])('the ids of %j', async (content, ids) => {
  expect((await read(content)).ids).toEqual(ids);
});

test('a note names the id that turned numbers into text', async () => {
  expect((await read('1 2\n2 3o\n')).notes).toContain('kept as text, since "3o"');
  expect((await read('al bo\n')).notes).not.toContain('kept as text');
});

test('every edge keeps its ends, and ids are distinct and ascending', async () => {
  const small = fc.nat(100);
  const mixes = [
    [small, Number],
    [fc.nat(), Number],
    [fc.oneof(small, fc.integer(), fc.maxSafeInteger()), Number],
    [fc.oneof(small, fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })), BigInt, '9007199254740993'],
    [fc.oneof(small, fc.maxSafeInteger(), fc.stringMatching(/^[0-9a-c+.-]{1,4}$/)), String, '007'],
  ];
  for (const [id, kind, last = '1'] of mixes) {
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(id, id), { maxLength: 1500, size: 'max' }), async (pairs) => {
        const written = [[0, 1], ...pairs, [1, last]];
        const edges = written.map((pair) => pair.map((end) => kind(end)));
        const ids = [...new Set(edges.flat())].sort((a, b) => (a < b ? -1 : 1));
        const graph = await read(written.map((pair) => pair.join(' ')).join('\n'));
        expect([graph.ids, graph.edges]).toEqual([ids, edges]);
      }),
      { seed: 2, numRuns: 20 },
    );
  }
});

test('one unusual id at the end of a long file turns every id into text', async () => {
  const edges = Array.from({ length: 100_000 }, (_, i) => [String(i), String((i * 7919) % 100_003)]);
  edges.push(['007', '7']);
  expect((await read(edges.map((edge) => edge.join('\t')).join('\n'))).edges).toEqual(edges);
});

test.each([
  [300, ['a', 'b', '7', 'ß', '\ud7ff', '\ue000', '\uffff', '😀', '\u0000']],
  [30_000, ['a', 'b', '7', 'ß', '\ud7ff', '\ue000', '\uffff', '😀', '\u0000']],
  [3000, ['a', '\ud800', '\udc00', '\ufffd', '😀', '"']],
])('%i names of %j are kept apart, and sorted as JavaScript sorts them', async (count, letters) => {
  const random = new Random(count);
  const word = () => Array.from({ length: 1 + random.below(7) }, () => letters[random.below(letters.length)]).join('');
  const edges = Array.from({ length: count }, () => [word(), `https://example.org/${word()}`]);
  const graph = await read(JSON.stringify(edges.map(([source, target]) => ({ source, target }))));
  expect([graph.ids, graph.edges]).toEqual([[...new Set(edges.flat())].sort(), edges]);
});

test('of two encodings of an accent, the one that comes first names the vertex', async () => {
  const graph = await read('from,to\na,e\u0301\né,ö\no\u0308,a\n');
  expect(graph.edges).toEqual([
    ['a', 'e\u0301'],
    ['e\u0301', 'ö'],
    ['ö', 'a'],
  ]);
  expect(graph.ids).toHaveLength(3);
});
