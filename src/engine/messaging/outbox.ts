import { atPlace } from '../errors.ts';
import { lookUp } from '../storage/int-arrays.ts';
import type { VertexIndex } from '../storage/vertex-index.ts';
import type { EngineArena } from '../wasm/engine-arena.ts';
import { isSparse, MessageBuffer } from './message-buffer.ts';
import { NumberBlocks } from './number-blocks.ts';
import { type BlockWriter, blockWriters, type ShuffleBlock } from './shuffle-block.ts';

/** The messages of one edge partition, by local number, and their way into blocks for the vertex partitions. */
export class Outbox extends MessageBuffer {
  private readonly index: VertexIndex;
  private readonly dense: Int32Array;
  /** By local number: the vertex's partition and slot, so that packing reads in order. */
  private readonly owner: Int32Array;
  private readonly slot: Int32Array;
  private readonly writers: BlockWriter[];
  private readonly numberBlocks: NumberBlocks;

  /** `locations` are the index's columns, as the arena holds them. */
  constructor(
    dense: Int32Array,
    index: VertexIndex,
    locations: Pick<VertexIndex, 'owner' | 'slot'>,
    arena: EngineArena,
  ) {
    super(dense.length, arena);
    this.index = index;
    this.dense = dense;
    this.owner = lookUp(locations.owner, dense, arena);
    this.slot = lookUp(locations.slot, dense, arena);
    this.writers = blockWriters(index.numPartitions);
    const sizes = arena.ints(index.numPartitions);
    arena.loops.tally(this.owner, dense.length, sizes);
    this.numberBlocks = new NumberBlocks(sizes, arena);
  }

  /** Puts one message in its block at once, uncombined. */
  forward(local: number, message: unknown): void {
    this.writers[this.owner[local]].add(this.slot[local], message);
  }

  /** The blocks of what was forwarded. */
  seal(): (ShuffleBlock | undefined)[] {
    return this.writers.map((writer) => writer.seal());
  }

  /** The blocks of what was combined. */
  pack(superstep: number | undefined): (ShuffleBlock | undefined)[] {
    const { counts, values, owner, slot } = this;
    if (values instanceof Float64Array && !isSparse(this.size, counts.length))
      return this.numberBlocks.fill((...into) =>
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
