// The loops of `programs/shortest-paths.ts` and `programs/components.ts`, written by hand in the compiled dialect: the same
// supersteps, on one thread and without partitions.
import type { int } from '../../src/engine/wasm/dialect.ts';

/** Applies the offers, lists the vertices that had one in `active`, and marks them in `isActive`. */
export function applyOffers(
  count: int,
  values: Float64Array,
  offers: Float64Array,
  active: Int32Array,
  isActive: Uint8Array,
): int {
  let length = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    isActive[vertex] = offers[vertex] < Infinity ? 1 : 0;
    if (!isActive[vertex]) continue;
    if (offers[vertex] < values[vertex]) values[vertex] = offers[vertex];
    offers[vertex] = Infinity;
    active[length++] = vertex;
  }
  return length;
}

export function offerDistances(
  active: Int32Array,
  numActive: int,
  starts: Int32Array,
  dst: Int32Array,
  weights: Float64Array,
  distances: Float64Array,
  offers: Float64Array,
): void {
  for (let i = 0; i < numActive; i++) {
    const distance = distances[active[i]];
    for (let edge = starts[active[i]], end = starts[active[i] + 1]; edge < end; edge++) {
      const offer = distance + weights[edge];
      const target = dst[edge];
      if (offer < distances[target] && offer < offers[target]) offers[target] = offer;
    }
  }
}

export function offerLabels(
  count: int,
  isActive: Uint8Array,
  starts: Int32Array,
  dst: Int32Array,
  labels: Float64Array,
  offers: Float64Array,
): void {
  for (let src = 0; src < count; src++) {
    const own = labels[src];
    const isSrcActive = isActive[src];
    for (let edge = starts[src], end = starts[src + 1]; edge < end; edge++) {
      const target = dst[edge];
      if (!isSrcActive && !isActive[target]) continue;
      const other = labels[target];
      if (own < other && own < offers[target]) offers[target] = own;
      else if (other < own && other < offers[src]) offers[src] = other;
    }
  }
}
