import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { arenaLimits } from '../../../engine/wasm/arenas.ts';
import { read } from '../../testing/files.ts';
import { blobFile } from '../input-files.ts';
import { readGraph } from '../read-graph.ts';
import { EdgeScanner } from './edge-scanner.ts';

// Even the smallest file then goes through WebAssembly.
arenaLimits.fromItems = 0;

afterEach(() => vi.restoreAllMocks());

const mostly = (usual, ...odd) =>
  fc.oneof({ arbitrary: usual, weight: 25 }, { arbitrary: fc.constantFrom(...odd), weight: 1 });

test('the scanner takes every plain line below a header', async () => {
  const scan = vi.spyOn(EdgeScanner.prototype, 'scan');
  await read(`source,target,weight\r\n${'1, -5000000000,2.5e-3\r\n'.repeat(20_000)}`);
  expect(scan.mock.results.reduce((lines, { value }) => lines + value.lines, 0)).toBe(20_000);
});

test('the scanner and the general reader give the same graph, notes and errors', async () => {
  const id = mostly(
    fc.oneof(fc.nat(50), fc.nat(), fc.maxSafeInteger()),
    '007',
    '-0',
    '+7',
    '-',
    '1e5',
    '9007199254740992',
    '"4"',
    'é',
    '',
  );
  const weight = mostly(
    fc.oneof(fc.nat(), fc.double({ noNaN: true, noDefaultInfinity: true })),
    '',
    '.5',
    '5.',
    '1e',
    '1e+',
    '-0',
    '1-2',
    '0,5',
    'x',
  );
  const pad = mostly(fc.constant(''), ' ', '\t', '  ');
  const end = mostly(fc.constantFrom('\n', '\r\n'), '\r', '\r\r\n', '\n\n', '\n# c\n', ' 9\n', ',\n');
  const line = fc.tuple(fc.array(fc.tuple(pad, pad), { minLength: 3, maxLength: 3 }), id, id, weight, end);
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { maxLength: 8 }),
      fc.constantFrom(' ', '\t', ',', ';'),
      fc.constantFrom(2, 3),
      fc.boolean(),
      async (lines, separator, width, header) => {
        const body = lines.map(
          ([pads, source, target, cost, lineEnd]) =>
            [source, target, cost]
              .slice(0, width)
              .map((cell, i) => pads[i][0] + cell + pads[i][1])
              .join(separator) + lineEnd,
        );
        const content = (header ? `${['from', 'to', 'weight'].slice(0, width).join(separator)}\n` : '') + body.join('');
        const outcome = () => read(content).catch((error) => error.message);
        const fast = await outcome();
        vi.spyOn(EdgeScanner.prototype, 'scan').mockImplementation((_, start) => ({ end: start, lines: 0 }));
        const general = await outcome();
        vi.restoreAllMocks();
        expect(fast).toEqual(general);
      },
    ),
    { seed: 3, numRuns: 1000 },
  );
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

test.each(['\n', '\r\n'])('reads ids of every length across blocks, with the line end %j', async (lineEnd) => {
  const idOf = (n) => Number(String((n * 2654435761) % 9_999_999_967).slice(0, 1 + (n % 10)));
  const edges = Array.from({ length: 60_000 }, (_, i) => [idOf(i), idOf(Math.floor(i / 10))]);
  const { graph } = await readGraph(blobFile(new Blob(edges.map((edge) => edge.join('\t') + lineEnd)), 'edges.txt'));
  expect(Array.from(graph.src, (src, edge) => [graph.ids[src], graph.ids[graph.dst[edge]]])).toEqual(edges);
});
