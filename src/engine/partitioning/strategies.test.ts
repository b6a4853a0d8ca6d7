import { expect, it } from 'vitest';
import { Graph } from '../api.ts';
import { mixedRemainders } from './grids.ts';
import { pairHash, scalaLongHash } from './hashes.ts';

function partitionOf(src, dst, strategy, count) {
  const placed = Graph.fromEdgeTuples([[src, dst]]).partitionBy(strategy, count);
  return placed.mapEdgesPerPartition((partition, edges) => edges.map(() => partition)).edges.first().attr;
}

// The formulas evaluated on the JVM with Scala 2.13.
it.each([
  [1, 2, 1316541600, [4, 5, 5, 5]],
  [-1, 5, -1434064570, [4, 5, 5, 5]],
  [4294967296, 7, 776477893, [0, 1, 3, 4]],
])('places (%i, %i) as Spark does', (src, dst, hash, expected) => {
  for (const [a, b] of [
    [src, dst],
    [BigInt(src), BigInt(dst)],
  ]) {
    expect(pairHash(scalaLongHash(a), scalaLongHash(b))).toBe(hash);
    expect(
      [9, 7].flatMap((count) => ['EdgePartition1D', 'EdgePartition2D'].map((name) => partitionOf(a, b, name, count))),
    ).toEqual(expected);
    expect(partitionOf(a, b, 'RandomVertexCut', 13)).toBe(Math.abs(hash) % 13);
    if (a < b) expect(partitionOf(b, a, 'CanonicalRandomVertexCut', 13)).toBe(Math.abs(hash) % 13);
  }
});

/** Scala's `math.abs(id * mixingPrime) % modulus`, word for word. */
function mixedInBigints(id: bigint, modulus: number): number {
  const product = BigInt.asIntN(64, id * 1125899906842597n);
  return Number((product < 0n ? BigInt.asIntN(64, -product) : product) % BigInt(modulus));
}

it('mixes an id of any size as 64-bit arithmetic does', () => {
  const spread = Array.from(
    { length: 3000 },
    (_, i) => BigInt.asIntN(64, BigInt(i) * 0x9e3779b97f4a7c15n) >> BigInt(i % 40),
  );
  const ids = [-(2n ** 63n), -(2n ** 32n), -1n, 2n ** 32n, 3n << 45n, 2n ** 63n - 1n, ...spread];
  const safe = ids.filter((id) => Number.isSafeInteger(Number(id)));
  for (const modulus of [1, 2, 3, 7, 30, 1023]) {
    const expected = (some: bigint[]) => some.map((id) => mixedInBigints(id, modulus));
    expect([...mixedRemainders(BigInt64Array.from(ids), modulus)]).toEqual(expected(ids));
    expect([...mixedRemainders(Float64Array.from(safe, Number), modulus)]).toEqual(expected(safe));
  }
});

it('mixes a small id as it mixes the same id in 64 bits', () => {
  const ids = [
    0,
    1,
    8191,
    8192,
    8193,
    16383,
    16384,
    24576,
    2 ** 31 - 1,
    ...Array.from({ length: 3000 }, (_, i) => (i * 2654435761) % 2 ** 31),
  ].sort((a, b) => a - b);
  for (const modulus of [1, 2, 3, 7, 30, 1023]) {
    expect([...mixedRemainders(Float64Array.from(ids), modulus)]).toEqual(
      ids.map((id) => mixedInBigints(BigInt(id), modulus)),
    );
  }
});

it('places the id that has no absolute value', () => {
  expect(['EdgePartition1D', 'EdgePartition2D'].map((name) => partitionOf(-(2n ** 63n), 1n, name, 9))).toEqual([1, 4]);
});

it('takes a custom strategy’s answer modulo the count, and refuses a fraction', () => {
  expect(partitionOf(3, 10, (src, dst) => src - dst, 5)).toBe(3);
  expect(() => partitionOf(3, 10, (src) => src / 2, 5)).toThrow('on edge 3 → 10: it returned 1.5');
});
