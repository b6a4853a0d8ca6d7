import type { IdColumn } from '../graph-data.ts';
import { floorMod, javaLongHash } from '../partitioning/hashes.ts';
import { longAt } from '../partitioning/strategies.ts';

/**
 * Where each vertex lives. Inside the engine a vertex is its dense id, the position of its id in ascending order.
 * A graph shares its index with everything derived from it, which is what lets joins skip the shuffle.
 */
export class VertexIndex {
  readonly ids: IdColumn;
  readonly numPartitions: number;
  /** By dense id: the vertex partition, and the slot in it. */
  readonly owner: Uint16Array;
  readonly slot: Int32Array;
  /** By partition and slot: the dense id, ascending. */
  readonly members: readonly Int32Array[];

  constructor(ids: IdColumn, numPartitions: number) {
    const owner = new Uint16Array(ids.length);
    const slot = new Int32Array(ids.length);
    const sizes = new Int32Array(numPartitions);
    for (let dense = 0; dense < ids.length; dense++) {
      owner[dense] = floorMod(javaLongHash(longAt(ids, dense)), numPartitions);
      slot[dense] = sizes[owner[dense]]++;
    }
    const members = Array.from(sizes, (size) => new Int32Array(size));
    for (let dense = 0; dense < ids.length; dense++) members[owner[dense]][slot[dense]] = dense;
    this.ids = ids;
    this.numPartitions = numPartitions;
    this.owner = owner;
    this.slot = slot;
    this.members = members;
  }
}
