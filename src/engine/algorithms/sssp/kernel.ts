import { runtime } from '../../runtime/runtime.ts';
import type { Edges } from '../../storage/edges.ts';
import { adjacencyOf } from '../shared/adjacency.ts';

// Shortest paths with one exchange a round. Every worker keeps all distances, and relaxes its own edges. A round takes
// the vertices that are near enough, and leaves the farther ones for later (Meyer and Sanders, 2003).

/** By dense id. Weights, by partition, must not be negative. `step` is how much farther each batch of vertices reaches. */
export function distancesFrom(
  { index, partitions }: Edges,
  source: number,
  weightsOf?: (partition: number) => Float64Array,
  step = Infinity,
): Float64Array {
  const count = index.ids.length;
  const columns = runtime.eachOwned(partitions.length, (p) => ({ ...partitions[p], weights: weightsOf?.(p) }));
  const { start, neighbors, weights, arena } = adjacencyOf(columns.flat(), count);
  const { loops } = arena;
  const { exchange } = runtime;
  const [distances, best] = [arena.numbers(count).fill(Infinity), arena.numbers(count).fill(Infinity)];
  /** The vertices whose distance fell after their edges were last relaxed. */
  const [waiting, isWaiting] = [arena.ints(count), arena.bytes(count)];
  const [near, offers] = [arena.ints(count), arena.numbers(2 * count)];
  let numWaiting = 0;
  const accept = (offered: Float64Array): void => {
    numWaiting = loops.acceptOffers(offered, offered.length / 2, distances, best, waiting, numWaiting, isWaiting);
  };

  accept(Float64Array.of(source, 0));
  for (let round = 1, reach = step, stride = step; numWaiting > 0; round++) {
    runtime.settings.progress?.('Shortest paths', round);
    const numNear = loops.takeNear(waiting, numWaiting, isWaiting, distances, reach, near);
    numWaiting -= numNear;
    if (numNear === 0) {
      reach = loops.leastDistance(waiting, numWaiting, distances) + stride;
      continue;
    }
    // Small batches out of a long wait would read that list too often.
    if (numNear * 256 < numWaiting) stride *= 1.1;
    const made = loops.relaxEdges(near, numNear, start, neighbors, weights, weights.length, distances, best, offers);
    const own = offers.subarray(0, 2 * made);
    exchange.allToAll('offer distances', new Array<Float64Array>(exchange.size).fill(own)).forEach(accept);
  }
  return distances;
}
