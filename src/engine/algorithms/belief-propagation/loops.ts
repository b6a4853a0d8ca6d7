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

/** Fills `before` with the products of what was heard from its start, and `after` from its end. Fails where one is all zeros. */
function multiplyAll(
  heard: Float64Array,
  length: int,
  numStates: int,
  before: Float64Array,
  after: Float64Array,
): boolean {
  for (let left = 0, right = length - numStates; left < length; left += numStates, right -= numStates) {
    let leftTotal: number = 0;
    let rightTotal: number = 0;
    for (let state = 0; state < numStates; state++) {
      leftTotal += before[left + state] * heard[left + state];
      rightTotal += after[right + numStates + state] * heard[right + state];
    }
    if (!(leftTotal > 0 && rightTotal > 0)) return false;
    for (let state = 0; state < numStates; state++) {
      before[left + numStates + state] = (before[left + state] * heard[left + state]) / leftTotal;
      after[right + state] = (after[right + numStates + state] * heard[right + state]) / rightTotal;
    }
  }
  return true;
}

/** The same for two states. Each product waits for the one before, which is quicker in variables than through memory. */
function multiplyPairs(heard: Float64Array, length: int, before: Float64Array, after: Float64Array): boolean {
  let left0 = before[0];
  let left1 = before[1];
  let right0: number = 1;
  let right1: number = 1;
  for (let left = 0, right = length - 2; left < length; left += 2, right -= 2) {
    left0 *= heard[left];
    left1 *= heard[left + 1];
    right0 *= heard[right];
    right1 *= heard[right + 1];
    const leftTotal = left0 + left1;
    const rightTotal = right0 + right1;
    if (!(leftTotal > 0 && rightTotal > 0)) return false;
    left0 /= leftTotal;
    left1 /= leftTotal;
    right0 /= rightTotal;
    right1 /= rightTotal;
    before[left + 2] = left0;
    before[left + 3] = left1;
    after[right] = right0;
    after[right + 1] = right1;
  }
  return true;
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
      after[length + state] = 1;
    }
    const isPossible =
      numStates === 2
        ? multiplyPairs(heard, length, before, after)
        : multiplyAll(heard, length, numStates, before, after);
    if (!isPossible) return vertex;
    for (let state = 0; state < numStates; state++) beliefs[vertex * numStates + state] = before[length + state];
    for (let at = 0, own = first * numStates; at < length; at += numStates) {
      let total: number = 0;
      for (let i = at; i < at + numStates; i++) total += before[i] * after[i + numStates];
      if (!(total > 0)) return vertex;
      for (let i = at; i < at + numStates; i++) {
        const now = (before[i] * after[i + numStates]) / total;
        hasMoved |= Math.abs(now - without[own + i]) <= tol ? 0 : 1;
        without[own + i] = now;
      }
    }
  }
  moved[0] = hasMoved;
  return -1;
}
