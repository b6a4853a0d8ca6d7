/** A small seeded generator (mulberry32). Its whole state is one integer, so it is cheap to keep one per partition. */
export class Random {
  state: number;

  /** Generators with one seed and different streams are unrelated. */
  constructor(seed: number, stream = 0) {
    this.state = scramble(scramble(seed | 0) + Math.imul(stream, 0x9e3779b9) + Math.floor(seed / 2 ** 32));
  }

  /** Uniform in [0, 1). */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    return (scramble(this.state) >>> 0) / 2 ** 32;
  }

  /** Uniform in 0 … bound - 1. */
  below(bound: number): number {
    return Math.floor(this.next() * bound);
  }

  /** How many arrivals with exponential gaps fall within `mean`. */
  poisson(mean: number): number {
    let count = -1;
    for (let time = 0; time < mean || count < 0; count++) time -= Math.log(1 - this.next());
    return count;
  }
}

function scramble(state: number): number {
  let bits = Math.imul(state ^ (state >>> 15), state | 1);
  bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
  return bits ^ (bits >>> 14);
}
