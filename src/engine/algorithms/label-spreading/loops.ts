// The compiled loops of `kernel.ts`.
import type { int } from '../../wasm/dialect.ts';

/** Turns each weight into the share of a score that its edge passes on. */
export function dampWeights(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  degrees: Float64Array,
  alpha: number,
  weights: Float64Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    const atSource: number = degrees[sources[c]] === 0 ? 1 : degrees[sources[c]];
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) {
      const atTarget: number = degrees[dst[edge]] === 0 ? 1 : degrees[dst[edge]];
      weights[edge] = (alpha * weights[edge]) / Math.sqrt(atSource * atTarget);
    }
  }
}

/** Adds the `width` scores of each end of an edge at its other end. */
export function exchangeScores(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  weights: Float64Array,
  width: int,
  scores: Float64Array,
  sums: Float64Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    const source = sources[c] * width;
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) {
      const target = dst[edge] * width;
      const weight = weights[edge];
      for (let i = 0; i < width; i++) {
        sums[target + i] += scores[source + i] * weight;
        if (source !== target) sums[source + i] += scores[target + i] * weight;
      }
    }
  }
}
