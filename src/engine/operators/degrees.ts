import { runtime } from '../runtime/runtime.ts';
import { countItems } from '../storage/edges.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { lookUp } from '../storage/int-arrays.ts';
import type { Vertices } from '../storage/vertices.ts';
import { arenaFor, engineArenas } from '../wasm/engine-arena.ts';
import type { NeighborDirection } from './neighborhoods.ts';

/** What `aggregateMessages` gives when each edge sends 1. Whole numbers add up alike in any order, so no message is made. */
export function degrees({ vertices: { index }, edges }: GraphState, direction: NeighborDirection): Vertices {
  const arena = arenaFor(countItems(edges));
  const { loops } = arena;
  const byDenseId = arena.ints(index.ids.length);
  runtime.eachOwned(edges.partitions.length, (partition) =>
    arena.briefly(() => {
      const { dense, clusterSource, clusterStart, dst } = edges.partitions[partition];
      const counts = arena.ints(dense.length);
      if (direction !== 'out') loops.tally(dst, dst.length, counts);
      if (direction !== 'in') loops.addClusterSizes(clusterSource, clusterStart, clusterSource.length, counts);
      loops.addCountsAt(dense, counts, dense.length, byDenseId);
    }),
  );
  const sent: Int32Array[][] = [];
  sent[runtime.exchange.rank] = index.members.map((members) => lookUp(byDenseId, members, arena));
  const totals = runtime.shuffle('add up degrees', sent, index.numPartitions).map((parts, owner) => {
    const { length } = index.members[owner];
    const [values, mask] = [arena.numbers(length), arena.bytes(length)];
    for (const counts of parts) if (counts) loops.addToDegrees(counts, length, values, mask);
    return { values: values.slice(), mask: mask.slice() };
  });
  engineArenas.release(arena);
  return { index, values: totals.map(({ values }) => values), masks: totals.map(({ mask }) => mask) };
}
