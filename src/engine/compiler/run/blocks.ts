import { lend } from '../../runtime/exchange.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';
import { entryBytes } from '../emit/entries.ts';

/** Room for one partition's blocks to all receivers. `emit/entries.ts` has their layout. */
export class Blocks {
  /** For the routine that fills them. */
  readonly next: Int32Array;
  private readonly rooms: readonly Int32Array[];

  /** `sizes` has the most entries that each receiver can get. */
  constructor(sizes: Int32Array, width: number, arena: EngineArena) {
    this.next = arena.ints(sizes.length);
    this.rooms = Array.from(sizes, (size) => arena.unclearedInts(((size + 1) * entryBytes(width)) / 4));
  }

  /** The blocks are valid until the next call. */
  fill(pack: () => void): (Int32Array | undefined)[] {
    const { next, rooms } = this;
    for (let receiver = 0; receiver < rooms.length; receiver++) next[receiver] = rooms[receiver].byteOffset;
    pack();
    return rooms.map((room, receiver) => {
      const length = ((next[receiver] >>> 0) - room.byteOffset) / 4;
      return length > 0 ? lend(room.subarray(0, length)) : undefined;
    });
  }
}

export function countEntries(block: Int32Array, width: number): number {
  return block.byteLength / entryBytes(width);
}
