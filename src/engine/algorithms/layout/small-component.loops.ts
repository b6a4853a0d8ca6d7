// The compiled loop of `small-component.ts`.
import type { int } from '../../wasm/dialect.ts';
import { nextNoise, signedNoise } from './noise.loops.ts';

/**
 * Goes through all pairs again and again, and moves each pair towards its distance in `hops`, a square table of hops plus
 * 1. At first a pair goes all the way. Then the steps shrink, soonest for distant pairs. Returns the remaining stress.
 */
export function fitAllPairs(
  hops: Int32Array,
  count: int,
  rounds: int,
  cooling: number,
  seed: int,
  points: Float32Array,
): number {
  let state = seed;
  for (let i = 0; i < 2 * count; i++) {
    state = nextNoise(state);
    points[i] = signedNoise(state);
  }
  let rate: number = count;
  let stress: number = 0;
  for (let round = 0; round < rounds; round++) {
    stress = 0;
    state = nextNoise(state);
    const shift = (state >>> 1) % count;
    // Starting each round at another vertex and another gap keeps the order of the pairs from shaping the picture.
    for (let i = 0; i < count; i++) {
      const gap = (i + shift) % count;
      for (let a = 0; a + gap < count && gap > 0; a++) {
        const b = a + gap;
        const wanted: number = hops[a * count + b] - 1;
        const dx = points[2 * a] - points[2 * b];
        const dy = points[2 * a + 1] - points[2 * b + 1];
        const actual = Math.sqrt(dx * dx + dy * dy + 1e-9);
        const move = (Math.min(1, rate / (wanted * wanted)) * (wanted - actual)) / (2 * actual);
        points[2 * a] += move * dx;
        points[2 * a + 1] += move * dy;
        points[2 * b] -= move * dx;
        points[2 * b + 1] -= move * dy;
        stress += ((wanted - actual) * (wanted - actual)) / (wanted * wanted);
      }
    }
    rate *= cooling;
  }
  return stress;
}
