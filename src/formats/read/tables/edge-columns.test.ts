import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test, vi } from 'vitest';
import { arenaLimits } from '../../../engine/wasm/arenas.ts';
import { memoryFile, outcomeOf, withThreads } from '../../testing/files.ts';
import { severalFiles } from '../input-files.ts';
import { addColumnGroup } from './edge-columns.ts';

vi.mock('./edge-columns.ts', { spy: true });

const mostly = (usual, ...odd) =>
  fc.oneof({ arbitrary: usual, weight: 40 }, { arbitrary: fc.constantFrom(...odd), weight: 1 });

const names = mostly(
  fc.constantFrom('a', 'A', ' b', '7', 'é', 'e\u0301', '😀', 'ann@example.org', '9007199254740993'),
  '',
  null,
  '\ufeffa',
  '\n',
);
const text = { type: 'STRING', value: names };
const int32 = { type: 'INT32', value: mostly(fc.oneof(fc.nat(5), fc.integer()), null) };
const int64 = {
  type: 'INT64',
  value: mostly(fc.oneof(fc.bigInt(0n, 5n), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)), null),
};
const counts = { type: 'INT64', value: mostly(fc.bigInt(-9n, 9n), null, 2n ** 53n + 1n) };
const doubles = {
  type: 'DOUBLE',
  value: mostly(fc.double({ noNaN: true, noDefaultInfinity: true }), null, -0, Number.NaN, Infinity),
};
const floats = { type: 'FLOAT', value: fc.float({ noNaN: true, noDefaultInfinity: true }) };
const times = {
  type: 'TIMESTAMP',
  value: mostly(
    fc.nat(1e5).map((hours) => new Date(hours * 36e5)),
    null,
  ),
};
const flags = { type: 'BOOLEAN', value: fc.boolean() };
const nested = { type: 'JSON', value: fc.array(fc.nat(3), { maxLength: 2 }) };

const files = fc
  .record({
    ends: fc.constantFrom([text, text], [text, text], [int32, int32], [int64, int64], [int32, int64], [text, int32]),
    weight: fc.constantFrom(undefined, doubles, floats, counts),
    others: fc.array(fc.constantFrom(text, int64, counts, doubles, times, flags, nested), { maxLength: 2 }),
    length: fc.integer({ min: 1, max: 40 }),
  })
  .chain(({ ends, weight, others, length }) => {
    const kinds = { more0: others[0], dst: ends[1], src: ends[0], weight, more1: others[1] };
    const columns = Object.entries(kinds).flatMap(([name, kind]) =>
      kind
        ? fc.record({
            name: fc.constant(name),
            type: fc.constant(kind.type),
            data: fc.array(kind.value, { minLength: length, maxLength: length }),
            encoding: fc.constantFrom(
              undefined,
              'PLAIN',
              kind === flags || kind === nested ? 'PLAIN' : 'RLE_DICTIONARY',
            ),
          })
        : [],
    );
    return fc.record({
      columnData: fc.tuple(...columns),
      rowGroupSize: fc.integer({ min: 1, max: 30 }),
      pageSize: fc.constantFrom(16, 1000),
      codec: fc.constantFrom('SNAPPY', 'UNCOMPRESSED'),
    });
  });

test.each([
  ['WebAssembly', 0],
  ['JavaScript', Infinity],
])(
  'Parquet gives the same graph, notes and errors by column as by row, with loops as %s',
  async (_, fromItems) => {
    arenaLimits.fromItems = fromItems;
    const added = vi.mocked(addColumnGroup);
    let [groupsTaken, sharesRead] = [0, 0];
    const onShare = (share) => {
      sharesRead += share?.ends.length ?? 0;
    };
    await fc.assert(
      fc.asyncProperty(fc.array(files, { minLength: 1, maxLength: 2 }), fc.boolean(), async (tables, skipBadLines) => {
        const contents = tables.map((table) => new Uint8Array(parquetWriteBuffer(table)));
        const parts = contents.map((content, at) => memoryFile(content, `t/year=${at}/part-0.parquet`));
        const outcome = () => outcomeOf(parts.length > 1 ? severalFiles('t', parts) : parts[0], { skipBadLines });
        added.mockReset();
        const byColumn = await outcome();
        groupsTaken += added.mock.settledResults.filter(({ value }) => value === true).length;
        if (parts.length === 1)
          expect(await outcomeOf(withThreads(contents[0], parts[0].name, 2, onShare), { skipBadLines })).toEqual(
            byColumn,
          );
        added.mockResolvedValue(false);
        expect(byColumn).toEqual(await outcome());
      }),
      { seed: 6, numRuns: 150 },
    );
    expect(groupsTaken).toBeGreaterThan(200);
    expect(sharesRead).toBeGreaterThan(10);
  },
  120_000,
);
