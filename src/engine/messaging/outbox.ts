import { atPlace } from '../errors.ts';
import { lookUp } from '../storage/int-arrays.ts';
import type { VertexIndex } from '../storage/vertex-index.ts';
import type { EngineArena } from '../wasm/engine-arena.ts';
import { type Parcel, type ParcelWriter, parcelWriters } from './message-block.ts';
import { isSparse, MessageBuffer } from './message-buffer.ts';
import { ParcelBlock } from './number-blocks.ts';

/** The messages of one edge partition, by local number, and their way into parcels for the vertex partitions. */
export class Outbox extends MessageBuffer {
  private readonly index: VertexIndex;
  private readonly dense: Int32Array;
  /** By local number: the vertex's partition and slot, so that packing reads in order. */
  private readonly owner: Int32Array;
  private readonly slot: Int32Array;
  private readonly writers: ParcelWriter[];
  private readonly block: ParcelBlock;

  static bytesWithParcels(length: number, numOwners: number): number {
    return MessageBuffer.bytesFor(length) + 12 * length + 16 + ParcelBlock.bytesFor(length, numOwners);
  }

  /** `homes` are the index's columns, as the arena holds them. */
  constructor(dense: Int32Array, index: VertexIndex, homes: Pick<VertexIndex, 'owner' | 'slot'>, arena: EngineArena) {
    super(dense.length, arena);
    this.index = index;
    this.dense = dense;
    this.owner = lookUp(homes.owner, dense, arena);
    this.slot = lookUp(homes.slot, dense, arena);
    this.writers = parcelWriters(index.numPartitions);
    const sizes = arena.ints(index.numPartitions);
    arena.loops.tally(this.owner, dense.length, sizes);
    this.block = new ParcelBlock(sizes, arena);
  }

  /** Puts one message in its parcel at once, uncombined. */
  forward(local: number, message: unknown): void {
    this.writers[this.owner[local]].add(this.slot[local], message);
  }

  /** The parcels of what was forwarded. */
  seal(): (Parcel | undefined)[] {
    return this.writers.map((writer) => writer.seal());
  }

  /** The parcels of what was combined. */
  pack(superstep: number | undefined): (Parcel | undefined)[] {
    const { counts, values, owner, slot } = this;
    if (values instanceof Float64Array && !isSparse(this.size, counts.length))
      return this.block.fill((...into) =>
        this.arena.loops.packMessages(counts, values, owner, slot, counts.length, ...into),
      );
    const targets = this.sorted();
    let i = 0;
    try {
      for (; i < targets.length; i++) this.forward(targets[i], values[targets[i]]);
    } catch (error) {
      const vertex = this.index.ids[this.dense[targets[i]]];
      throw atPlace(error, { functionName: 'Delivering the message', superstep, vertex });
    }
    return this.seal();
  }

  /** How many messages were sent in all, and how many to vertices that another partition owns. */
  count(partition: number): { messages: number; crossing: number } {
    const { arena, size } = this;
    return arena.briefly(() => {
      const inUse = (column: Int32Array): Int32Array =>
        isSparse(size, column.length) ? lookUp(column, this.used.subarray(0, size), arena) : column;
      const [counts, totals] = [inUse(this.counts), arena.numbers(2)];
      arena.loops.countMessages(counts, inUse(this.owner), counts.length, partition, totals);
      return { messages: totals[0], crossing: totals[1] };
    });
  }
}
