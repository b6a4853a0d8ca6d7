import type { Edges } from '../../storage/edges.ts';
import { PartialSums } from '../shared/partial-sums.ts';

/** By dense id. `edges` hold their weights. */
export function weightedDegrees(edges: Edges, direction: string, undirected: boolean): Float64Array {
  const partials = new PartialSums(edges);
  const { arena } = partials;
  const isMirrored = undirected && direction === 'either';
  const ends = [
    Number(direction !== 'in' && !isMirrored),
    Number(direction !== 'in'),
    Number(direction !== 'out'),
  ] as const;
  const totals = arena.numbers(edges.index.ids.length);
  partials.addTo(totals, (partition, sums) => {
    const { clusterSource, clusterStart, dst } = edges.partitions[partition];
    const weights = edges.values.numbers(partition, dst.length);
    arena.loops.addWeightsAtEnds(clusterSource, clusterStart, clusterSource.length, dst, weights, ...ends, sums);
  });
  return totals;
}
