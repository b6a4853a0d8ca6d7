// What the colours and sizes of a whole graph mean, worked out from the codes of its vertices.
import { AMOUNT, amountOf, groupOf, KIND_BITS, LABEL } from '../../../engine/trace/codes.ts';
import { groupColours } from '../../kit/palette.ts';

export interface RampScale {
  readonly kind: 'ramp';
  readonly min: number;
  readonly max: number;
  readonly median: number;
  /** Set for a heavy tail: the scale is linear up to about this far above `min`, and logarithmic from there. */
  readonly knee?: number;
  readonly isDistance: boolean;
  readonly hasInfinite: boolean;
}

export interface Group {
  readonly code: number;
  readonly size: number;
  /** Its best-connected member. */
  readonly central: number;
}

export interface GroupScale {
  readonly kind: 'groups';
  /** The largest, which have colours of their own, from the largest down. */
  readonly groups: readonly Group[];
  readonly count: number;
}

export type CodeScale = RampScale | GroupScale;

const sampleSize = 4000;
/** A tail is heavy where the range is this many times the distance from the least value to the median. */
const heavyTail = 16;

function rampScale(steps: readonly Uint32Array[], isDistance: boolean): RampScale {
  let [min, max, hasInfinite] = [Infinity, -Infinity, false];
  let finite: number[] = [];
  for (const codes of steps) {
    const stride = Math.ceil(codes.length / sampleSize);
    const sample: number[] = [];
    for (let vertex = 0, count = 0; vertex < codes.length; vertex++) {
      const amount = amountOf(codes[vertex]);
      if (Number.isFinite(amount)) {
        if (amount < min) min = amount;
        if (amount > max) max = amount;
        if (count++ % stride === 0) sample.push(amount);
      } else if (!Number.isNaN(amount)) hasInfinite = true;
    }
    if (sample.length > 0) finite = sample;
  }
  if (min > max) return { kind: 'ramp', min: 0, max: 0, median: 0, isDistance, hasInfinite };
  finite.sort((a, b) => a - b);
  const median = finite[finite.length >> 1];
  // Where most vertices have the least value, the median of the others says how the rest are spread.
  const above = finite.filter((amount) => amount > min);
  const typical = (median > min ? median : (above[above.length >> 1] ?? max)) - min;
  const knee = !isDistance && max - min > heavyTail * typical ? typical : undefined;
  return { kind: 'ramp', min, max, median, knee, isDistance, hasInfinite };
}

function groupScale(codes: Uint32Array, degrees: Int32Array): GroupScale {
  const sorted = new Int32Array(codes.length);
  for (let vertex = 0; vertex < codes.length; vertex++) sorted[vertex] = groupOf(codes[vertex]);
  sorted.sort();
  const largest: { code: number; size: number; central: number }[] = [];
  let count = 0;
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (end < sorted.length && sorted[end] === sorted[start]) end++;
    if ((sorted[start] & KIND_BITS) < AMOUNT) continue;
    count++;
    const size = end - start;
    if (largest.length === groupColours.length && size <= largest[largest.length - 1].size) continue;
    largest.push({ code: sorted[start], size, central: -1 });
    largest.sort((a, b) => b.size - a.size).splice(groupColours.length);
  }
  const byCode = new Map(largest.map((group) => [group.code, group]));
  for (let vertex = 0; vertex < codes.length; vertex++) {
    const group = byCode.get(groupOf(codes[vertex]));
    if (group && (group.central < 0 || degrees[vertex] > degrees[group.central])) group.central = vertex;
  }
  return { kind: 'groups', groups: largest, count };
}

/** One scale for all of `steps`, so that a colour means the same throughout. Groups are those of the last. */
export function scaleOfCodes(steps: readonly Uint32Array[], isDistance: boolean, degrees: Int32Array): CodeScale {
  const last = steps[steps.length - 1];
  const has = (kind: number): boolean => last.some((code) => (code & KIND_BITS) === kind);
  return has(AMOUNT) || !has(LABEL) ? rampScale(steps, isDistance) : groupScale(last, degrees);
}

/** Where on the scale an amount is, from 0 to 1. One from another step may lie outside, and gets the nearer end. */
export function fractionOn({ min, max, knee }: RampScale): (amount: number) => number {
  if (max === min) return () => 0.5;
  if (knee === undefined) return (amount) => Math.min(1, Math.max(0, (amount - min) / (max - min)));
  const whole = Math.log(1 + (max - min) / knee);
  return (amount) => Math.min(1, Math.log(1 + Math.max(0, amount - min) / knee) / whole);
}
