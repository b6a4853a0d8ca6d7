import type { int } from '../../wasm/dialect.ts';

/** One step of Marsaglia's xorshift generator, which needs no multiplication and so is the same in both languages. */
export function nextNoise(state: int): int {
  let bits = state ^ (state << 13);
  bits ^= bits >>> 17;
  return bits ^ (bits << 5);
}

/** A state of that generator as a number from -1 to 1. */
export function signedNoise(state: int): number {
  const whole: number = state;
  return whole / 2147483648;
}

/** Puts each point at a random place in a disc around its centre, whose radius is `scale` times √(mass - 1). */
export function scatterAround(
  centers: Float32Array,
  mass: Float32Array,
  scale: number,
  centerOf: Int32Array,
  count: int,
  seed: int,
  points: Float32Array,
): void {
  let state = seed;
  for (let i = 0; i < count; i++) {
    let x: number = 1;
    let y: number = 1;
    while (x * x + y * y > 1) {
      state = nextNoise(state);
      x = signedNoise(state);
      state = nextNoise(state);
      y = signedNoise(state);
    }
    const center = centerOf[i];
    const radius = scale * Math.sqrt(mass[center] - 1);
    points[2 * i] = centers[2 * center] + x * radius;
    points[2 * i + 1] = centers[2 * center + 1] + y * radius;
  }
}
