// The compiled loops of `kernel.ts`, whose `Entries` explains the arrays. They work on the vertices `from` up to `to`.
// `twins`, `potentials` and `without` hold only the entries of those, and `told` holds all.
import type { int } from '../../wasm/dialect.ts';

export function pairEntries(
  src: Int32Array,
  dst: Int32Array,
  numEdges: int,
  byEdge: Float64Array,
  numStates: int,
  first: int,
  end: int,
  next: Int32Array,
  twins: Int32Array,
  potentials: Float64Array,
): void {
  const size = numStates * numStates;
  for (let edge = 0; edge < numEdges; edge++) {
    const atSrc = next[src[edge]]++;
    const atDst = next[dst[edge]]++;
    if (atSrc >= first && atSrc < end) {
      twins[atSrc - first] = atDst;
      for (let row = 0, at = (atSrc - first) * size; row < numStates; row++)
        for (let column = 0; column < numStates; column++)
          potentials[at++] = byEdge[edge * size + column * numStates + row];
    }
    if (atDst >= first && atDst < end) {
      twins[atDst - first] = atSrc;
      for (let i = 0; i < size; i++) potentials[(atDst - first) * size + i] = byEdge[edge * size + i];
    }
  }
}

export function startWithPriors(
  start: Int32Array,
  from: int,
  to: int,
  numStates: int,
  priors: Float64Array,
  without: Float64Array,
): void {
  for (let vertex = from, at = 0; vertex < to; vertex++) {
    for (let entry = start[vertex]; entry < start[vertex + 1]; entry++)
      for (let state = 0; state < numStates; state++) without[at++] = priors[vertex * numStates + state];
  }
}

/** Returns the first vertex that has no possible state to tell of, or -1. */
export function tellNeighbors(
  start: Int32Array,
  from: int,
  to: int,
  numStates: int,
  isMax: int,
  potentials: Float64Array,
  without: Float64Array,
  told: Float64Array,
): int {
  for (let vertex = from, own = 0, cell = 0; vertex < to; vertex++) {
    for (let at = start[vertex] * numStates, end = start[vertex + 1] * numStates; at < end; at += numStates) {
      let total: number = 0;
      for (let target = 0; target < numStates; target++) {
        let sum: number = 0;
        for (let state = 0; state < numStates; state++) {
          const term = potentials[cell++] * without[own + state];
          sum = isMax === 1 ? Math.max(sum, term) : sum + term;
        }
        told[at + target] = sum;
        total += sum;
      }
      if (!(total > 0)) return vertex;
      for (let target = 0; target < numStates; target++) told[at + target] /= total;
      own += numStates;
    }
  }
  return -1;
}

/** Returns the first vertex that is left with no state, or -1. `moved[0]` becomes 1 if a change is above `tol`, and else 0. */
export function updateBeliefs(
  start: Int32Array,
  from: int,
  to: int,
  numStates: int,
  twins: Int32Array,
  told: Float64Array,
  priors: Float64Array,
  tol: number,
  heard: Float64Array,
  before: Float64Array,
  after: Float64Array,
  without: Float64Array,
  beliefs: Float64Array,
  moved: Int32Array,
): int {
  let hasMoved = 0;
  for (let vertex = from; vertex < to; vertex++) {
    const first = start[vertex] - start[from];
    const degree = start[vertex + 1] - start[vertex];
    const length = degree * numStates;
    // The messages lie far apart, and are fetched faster in a loop that waits for nothing else.
    for (let i = 0, at = 0; i < degree; i++) {
      const twin = twins[first + i] * numStates;
      for (let state = 0; state < numStates; state++) heard[at++] = told[twin + state];
    }
    for (let state = 0; state < numStates; state++) {
      before[state] = priors[vertex * numStates + state];
      after[state] = 1;
    }
    for (let at = 0; at < length; at += numStates) {
      let total: number = 0;
      for (let i = at; i < at + numStates; i++) total += before[i] * heard[i];
      if (!(total > 0)) return vertex;
      for (let i = at; i < at + numStates; i++) before[i + numStates] = (before[i] * heard[i]) / total;
    }
    for (let state = 0; state < numStates; state++) beliefs[vertex * numStates + state] = before[length + state];
    for (let at = length - numStates; at >= 0; at -= numStates) {
      let withoutTotal: number = 0;
      let afterTotal: number = 0;
      for (let state = 0; state < numStates; state++) {
        withoutTotal += before[at + state] * after[state];
        afterTotal += after[state] * heard[at + state];
      }
      if (!(withoutTotal > 0 && afterTotal > 0)) return vertex;
      for (let state = 0, own = first * numStates + at; state < numStates; state++) {
        const later = after[state];
        after[state] = (later * heard[at + state]) / afterTotal;
        const now = (before[at + state] * later) / withoutTotal;
        hasMoved |= Math.abs(now - without[own + state]) <= tol ? 0 : 1;
        without[own + state] = now;
      }
    }
  }
  moved[0] = hasMoved;
  return -1;
}
