import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Random } from '../../../engine/runtime/random.ts';
import { arenaLimits } from '../../../engine/wasm/arenas.ts';
import { memoryFile, outcomeOf, read, withThreads } from '../../testing/files.ts';
import { blobFile } from '../input-files.ts';
import { readGraph } from '../read-graph.ts';
import type { ReadOptions } from '../read-options.ts';
import { EdgeScanner } from './edge-scanner.ts';

// Even the smallest file then goes through WebAssembly.
beforeEach(() => void Object.assign(arenaLimits, { fromItems: 0 }));

afterEach(() => vi.restoreAllMocks());

const mostly = (usual, ...odd) =>
  fc.oneof({ arbitrary: usual, weight: 25 }, { arbitrary: fc.constantFrom(...odd), weight: 1 });

const linesScanned = (scan) => scan.mock.results.reduce((lines, { value }) => lines + value.lines, 0);

/** What is read with the scanner, and what is read without it. */
async function bothWays(content: Uint8Array, options: ReadOptions, chunkSize?: number) {
  const outcome = () => outcomeOf(memoryFile(content, 'edges.txt', chunkSize), options);
  const scan = vi.spyOn(EdgeScanner.prototype, 'scan');
  const fast = await outcome();
  const scanned = linesScanned(scan);
  scan.mockImplementation((_, start) => ({ end: start, lines: 0 }));
  const general = await outcome();
  scan.mockRestore();
  return { fast, general, scanned };
}

test.each([
  ['source,target,weight', '1, -5000000000,2.5e-3'],
  ['source,target', 'ann@example.org,9223372036854775807'],
  ['date,to,from,note', '2024-01-05,"Smith, J.",Zoë 😀,'],
  ['source target weight', '"New York"  Oslo  1e5 '],
])('the scanner takes every line below the header %j', async (header, line) => {
  const scan = vi.spyOn(EdgeScanner.prototype, 'scan');
  await read(`${header}\r\n${`${line}\r\n`.repeat(20_000)}`, { source: /from|source/.exec(header)?.[0] });
  expect(linesScanned(scan)).toBe(20_000);
});

/** It stands for bytes that are not UTF-8. */
const BROKEN = '\u{10fffd}';
const brokenBytes = [[0xe9], [0xc0, 0x80], [0xed, 0xa0, 0x80], [0xf4, 0x90, 0x80, 0x80], [0xe2, 0x82], [0xff]];

function encoded(text: string): Uint8Array {
  const pieces = text.split(BROKEN).map((piece) => Buffer.from(piece));
  return Buffer.concat(
    pieces.flatMap((piece, at) => (at ? [Buffer.from(brokenBytes[piece.length % 6]), piece] : [piece])),
  );
}

