// The compiled loops of `degrees.ts`.
import type { int } from '../wasm/dialect.ts';

export function addClusterSizes(sources: Int32Array, starts: Int32Array, numClusters: int, counts: Int32Array): void {
  for (let c = 0; c < numClusters; c++) counts[sources[c]] += starts[c + 1] - starts[c];
}

export function addCountsAt(positions: Int32Array, counts: Int32Array, length: int, into: Int32Array): void {
  for (let i = 0; i < length; i++) into[positions[i]] += counts[i];
}

export function addToDegrees(counts: Int32Array, length: int, degrees: Float64Array, mask: Uint8Array): void {
  for (let slot = 0; slot < length; slot++) {
    degrees[slot] += counts[slot];
    mask[slot] = degrees[slot] > 0 ? 1 : 0;
  }
}
