import type { Random } from '../../runtime/random.ts';

/** A start for `nextNoise`, which must not be 0. */
export function noiseSeed(random: Random): number {
  return 1 + random.below(2 ** 31 - 1);
}
