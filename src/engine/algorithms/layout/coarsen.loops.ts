// The compiled loops of `coarsen.ts`. `links` has the weight of the edges to each of the groups in `linked`, and is all
// zeros between two vertices.
import type { int } from '../../wasm/dialect.ts';
import { nextNoise, signedNoise } from './noise.loops.ts';

/** Each vertex shares a weight of 1 among its edges, and an edge has the mean of its two shares. */
export function weighByDegree(start: Int32Array, neighbors: Int32Array, count: int, weights: Float32Array): void {
  for (let vertex = 0; vertex < count; vertex++) {
    const degree: number = start[vertex + 1] - start[vertex];
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) {
      const otherDegree: number = start[neighbors[at] + 1] - start[neighbors[at]];
      weights[at] = (degree + otherDegree) / (2 * degree * otherDegree);
    }
  }
}

/**
 * One sweep of Louvain's moves, with sizes measured by mass. It returns how many vertices moved. Each gain is changed at
 * random by a little, because Louvain's preference for the smaller of two equally linked communities leaves a large,
 * sparse community in fragments. Only `isPending` vertices are visited, and a move makes its neighbours pending.
 */
export function joinCommunities(
  start: Int32Array,
  neighbors: Int32Array,
  weights: Float32Array,
  mass: Float32Array,
  count: int,
  totalMass: number,
  seed: int,
  labels: Int32Array,
  communityMass: Float64Array,
  isPending: Uint8Array,
  links: Float64Array,
  linked: Int32Array,
): int {
  let state = seed;
  let moved = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    if (isPending[vertex] === 0) continue;
    let size = 0;
    let strength: number = 0;
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) {
      const label = labels[neighbors[at]];
      linked[size] = label;
      size += links[label] === 0 ? 1 : 0;
      links[label] += weights[at];
      strength += weights[at];
    }
    const own = labels[vertex];
    communityMass[own] -= mass[vertex];
    let best = own;
    let bestGain: number = 0;
    for (let i = 0; i < size; i++) {
      const label = linked[i];
      state = nextNoise(state);
      const gain = links[label] * (1 + 0.2 * signedNoise(state)) - (strength * communityMass[label]) / totalMass;
      if (gain > bestGain) {
        best = label;
        bestGain = gain;
      }
    }
    isPending[vertex] = 2 * links[best] > strength ? 0 : 1;
    for (let i = 0; i < size; i++) links[linked[i]] = 0;
    communityMass[best] += mass[vertex];
    if (best === own) continue;
    labels[vertex] = best;
    moved++;
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) isPending[neighbors[at]] = 1;
  }
  return moved;
}

const usualGroupSize = 4;
const maxGroupSize = 8;

/**
 * Puts the vertices into groups of about four within their communities, and returns how many groups there are. A vertex
 * takes along its most strongly tied neighbours that are still free. If there is none, it joins the group of its strongest
 * tie. When that is full, as it is among the leaves of a hub, it joins the others that were turned away there.
 * `parent` and `overflow` start as all -1.
 */
export function groupVertices(
  start: Int32Array,
  neighbors: Int32Array,
  weights: Float32Array,
  mass: Float32Array,
  labels: Int32Array,
  count: int,
  parent: Int32Array,
  sizes: Int32Array,
  overflow: Int32Array,
): int {
  let numGroups = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    if (parent[vertex] >= 0) continue;
    let closest = -1;
    let strongest: number = 0;
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) {
      const tie = weights[at] / mass[neighbors[at]];
      if (tie <= strongest || labels[neighbors[at]] !== labels[vertex]) continue;
      closest = neighbors[at];
      strongest = tie;
    }
    let group = numGroups;
    for (let at = start[vertex], end = start[vertex + 1]; at < end && sizes[group] < usualGroupSize - 1; at++) {
      const neighbor = neighbors[at];
      if (parent[neighbor] >= 0 || labels[neighbor] !== labels[vertex]) continue;
      if (2 * weights[at] < strongest * mass[neighbor]) continue;
      parent[neighbor] = group;
      sizes[group]++;
    }
    if (sizes[group] === 0 && closest >= 0) {
      const full = parent[closest];
      if (sizes[full] < maxGroupSize) group = full;
      else if (overflow[full] >= 0 && sizes[overflow[full]] < usualGroupSize) group = overflow[full];
      else overflow[full] = group;
    }
    parent[vertex] = group;
    sizes[group]++;
    if (group === numGroups) numGroups++;
  }
  return numGroups;
}

/** Sums the masses of each group and the edges between groups. `members` lists the vertices by group, from `starts`. */
export function contractGroups(
  start: Int32Array,
  neighbors: Int32Array,
  weights: Float32Array,
  mass: Float32Array,
  parent: Int32Array,
  members: Int32Array,
  starts: Int32Array,
  numGroups: int,
  links: Float64Array,
  coarseStart: Int32Array,
  coarseNeighbors: Int32Array,
  coarseWeights: Float32Array,
  coarseMass: Float32Array,
): void {
  let length = 0;
  for (let group = 0; group < numGroups; group++) {
    for (let i = starts[group]; i < starts[group + 1]; i++) {
      coarseMass[group] += mass[members[i]];
      for (let at = start[members[i]], end = start[members[i] + 1]; at < end; at++) {
        const other = parent[neighbors[at]];
        if (other === group) continue;
        if (links[other] === 0) coarseNeighbors[length++] = other;
        links[other] += weights[at];
      }
    }
    for (let at = coarseStart[group]; at < length; at++) {
      coarseWeights[at] = links[coarseNeighbors[at]];
      links[coarseNeighbors[at]] = 0;
    }
    coarseStart[group + 1] = length;
  }
}
