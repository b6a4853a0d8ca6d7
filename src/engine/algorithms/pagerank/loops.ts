// The compiled loops of `kernel.ts`, whose `Owner` explains the columns.
import type { int } from '../../wasm/dialect.ts';

export function countOutEdges(sources: Int32Array, starts: Int32Array, numClusters: int, degrees: Float64Array): void {
  for (let c = 0; c < numClusters; c++) degrees[sources[c]] = starts[c + 1] - starts[c];
}

export function degreesToShares(degrees: Float64Array, count: int): void {
  for (let slot = 0; slot < count; slot++) degrees[slot] = degrees[slot] === 0 ? 0 : 1 / degrees[slot];
}

export function addOutWeights(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  weights: Float64Array,
  totals: Float64Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    let sum: number = 0;
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) sum += weights[edge];
    totals[sources[c]] = sum;
  }
}

export function weightsToShares(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  totals: Float64Array,
  weights: Float64Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    const sum = totals[sources[c]];
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++)
      weights[edge] = sum > 0 ? weights[edge] / sum : 0;
  }
}

export function fillPresent(mask: Uint8Array, count: int, value: number, values: Float64Array): void {
  for (let slot = 0; slot < count; slot++) values[slot] = mask[slot] ? value : 0;
}

export function startRanks(
  ranks: Float64Array,
  restart: Float64Array,
  share: Float64Array,
  flow: Float64Array,
  count: int,
  first: number,
  sendsAbove: number,
): void {
  for (let slot = 0; slot < count; slot++) {
    ranks[slot] = first * restart[slot];
    flow[slot] = ranks[slot] > sendsAbove ? ranks[slot] * share[slot] : 0;
  }
}

export function spreadFlows(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  flows: Float64Array,
  sums: Float64Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    const flow = flows[sources[c]];
    if (flow === 0) continue;
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) {
      const target = dst[edge];
      sums[target] += flow;
    }
  }
}

export function spreadByShares(
  sources: Int32Array,
  starts: Int32Array,
  numClusters: int,
  dst: Int32Array,
  shares: Float64Array,
  flows: Float64Array,
  sums: Float64Array,
): void {
  for (let c = 0; c < numClusters; c++) {
    const flow = flows[sources[c]];
    if (flow === 0) continue;
    for (let edge = starts[c], end = starts[c + 1]; edge < end; edge++) {
      const target = dst[edge];
      sums[target] += flow * shares[edge];
    }
  }
}

export function total(values: Float64Array, count: int): number {
  let sum: number = 0;
  for (let i = 0; i < count; i++) sum += values[i];
  return sum;
}

/** Returns how many ranks moved by more than the threshold. */
export function replaceRanks(
  ranks: Float64Array,
  restart: Float64Array,
  share: Float64Array,
  flow: Float64Array,
  sums: Float64Array,
  count: int,
  damping: number,
  restarting: number,
  threshold: number,
): int {
  let unsettled = 0;
  for (let slot = 0; slot < count; slot++) {
    const rank = restarting * restart[slot] + damping * sums[slot];
    unsettled += Math.abs(rank - ranks[slot]) > threshold ? 1 : 0;
    ranks[slot] = rank;
    flow[slot] = rank * share[slot];
  }
  return unsettled;
}

/** Returns how many vertices pass their change on. */
export function addRankChanges(
  ranks: Float64Array,
  share: Float64Array,
  flow: Float64Array,
  sums: Float64Array,
  count: int,
  damping: number,
  tol: number,
): int {
  let sending = 0;
  for (let slot = 0; slot < count; slot++) {
    const rank = ranks[slot] + damping * sums[slot];
    const delta = rank - ranks[slot];
    ranks[slot] = rank;
    flow[slot] = delta > tol ? delta * share[slot] : 0;
    sending += delta > tol ? 1 : 0;
  }
  return sending;
}
