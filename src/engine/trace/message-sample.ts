/** An even sample of one partition's messages in one step: every message, or every second, or every fourth, and so on. */
export class MessageSample {
  /** Pairs of dense ids: the sender and the target. */
  private readonly ends: number[] = [];
  private readonly capacity: number;
  private stride = 1;
  private seen = 0;

  constructor(capacity: number) {
    this.capacity = 2 * Math.ceil(capacity / 2);
  }

  add(from: number, to: number): void {
    if ((this.seen++ & (this.stride - 1)) !== 0) return;
    const { ends, capacity } = this;
    if (ends.length === 2 * capacity) {
      // Full: every second message goes, and from now on half as many are taken.
      for (let kept = 0; kept < capacity / 2; kept++) {
        ends[2 * kept] = ends[4 * kept];
        ends[2 * kept + 1] = ends[4 * kept + 1];
      }
      ends.length = capacity;
      this.stride *= 2;
    }
    ends.push(from, to);
  }

  pairs(): Int32Array {
    return Int32Array.from(this.ends);
  }
}
