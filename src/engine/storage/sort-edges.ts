import type { EngineArena } from '../wasm/engine-arena.ts';
import { upTo } from './int-arrays.ts';

/** Edges as two columns of vertices. */
export interface Ends {
  readonly src: Int32Array;
  readonly dst: Int32Array;
}

/** With more buckets than this many bits give, a pass would write to more places than the cache has lines for. */
const mostDigitBits = 11;
/** A run of about 2 to this power edges stays in the cache while it is sorted. */
const runBits = 12;

const bitsOf = (count: number): number => 32 - Math.clz32(count);

/**
 * A stable radix sort by source and then destination. One pass splits the edges into runs by the highest bits of their
 * sources, and each run is then sorted from its lowest digit up. It overwrites the given arrays, which must be the
 * arena's own. `order` says where each edge stood.
 */
export function sortEdges(
  { src, dst }: Ends,
  numVertices: number,
  needsOrder: boolean,
  arena: EngineArena,
): Ends & { readonly order?: Int32Array } {
  const count = src.length;
  const keyBits = bitsOf(Math.max(1, numVertices - 1));
  const topBits = Math.max(0, Math.min(keyBits, mostDigitBits - 1, bitsOf(count) - runBits));
  const widest = Math.max(4, Math.min(mostDigitBits, bitsOf(count)));
  const digitsOf = (bySource: boolean, bits: number): { bySource: boolean; shift: number; width: number }[] => {
    const length = Math.ceil(bits / widest);
    const width = Math.ceil(bits / length);
    return Array.from({ length }, (_, digit) => ({ bySource, shift: digit * width, width }));
  };
  const digits = [...digitsOf(false, keyBits), ...digitsOf(true, keyBits - topBits)];
  const numOrdered = needsOrder ? count : 0;
  const sides = [
    { src, dst, order: upTo(numOrdered, arena) },
    { src: arena.ints(count), dst: arena.ints(count), order: arena.ints(numOrdered) },
  ];
  const next = arena.ints(2 ** widest);
  const pass = (side: number, start: number, end: number, { bySource, shift, width }: (typeof digits)[0]): void => {
    const [from, to] = [sides[side % 2], sides[1 - (side % 2)]];
    const [key, other] = bySource ? (['src', 'dst'] as const) : (['dst', 'src'] as const);
    arena.loops.sortByDigit(
      from[key],
      from[other],
      from.order,
      numOrdered,
      start,
      end,
      shift,
      2 ** width,
      next,
      to[key],
      to[other],
      to.order,
    );
  };

  pass(0, 0, count, { bySource: true, shift: keyBits - topBits, width: topBits });
  let start = 0;
  for (const end of next.slice(0, 2 ** topBits)) {
    if (end > start) digits.forEach((digit, at) => void pass(at + 1, start, end, digit));
    start = end;
  }
  const sorted = sides[(digits.length + 1) % 2];
  return needsOrder ? sorted : { src: sorted.src, dst: sorted.dst };
}
