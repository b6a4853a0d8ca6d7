// The compiled loops of `kernel.ts`.
import type { int } from '../../wasm/dialect.ts';

/** Adds the score of each edge's destination at its source. */
export function collectScores(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  scores: Float64Array,
  sums: Float64Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    let sum: number = 0;
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) sum += scores[dst[edge]];
    sums[sources[c]] = sum;
  }
}

/** Replaces each score by its sum over `total`, and returns how much the scores changed in all. */
export function scaleScores(sums: Float64Array, count: int, total: number, scores: Float64Array): number {
  let change: number = 0;
  for (let slot = 0; slot < count; slot++) {
    const score: number = total === 0 ? 0 : sums[slot] / total;
    change += Math.abs(score - scores[slot]);
    scores[slot] = score;
  }
  return change;
}
