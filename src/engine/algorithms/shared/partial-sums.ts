import { lend } from '../../runtime/exchange.ts';
import { runtime } from '../../runtime/runtime.ts';
import { countItems, type Edges } from '../../storage/edges.ts';
import { arenaFor, type EngineArena } from '../../wasm/engine-arena.ts';

/**
 * Sums along the edges that every worker gets whole. Each partition adds up its own edges, and the partitions are added in
 * order, so the sums are the same to the bit on any number of workers.
 */
export class PartialSums {
  readonly arena: EngineArena;
  /** By partition, of all workers: the dense id of each local number. */
  readonly dense: readonly Int32Array[];

  constructor(edges: Edges) {
    const { partitions } = edges;
    this.arena = arenaFor(countItems(edges));
    this.dense = runtime
      .gather('gather replicas', partitions.length, (partition) => partitions[partition].dense)
      .map((dense) => this.arena.hold(dense));
  }

  /** `totals` go by dense id. `addUp` is given zeros by local number, for each of this worker's partitions. */
  addTo(totals: Float64Array, addUp: (partition: number, sums: Float64Array) => void): void {
    const { arena, dense } = this;
    arena.briefly(() => {
      const all = runtime.gather('add partial sums', dense.length, (partition) => {
        const sums = arena.numbers(dense[partition].length);
        addUp(partition, sums);
        return lend(sums);
      });
      for (const [partition, sums] of all.entries()) arena.loops.addAt(dense[partition], sums, sums.length, totals);
    });
  }
}
