// The compiled loops of `kernel.ts`.
import type { int } from '../../wasm/dialect.ts';

/** Adds the score of each edge's source at its destination. `scores` go by dense id, and `sums` by local number. */
export function passScores(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  dense: Int32Array,
  isWeighted: int,
  weights: Float64Array,
  scores: Float64Array,
  sums: Float64Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    const score = scores[dense[sources[c]]];
    const end = starts[c + 1];
    if (isWeighted === 1) for (let edge = starts[c]; edge < end; edge++) sums[dst[edge]] += score * weights[edge];
    else for (let edge = starts[c]; edge < end; edge++) sums[dst[edge]] += score;
  }
}

/** Adds what each vertex `received` to its score, scales the scores to length 1, and returns how much they changed in all. */
export function growScores(received: Float64Array, count: int, scores: Float64Array): number {
  let squares: number = 0;
  for (let v = 0; v < count; v++) squares += (scores[v] + received[v]) * (scores[v] + received[v]);
  const length = Math.sqrt(squares);
  let change: number = 0;
  for (let v = 0; v < count; v++) {
    const score = (scores[v] + received[v]) / length;
    change += Math.abs(score - scores[v]);
    scores[v] = score;
  }
  return change;
}
