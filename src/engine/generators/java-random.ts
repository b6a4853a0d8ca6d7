/** `java.util.Random`, as its specification defines it, so that a seed gives the graph that it gives in Spark. */
export class JavaRandom {
  // The 48-bit state, in halves that multiply exactly as doubles.
  private high: number;
  private low: number;
  private spareGaussian?: number;

  constructor(seed: number) {
    const state = BigInt.asUintN(48, BigInt(seed) ^ 0x5deece66dn);
    this.high = Number(state >> 24n);
    this.low = Number(state & 0xffffffn);
  }

  nextInt(bound?: number): number {
    if (bound === undefined) return this.next(32) | 0;
    if ((bound & (bound - 1)) === 0) return Math.floor(this.next(31) / (2 ** 31 / bound));
    for (;;) {
      const bits = this.next(31);
      if (bits - (bits % bound) + bound - 1 < 2 ** 31) return bits % bound;
    }
  }

  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * scale;
      return x * scale;
    }
  }

  private nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  private next(bits: number): number {
    const low = this.low * 0xece66d + 0xb;
    const high = this.high * 0xece66d + this.low * 0x5de + Math.floor(low / 2 ** 24);
    this.low = low & 0xffffff;
    this.high = high & 0xffffff;
    return Math.floor((this.high * 2 ** 24 + this.low) / 2 ** (48 - bits));
  }
}