const oddCells = [
  ...['007', '-0', '+7', '-', '--', '1e5', '9007199254740992', '9223372036854775808', '-9223372036854775808', '2.0'],
  ...['', '""', '" a "', '"a,b;c|d"', '"a""b"', '"a\\"b"', 'a"b', '"a"b', '"a" ', '"a', '"a\nb"', '"a\tb"', 'a b'],
  ...['#', '"#"', '#a', '% a', '(3', 'rows)', '(1', '```', 'sep=', ':--', "'=1", "'a", '"\'=1"', 'NA', 'from', 'to'],
  ...['é', 'e\u0301', 'É', '\u212a', '\u00a0a', 'a\u00a0', 'a\u3000', '\u2003a', 'a\ufeff', 'a\u2028b', '—', '\uff21'],
  ...[
    'a\u0001',
    'a\u000b',
    '\u000ca',
    'a\u007f',
    `a${BROKEN}`,
    `${BROKEN}b`,
    '.5',
    '5.',
    '1e',
    '1-2',
    '0,5',
    'TRUE',
    'Infinity',
  ],
];
const fractions = fc.oneof(
  fc.nat(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.double({ min: -1, max: 1, noNaN: true }),
);
const idKinds = [
  fc.oneof(fc.nat(50), fc.nat(), fc.maxSafeInteger()),
  fc.oneof(fc.nat(9), fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
  fc.stringMatching(/^[abA]{1,2}(@example\.org)?$/),
  fc.constantFrom('"Zoë"', 'Zoe\u0308', 'zoë', '北京', '"😀"', '\ufb01', '7', 'K'),
];
const otherKinds = [
  fractions,
  fc.nat(3),
  fc.constantFrom('2024-01-05', '"x y"', ''),
  fc.constantFrom('true', 'False'),
  fc.constantFrom('"1,5"', '2'),
];

const tables = fc
  .record({
    id: fc.constantFrom(...idKinds),
    others: fc.array(fc.constantFrom(...otherKinds), { maxLength: 2 }),
    isWeighted: fc.boolean(),
    isReversed: fc.boolean(),
    hasHeader: fc.boolean(),
    separator: fc.constantFrom(' ', '\t', ',', ';', '|'),
    mark: fc.constantFrom('', '', '\ufeff'),
  })
  .chain(({ id, others, isWeighted, isReversed, hasHeader, separator, mark }) => {
    const columns = [
      ['from', id],
      ['to', id],
      ...(isWeighted ? [['weight', fractions]] : []),
      ...others.map((kind, at) => [`more${at}`, kind]),
    ];
    if (isReversed && hasHeader) columns.reverse();
    const header = `${columns.map(([name]) => name).join(separator)}\n`;
    const pad = mostly(fc.constant(''), ' ', '\t', '  ');
    const cells = fc.tuple(...columns.map(([, kind]) => fc.tuple(pad, mostly(kind, ...oddCells), pad)));
    const end = mostly(
      fc.constantFrom('\n', '\r\n'),
      '\r',
      '\r\r\n',
      '\n\n',
      '\n# c\n',
      ' 9\n',
      `${separator}\n`,
      `\n${header}`,
      '',
    );
    const line = fc
      .tuple(cells, end)
      .map(([row, lineEnd]) => row.map((cell) => cell.join('')).join(separator) + lineEnd);
    return fc
      .array(line, { maxLength: 30, size: 'max' })
      .map((lines) => ({ top: mark + (hasHeader ? header : ''), body: lines.join('') }));
  });
const settings = fc.record({
  skipBadLines: fc.constantFrom(true, true, false),
  missing: fc.constantFrom(undefined, undefined, 'NA'),
  twoMode: fc.constantFrom(undefined, undefined, true),
  joinSimilarIds: fc.constantFrom(false, false, true),
});

describe.each([
  ['WebAssembly', 0],
  ['JavaScript', Infinity],
])('with its loops as %s', (_, fromItems) => {
  beforeEach(() => void Object.assign(arenaLimits, { fromItems }));

  test('the scanner and the general reader give the same graph, notes and errors', async () => {
    let allScanned = 0;
    await fc.assert(
      fc.asyncProperty(
        tables,
        settings,
        fc.integer({ min: 1, max: 200 }),
        async ({ top, body }, options, chunkSize) => {
          const { fast, general, scanned } = await bothWays(encoded(top + body), options, chunkSize);
          expect(fast).toEqual(general);
          allScanned += scanned;
        },
      ),
      { seed: 3, numRuns: 300 },
    );
    expect(allScanned).toBeGreaterThan(700);
  }, 120_000);

  test('they also agree where lines of every kind cross the borders of blocks', async () => {
    await fc.assert(
      fc.asyncProperty(tables, async ({ top, body }) => {
        fc.pre(body.length > 200);
        const { fast, general } = await bothWays(encoded(top + body.repeat(600_000 / body.length)), {
          skipBadLines: true,
        });
        expect(isDeepStrictEqual(fast, general)).toBe(true);
      }),
      { seed: 5, numRuns: 3, endOnFailure: true },
    );
  }, 120_000);
});

test('a file that is shared out among threads gives what it gives on one', async () => {
  arenaLimits.fromItems = Infinity;
  let sharedEnds = 0;
  const onShare = (share) => {
    sharedEnds += share?.ends[0]?.length ?? 0;
  };
  await fc.assert(
    fc.asyncProperty(tables, settings, fc.integer({ min: 1, max: 7 }), async ({ top, body }, options, count) => {
      const content = encoded(top + body);
      const shared = await outcomeOf(withThreads(content, 'edges.txt', count, onShare), options);
      expect(shared).toEqual(await outcomeOf(memoryFile(content, 'edges.txt'), options));
    }),
    { seed: 8, numRuns: 400 },
  );
  expect(sharedEnds).toBeGreaterThan(400);
}, 120_000);

test('a share that starts inside a quoted cell is left out', async () => {
  const content = Buffer.from(`from,to,note\na,b,"${'c,d,e\n'.repeat(50)}"\nf,g,h\n`);
  const onShare = vi.fn();
  const { graph } = await readGraph(withThreads(content, 'edges.csv', 1, onShare));
  expect(onShare.mock.calls[0][0].ends[0].length).toBeGreaterThan(0);
  expect(graph.ids).toEqual(['a', 'b', 'f', 'g']);
});

test('weights are rounded exactly as Number rounds them', async () => {
  const decimal = fc.stringMatching(/^-?[0-9]{1,18}(\.[0-9]{1,24})?(e-?[0-9]{1,2})?$/);
  await fc.assert(
    fc.asyncProperty(fc.array(decimal, { minLength: 50 }), async (weights) => {
      const { edgeFields } = await read(weights.map((weight) => `1 2 ${weight}\n`).join(''));
      expect(edgeFields.weight).toEqual(weights.map(Number));
    }),
    { seed: 4 },
  );
});

test('so are the 17 digits that Python writes, and numbers at or beside a tie between two doubles', async () => {
  const random = new Random(7);
  const weights = Array.from({ length: 60_000 }, (_, at) => {
    const value = random.next() * 10 ** (random.below(20) - 5);
    if (at % 3 < 2) return value.toPrecision(16 + random.below(4));
    // From 2^49 on doubles are eighths, so an odd number of sixteenths is a tie.
    return `${2 ** 49 + random.below(2 ** 30)}.${String(625 * (1 + 2 * random.below(8)) + random.below(3) - 1).padStart(4, '0')}`;
  });
  const { edgeFields } = await read(weights.map((weight) => `1 2 ${weight}\n`).join(''));
  expect(edgeFields.weight).toEqual(weights.map(Number));
});

test.each(['\n', '\r\n'])('reads ids of every length across blocks, with the line end %j', async (lineEnd) => {
  const idOf = (n) => Number(String((n * 2654435761) % 9_999_999_967).slice(0, 1 + (n % 10)));
  const edges = Array.from({ length: 60_000 }, (_, i) => [idOf(i), idOf(Math.floor(i / 10))]);
  const { graph } = await readGraph(blobFile(new Blob(edges.map((edge) => edge.join('\t') + lineEnd)), 'edges.txt'));
  expect(Array.from(graph.src, (src, edge) => [graph.ids[src], graph.ids[graph.dst[edge]]])).toEqual(edges);
});
