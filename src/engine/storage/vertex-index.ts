import type { IdColumn } from '../graph-data.ts';
import { halvesOf, longsOf } from '../partitioning/hashes.ts';
import { arenaFor } from '../wasm/engine-arena.ts';
import { orderByKey, runStarts } from './counting-sort.ts';

/**
 * Where each vertex lives. Inside the engine a vertex is its dense id, the position of its id in ascending order.
 * A graph shares its index with everything derived from it, which is what lets joins skip the shuffle.
 */
export class VertexIndex {
  readonly ids: IdColumn;
  readonly numPartitions: number;
  /** By dense id: the vertex partition, and the slot in it. */
  readonly owner: Int32Array;
  readonly slot: Int32Array;
  /** By partition and slot: the dense id, ascending. */
  readonly members: readonly Int32Array[];

  constructor(ids: IdColumn, numPartitions: number) {
    const longs = longsOf(ids);
    const arena = arenaFor(ids.length);
    const owner = arena.ints(ids.length);
    if (longs instanceof Float64Array) arena.loops.placeVertices(longs, ids.length, numPartitions, owner);
    else arena.loops.placeLongVertices(halvesOf(longs), ids.length, numPartitions, owner);
    const slot = arena.ints(ids.length);
    arena.loops.assignSlots(owner, ids.length, arena.ints(numPartitions), slot);
    const starts = runStarts(owner, numPartitions, arena);
    const byOwner = orderByKey(owner, starts, arena).slice();
    this.ids = ids;
    this.numPartitions = numPartitions;
    this.owner = owner.slice();
    this.slot = slot.slice();
    this.members = Array.from({ length: numPartitions }, (_, p) => byOwner.subarray(starts[p], starts[p + 1]));
  }
}
