// The compiled loops of `kernel.ts`. A vertex is `rank` factors, `rank` implicit factors, its bias and its norm.
import type { int } from '../../wasm/dialect.ts';

/** Adds at each user the implicit factors of the rated items. The place of the norm gets the number of those. */
export function sumImplicit(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  rank: int,
  model: Float64Array,
  sums: Float64Array,
): void {
  const width = 2 * rank + 2;
  for (let c = 0; c < numClusters; c++) {
    const user = sources[c] * width;
    sums[user + width - 1] = starts[c + 1] - starts[c];
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) {
      const item = dst[edge] * width;
      for (let i = rank; i < 2 * rank; i++) sums[user + i] += model[item + i];
    }
  }
}

export function setImplicit(sums: Float64Array, count: int, rank: int, model: Float64Array): void {
  const width = 2 * rank + 2;
  for (let user = 0; user < count * width; user += width) {
    if (sums[user + width - 1] === 0) continue;
    const norm = model[user + width - 1];
    for (let i = user; i < user + rank; i++) model[i + rank] = model[i] + norm * sums[i + rank];
  }
}

function predictRating(
  model: Float64Array,
  user: int,
  item: int,
  rank: int,
  meanRating: number,
  minVal: number,
  maxVal: number,
): number {
  let affinity: number = 0;
  for (let i = 0; i < rank; i++) affinity += model[item + i] * model[user + rank + i];
  return Math.min(maxVal, Math.max(minVal, meanRating + model[user + 2 * rank] + model[item + 2 * rank] + affinity));
}

/** Adds each rating's squared error in the first place of its item. */
export function sumErrors(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  ratings: Float64Array,
  rank: int,
  meanRating: number,
  minVal: number,
  maxVal: number,
  model: Float64Array,
  sums: Float64Array,
): void {
  const width = 2 * rank + 2;
  for (let c = 0; c < numClusters; c++) {
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) {
      const item = dst[edge] * width;
      const error = ratings[edge] - predictRating(model, sources[c] * width, item, rank, meanRating, minVal, maxVal);
      sums[item] += error * error;
    }
  }
}

/** Adds each rating's step of gradient descent at both of its ends. */
export function sumUpdates(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  ratings: Float64Array,
  rank: int,
  meanRating: number,
  minVal: number,
  maxVal: number,
  gamma1: number,
  gamma2: number,
  gamma6: number,
  gamma7: number,
  model: Float64Array,
  sums: Float64Array,
): void {
  const bias = 2 * rank;
  const width = bias + 2;
  const decay = -gamma2 * gamma7;
  for (let c = 0; c < numClusters; c++) {
    const user = sources[c] * width;
    const norm = model[user + bias + 1];
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) {
      const item = dst[edge] * width;
      const error = ratings[edge] - predictRating(model, user, item, rank, meanRating, minVal, maxVal);
      const step = gamma2 * error;
      for (let i = 0; i < rank; i++) {
        const factor = model[item + i];
        const implicit = step * norm * factor + decay * model[item + rank + i];
        sums[user + i] += step * factor + decay * model[user + i];
        sums[user + rank + i] += implicit;
        sums[item + i] += step * model[user + rank + i] + decay * factor;
        sums[item + rank + i] += implicit;
      }
      sums[user + bias] += gamma1 * (error - gamma6 * model[user + bias]);
      sums[item + bias] += gamma1 * (error - gamma6 * model[item + bias]);
    }
  }
}

export function applyUpdates(
  sums: Float64Array,
  count: int,
  rank: int,
  ratingsPerStep: number,
  model: Float64Array,
): void {
  const width = 2 * rank + 2;
  for (let vertex = 0; vertex < count * width; vertex += width) {
    const norm = model[vertex + width - 1];
    const share = Math.min(1, ratingsPerStep * (norm * norm));
    for (let i = vertex; i < vertex + width - 1; i++) model[i] += share * sums[i];
  }
}
