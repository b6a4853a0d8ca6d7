import { lend } from '../runtime/exchange.ts';
import type { EngineArena } from '../wasm/engine-arena.ts';
import type { ShuffleBlock } from './shuffle-block.ts';

/** Room for one partition's blocks of numbers to all receivers, which a compiled loop fills in one go. */
export class NumberBlocks {
  private readonly starts: Int32Array;
  private readonly next: Int32Array;
  private readonly addresses: Int32Array;
  private readonly numbers: Float64Array;

  /** `sizes` has the most entries that each receiver can get, and is overwritten. */
  constructor(sizes: Int32Array, arena: EngineArena) {
    for (let receiver = 0; receiver < sizes.length; receiver++) sizes[receiver]++;
    const total = arena.loops.sizesToStarts(sizes, sizes.length);
    this.starts = sizes;
    this.next = arena.ints(sizes.length);
    this.addresses = arena.ints(total);
    this.numbers = arena.numbers(total);
  }

  /** The blocks are valid until the next call. */
  fill(pack: (next: Int32Array, addresses: Int32Array, numbers: Float64Array) => void): (ShuffleBlock | undefined)[] {
    const { starts, next, addresses, numbers } = this;
    next.set(starts);
    pack(next, addresses, numbers);
    return Array.from(next, (end, receiver) => {
      const start = starts[receiver];
      if (end === start) return undefined;
      return { addresses: lend(addresses.subarray(start, end)), values: lend(numbers.subarray(start, end)) };
    });
  }
}
