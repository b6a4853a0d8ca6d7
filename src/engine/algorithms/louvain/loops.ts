// The compiled loops of `levels.ts`. `links` has the weight to each community in `linked`, and -1 for the others.
import type { int } from '../../wasm/dialect.ts';

/** Counts each edge at both ends. A self loop counts only in `strength`. */
export function weighEnds(
  src: Int32Array,
  dst: Int32Array,
  byEdge: Float64Array,
  count: int,
  strength: Float64Array,
  degrees: Int32Array,
): void {
  for (let edge = 0; edge < count; edge++) {
    strength[src[edge]] += byEdge[edge];
    strength[dst[edge]] += byEdge[edge];
    if (src[edge] === dst[edge]) continue;
    degrees[src[edge]]++;
    degrees[dst[edge]]++;
  }
}

export function listAtBothEnds(
  src: Int32Array,
  dst: Int32Array,
  byEdge: Float64Array,
  count: int,
  next: Int32Array,
  neighbors: Int32Array,
  weights: Float64Array,
): void {
  for (let edge = 0; edge < count; edge++) {
    if (src[edge] === dst[edge]) continue;
    const atSrc = next[src[edge]]++;
    const atDst = next[dst[edge]]++;
    neighbors[atSrc] = dst[edge];
    neighbors[atDst] = src[edge];
    weights[atSrc] = byEdge[edge];
    weights[atDst] = byEdge[edge];
  }
}

/** Adds a vertex's edges to the `size` links so far, and returns how many there are then. `linked` needs room for one more. */
function addLinks(
  vertex: int,
  start: Int32Array,
  neighbors: Int32Array,
  weights: Float64Array,
  labels: Int32Array,
  links: Float64Array,
  linked: Int32Array,
  size: int,
): int {
  let length = size;
  for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) {
    const community = labels[neighbors[at]];
    const before = links[community];
    // Whether the community is new cannot be predicted, so the loop never branches on it. A 1 lifts the -1 to 0.
    const isNew: int = before < 0 ? 1 : 0;
    linked[length] = community;
    length += isNew;
    links[community] = before + isNew + weights[at];
  }
  return length;
}

/** The linked community with the highest gain in modularity. Ties are broken as in the program. It resets `links`. */
export function bestCommunity(
  links: Float64Array,
  linked: Int32Array,
  size: int,
  own: int,
  strength: number,
  totals: Float64Array,
  pull: number,
): int {
  const margin = 1e-9 * strength;
  let best = own;
  let bestGain = Math.max(0, links[own]) - pull * (totals[own] - strength);
  for (let i = 0; i < size; i++) {
    const community = linked[i];
    const gain = links[community] - pull * totals[community];
    links[community] = -1;
    if (community === own || gain < bestGain - margin) continue;
    if (gain > bestGain + margin || (best !== own && community < best)) {
      best = community;
      bestGain = gain;
    }
  }
  return best;
}

/** Sets `targets[i]` to the best community of `vertices[i]`, for `first`, `first + step` and so on. */
export function chooseCommunities(
  vertices: Int32Array,
  count: int,
  first: int,
  step: int,
  start: Int32Array,
  neighbors: Int32Array,
  weights: Float64Array,
  strength: Float64Array,
  labels: Int32Array,
  totals: Float64Array,
  resolution: number,
  twiceTotal: number,
  mayLeave: int,
  links: Float64Array,
  linked: Int32Array,
  targets: Int32Array,
): void {
  for (let i = first; i < count; i += step) {
    const vertex = vertices[i];
    let size = addLinks(vertex, start, neighbors, weights, labels, links, linked, 0);
    if (mayLeave === 1 && size > 0 && links[vertex] < 0) {
      links[vertex] = 0;
      linked[size++] = vertex;
    }
    const pull = (resolution * strength[vertex]) / twiceTotal;
    targets[i] = bestCommunity(links, linked, size, labels[vertex], strength[vertex], totals, pull);
  }
}

/** Returns how many of the vertices moved. */
export function moveVertices(
  vertices: Int32Array,
  targets: Int32Array,
  count: int,
  strength: Float64Array,
  labels: Int32Array,
  totals: Float64Array,
): int {
  let moved = 0;
  for (let i = 0; i < count; i++) {
    const vertex = vertices[i];
    if (targets[i] === labels[vertex]) continue;
    totals[labels[vertex]] -= strength[vertex];
    totals[targets[i]] += strength[vertex];
    labels[vertex] = targets[i];
    moved++;
  }
  return moved;
}

/** Lists each community's links to the others. Its vertices are `members[starts[c]]` up to `members[starts[c + 1]]`. */
export function linkCommunities(
  members: Int32Array,
  starts: Int32Array,
  count: int,
  start: Int32Array,
  neighbors: Int32Array,
  weights: Float64Array,
  labels: Int32Array,
  links: Float64Array,
  linked: Int32Array,
  coarseStart: Int32Array,
  coarseNeighbors: Int32Array,
  coarseWeights: Float64Array,
): void {
  let length = 0;
  for (let community = 0; community < count; community++) {
    let size = 0;
    for (let i = starts[community]; i < starts[community + 1]; i++)
      size = addLinks(members[i], start, neighbors, weights, labels, links, linked, size);
    for (let i = 0; i < size; i++) {
      const other = linked[i];
      if (other !== community) {
        coarseNeighbors[length] = other;
        coarseWeights[length++] = links[other];
      }
      links[other] = -1;
    }
    coarseStart[community + 1] = length;
  }
}
