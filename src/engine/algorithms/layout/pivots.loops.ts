// The compiled loops of `pivots.ts`, whose `Pivots` explains `distances`.
import { type int, toInt } from '../../wasm/dialect.ts';

/**
 * Takes up to 32 searches one hop further. `reached` has a bit for each pivot that has reached a vertex, and `next` gets the
 * bits after this hop. Each new pair of pivot and vertex gets `distance`. Returns how many such pairs there are.
 */
export function extendSearches(
  start: Int32Array,
  neighbors: Int32Array,
  count: int,
  numPivots: int,
  distance: int,
  reached: Int32Array,
  next: Int32Array,
  distances: Uint16Array,
): int {
  const everyPivot = ~(-2 << (numPivots - 1));
  let found = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    let bits = reached[vertex];
    if (bits !== everyPivot) {
      for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) bits |= reached[neighbors[at]];
    }
    next[vertex] = bits;
    for (let fresh = bits ^ reached[vertex], at = vertex * numPivots; fresh !== 0; fresh >>>= 1, at++) {
      distances[at] += (fresh & 1) * distance;
      found += fresh & 1;
    }
  }
  return found;
}

/** Stores one pivot's hops as its column of `distances`, and returns their sum. */
export function storeHops(
  hops: Int32Array,
  count: int,
  unitsPerHop: number,
  numPivots: int,
  column: Uint16Array,
): number {
  let sum: number = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    sum += hops[vertex] - 1;
    column[vertex * numPivots] = toInt(unitsPerHop * (hops[vertex] - 1) + 0.5);
  }
  return sum;
}

/** Gives each coarse vertex the mean distances of its members. `sums` is all zeros before. */
export function averageDistances(
  distances: Uint16Array,
  mass: Float32Array,
  parent: Int32Array,
  count: int,
  numPivots: int,
  coarseMass: Float32Array,
  coarseCount: int,
  sums: Float32Array,
  coarseDistances: Uint16Array,
): void {
  for (let vertex = 0; vertex < count; vertex++) {
    const share = mass[vertex] / coarseMass[parent[vertex]];
    const row = parent[vertex] * numPivots;
    for (let p = 0; p < numPivots; p++) sums[row + p] += share * distances[vertex * numPivots + p];
  }
  for (let i = 0; i < coarseCount * numPivots; i++) coarseDistances[i] = toInt(sums[i] + 0.5);
}

/**
 * One step of stress majorization towards the pivots, for the vertices from `first` to before `last`. Each pivot proposes
 * the point at the right distance from itself, in the vertex's present direction. `anchors` gets three numbers for each
 * vertex: the weighted mean of those points, and the sum of the weights. Near pivots weigh more, up to a limit that
 * `softness` sets.
 */
export function placeAnchors(
  points: Float32Array,
  distances: Uint16Array,
  pivotPoints: Float32Array,
  numPivots: int,
  unitLength: number,
  softness: number,
  first: int,
  last: int,
  anchors: Float32Array,
): void {
  for (let vertex = first; vertex < last; vertex++) {
    const x = points[2 * vertex];
    const y = points[2 * vertex + 1];
    let sumX: number = 0;
    let sumY: number = 0;
    let total: number = 0;
    for (let p = 0; p < numPivots; p++) {
      const wanted = unitLength * distances[vertex * numPivots + p];
      const dx = x - pivotPoints[2 * p];
      const dy = y - pivotPoints[2 * p + 1];
      const actual = Math.sqrt(dx * dx + dy * dy + 1e-6);
      // One division serves both the weight and the direction.
      const inverse = 1 / (actual * (wanted * wanted + softness));
      sumX += dx * (wanted - actual) * inverse;
      sumY += dy * (wanted - actual) * inverse;
      total += actual * inverse;
    }
    anchors[3 * vertex] = x + sumX / total;
    anchors[3 * vertex + 1] = y + sumY / total;
    anchors[3 * vertex + 2] = total;
  }
}

/** Multiplies each vertex's squared distances by two axes, which are interleaved in `axes`. */
export function projectDistances(
  distances: Uint16Array,
  count: int,
  numPivots: int,
  axes: Float64Array,
  points: Float32Array,
): void {
  for (let vertex = 0; vertex < count; vertex++) {
    let x = axes[2 * numPivots];
    let y = axes[2 * numPivots + 1];
    for (let p = 0; p < numPivots; p++) {
      const distance: number = distances[vertex * numPivots + p];
      x += distance * distance * axes[2 * p];
      y += distance * distance * axes[2 * p + 1];
    }
    points[2 * vertex] = x;
    points[2 * vertex + 1] = y;
  }
}
