// The compiled loop of `kernel.ts`.
import type { int } from '../../wasm/dialect.ts';

/** Adds each edge's weight at the ends whose flag is 1, in the order in which the program sends it. */
export function addWeightsAtEnds(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  weights: Float64Array,
  atSource: int,
  atLoopSource: int,
  atDestination: int,
  sums: Float64Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    const source = sources[c];
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) {
      if ((dst[edge] === source ? atLoopSource : atSource) === 1) sums[source] += weights[edge];
      if (atDestination === 1) sums[dst[edge]] += weights[edge];
    }
  }
}
