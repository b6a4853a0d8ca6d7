// The compiled loops of `kernel.ts`. An offer is two numbers: a dense id and a distance.
import { type int, toInt } from '../../wasm/dialect.ts';

/** Moves the waiting vertices that are within reach to `near`, and returns how many they are. */
export function takeNear(
  waiting: Int32Array,
  count: int,
  isWaiting: Uint8Array,
  distances: Float64Array,
  reach: number,
  near: Int32Array,
): int {
  let numNear = 0;
  for (let i = 0; i < count; i++) {
    const vertex = waiting[i];
    if (distances[vertex] <= reach) {
      near[numNear++] = vertex;
      isWaiting[vertex] = 0;
    } else {
      waiting[i - numNear] = vertex;
    }
  }
  return numNear;
}

export function leastDistance(vertices: Int32Array, count: int, distances: Float64Array): number {
  let least: number = Infinity;
  for (let i = 0; i < count; i++) least = Math.min(least, distances[vertices[i]]);
  return least;
}

/**
 * Offers each neighbour of the near vertices its new distance, and returns how many offers there are. `best` is the least
 * distance found so far. It equals `distances` until a vertex gets an offer, so each vertex is listed only once.
 */
export function relaxEdges(
  near: Int32Array,
  count: int,
  start: Int32Array,
  neighbors: Int32Array,
  weights: Float64Array,
  numWeights: int,
  distances: Float64Array,
  best: Float64Array,
  offers: Float64Array,
): int {
  let numOffers = 0;
  for (let i = 0; i < count; i++) {
    const from = distances[near[i]];
    for (let at = start[near[i]], end = start[near[i] + 1]; at < end; at++) {
      const distance = numWeights === 0 ? from + 1 : from + weights[at];
      const vertex = neighbors[at];
      if (distance >= best[vertex]) continue;
      if (best[vertex] === distances[vertex]) offers[2 * numOffers++] = vertex;
      best[vertex] = distance;
    }
  }
  for (let i = 0; i < numOffers; i++) offers[2 * i + 1] = best[toInt(offers[2 * i])];
  return numOffers;
}

/** Returns how many vertices are waiting afterwards. */
export function acceptOffers(
  offers: Float64Array,
  count: int,
  distances: Float64Array,
  best: Float64Array,
  waiting: Int32Array,
  numWaiting: int,
  isWaiting: Uint8Array,
): int {
  let length = numWaiting;
  for (let i = 0; i < count; i++) {
    const vertex = toInt(offers[2 * i]);
    const distance = offers[2 * i + 1];
    if (distance >= distances[vertex]) continue;
    distances[vertex] = distance;
    if (distance < best[vertex]) best[vertex] = distance;
    if (!isWaiting[vertex]) waiting[length++] = vertex;
    isWaiting[vertex] = 1;
  }
  return length;
}
