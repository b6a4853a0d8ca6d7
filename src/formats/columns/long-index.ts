import { arenaFor, type FormatsArena } from '../loops/formats-arena.ts';
import { numberLongs } from '../loops/long-index.ts';

/** The slots of this many keys stay in the cache while they are added. */
const KEYS_AT_ONCE = 1024;

const oneLong = new BigInt64Array(1);
const [oneHalves, oneHome, oneNumber] = [new Int32Array(oneLong.buffer), new Int32Array(1), new Int32Array(1)];

/** Numbers distinct integers of 64 bits in order of first sight. Many at once are given as low and high halves. */
export class LongIndex {
  size = 0;
  private arena: FormatsArena = arenaFor(0);
  private numSlots = 1;
  private slots: Int32Array = new Int32Array(3);
  private halves: Int32Array = new Int32Array(0);

  keys(): BigInt64Array {
    return new BigInt64Array(this.halves.slice(0, 2 * this.size).buffer);
  }

  /** Writes each key's number to `numbers`, if that is given. */
  addAll(halves: Int32Array, numbers?: Int32Array): void {
    for (let first = 0; 2 * first < halves.length; first += KEYS_AT_ONCE) {
      const some = halves.subarray(2 * first, 2 * (first + KEYS_AT_ONCE));
      const count = some.length / 2;
      this.reserve(count);
      const { arena, slots, numSlots } = this;
      arena.briefly(() => {
        const found = arena.ints(count);
        this.size = arena.loops.numberLongs(
          slots,
          numSlots - 1,
          this.halves,
          this.size,
          1,
          some,
          count,
          arena.ints(count),
          found,
        );
        numbers?.set(found, first);
      });
    }
  }

  add(key: bigint): number {
    this.reserve(1);
    return this.numberOf(key, 1);
  }

  has(key: bigint): boolean {
    return this.numberOf(key, 0) >= 0;
  }

  private numberOf(key: bigint, adds: 0 | 1): number {
    oneLong[0] = key;
    this.size = numberLongs(
      this.slots,
      this.numSlots - 1,
      this.halves,
      this.size,
      adds,
      oneHalves,
      1,
      oneHome,
      oneNumber,
    );
    return oneNumber[0];
  }

  /** An arena frees nothing, so the index moves to a new one when it has to grow. */
  private reserve(numKeys: number): void {
    if (2 * (this.size + numKeys) <= this.numSlots) return;
    const old = this.halves.subarray(0, 2 * this.size);
    const needed = 2 ** Math.ceil(Math.log2(2 * (this.size + numKeys)));
    // A table for whole batches is large enough to be compiled, however few distinct keys they have.
    this.numSlots = numKeys === KEYS_AT_ONCE ? Math.max(needed, 64 * KEYS_AT_ONCE) : needed;
    this.arena = arenaFor(this.numSlots);
    [this.slots, this.halves] = [this.arena.ints(3 * this.numSlots), this.arena.ints(this.numSlots)];
    this.size = 0;
    this.addAll(old);
  }
}
