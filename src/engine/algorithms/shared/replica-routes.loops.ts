// The compiled loops of `replica-routes.ts`.
import type { int } from '../../wasm/dialect.ts';

/** By routing entry: its edge partition, or `none` if it lacks the role. */
export function routeOfEntries(
  partition: Uint16Array,
  role: Uint8Array,
  count: int,
  wanted: int,
  none: int,
  routes: Int32Array,
): void {
  for (let entry = 0; entry < count; entry++) {
    const route = partition[entry];
    routes[entry] = role[entry] & wanted ? route : none;
  }
}

export function assignAt(positions: Int32Array, numbers: Float64Array, count: int, into: Float64Array): void {
  for (let i = 0; i < count; i++) into[positions[i]] = numbers[i];
}

export function addAt(positions: Int32Array, numbers: Float64Array, count: int, into: Float64Array): void {
  for (let i = 0; i < count; i++) into[positions[i]] += numbers[i];
}

// The same for vectors of `width` numbers, which lie one after another.

export function lookUpVectors(
  table: Float64Array,
  positions: Int32Array,
  count: int,
  width: int,
  found: Float64Array,
): void {
  for (let i = 0, at = 0; i < count; i++) {
    for (let from = positions[i] * width, end = from + width; from < end; from++) found[at++] = table[from];
  }
}

export function assignVectorsAt(
  positions: Int32Array,
  numbers: Float64Array,
  count: int,
  width: int,
  into: Float64Array,
): void {
  for (let i = 0, at = 0; i < count; i++) {
    for (let to = positions[i] * width, end = to + width; to < end; to++) into[to] = numbers[at++];
  }
}

export function addVectorsAt(
  positions: Int32Array,
  numbers: Float64Array,
  count: int,
  width: int,
  into: Float64Array,
): void {
  for (let i = 0, at = 0; i < count; i++) {
    for (let to = positions[i] * width, end = to + width; to < end; to++) into[to] += numbers[at++];
  }
}
