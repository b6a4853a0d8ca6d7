import type { Edges } from '../../storage/edges.ts';
import { PartialSums } from '../shared/partial-sums.ts';

/** By dense id, with each edge counted at the chosen ends. */
export function countedEnds(edges: Edges, atSource: boolean, atDestination: boolean): Float64Array {
  const partials = new PartialSums(edges);
  const { arena } = partials;
  const totals = arena.numbers(edges.index.ids.length);
  partials.addTo(totals, (partition, sums) => {
    const { clusterSource, clusterStart, dst } = edges.partitions[partition];
    if (atSource) arena.loops.countOutEdges(clusterSource, clusterStart, clusterSource.length, sums);
    if (atDestination) arena.loops.countInEdges(dst, dst.length, sums);
  });
  return totals;
}
