import { runtime } from '../runtime/runtime.ts';
import type { EdgePartition } from '../storage/edge-partition.ts';
import type { Edges } from '../storage/edges.ts';

// Shortest paths over the edge partitions, with one exchange a round. Every worker keeps all distances. A round relaxes
// the edges of the vertices that are near enough, and leaves the farther ones for later (Meyer and Sanders, 2003).

/** A partition's share of the search. */
interface Part {
  readonly edges: EdgePartition;
  /** Absent when every edge counts 1. */
  readonly weights?: Float64Array;
  /** By local number: the best distance that this partition has offered. */
  readonly offered: Float64Array;
}

/** By dense id. Weights, by partition, must not be negative. `step` is how much farther each batch of vertices reaches. */
export function distancesFrom(
  edges: Edges,
  source: number,
  weightsOf?: (partition: number) => Float64Array,
  step = Infinity,
): Float64Array {
  const search = new Search(edges, weightsOf);
  const { distances, waiting } = search;
  const near = new Int32Array(distances.length);
  search.accept(Float64Array.of(source, 0));
  for (let round = 1, reach = step, stride = step; search.numWaiting > 0; round++) {
    runtime.settings.progress?.('Shortest paths', round);
    let [numNear, numFar, nearestFar] = [0, 0, Infinity];
    for (let i = 0; i < search.numWaiting; i++) {
      const vertex = waiting[i];
      if (distances[vertex] <= reach) {
        near[numNear++] = vertex;
      } else {
        waiting[numFar++] = vertex;
        nearestFar = Math.min(nearestFar, distances[vertex]);
      }
    }
    search.numWaiting = numFar;
    // Small batches out of a long wait would read that list too often.
    if (numNear > 0 && numNear * 256 < numFar) stride *= 1.1;
    if (numNear === 0) reach = nearestFar + stride;
    else search.relax(near.subarray(0, numNear));
  }
  return distances;
}

class Search {
  readonly distances: Float64Array;
  /** The vertices whose distance fell after their edges were last relaxed. */
  readonly waiting: Int32Array;
  numWaiting = 0;
  private readonly isWaiting: Uint8Array;
  private readonly parts: Part[];
  /** This worker's clusters, as a linked list for each source. */
  private readonly firstEntry: Int32Array;
  private readonly entries: Int32Array;
  /** The best offers of this round, by dense id, and who got one. */
  private readonly best: Float64Array;
  private readonly offeredTo: Int32Array;
  private numOffers = 0;

  constructor({ index, partitions }: Edges, weightsOf?: (partition: number) => Float64Array) {
    const count = index.ids.length;
    this.distances = new Float64Array(count).fill(Infinity);
    this.best = new Float64Array(count).fill(Infinity);
    this.waiting = new Int32Array(count);
    this.offeredTo = new Int32Array(count);
    this.isWaiting = new Uint8Array(count);
    this.parts = runtime
      .eachOwned(partitions.length, (p) => ({
        edges: partitions[p],
        weights: weightsOf?.(p),
        offered: new Float64Array(partitions[p].dense.length).fill(Infinity),
      }))
      .filter(Boolean);
    this.firstEntry = new Int32Array(count).fill(-1);
    this.entries = new Int32Array(3 * this.parts.reduce((sum, { edges }) => sum + edges.clusterSource.length, 0));
    let entry = 0;
    for (let part = 0; part < this.parts.length; part++) entry = this.link(part, entry);
  }

  relax(vertices: Int32Array): void {
    const { entries, firstEntry, parts, distances, best, offeredTo } = this;
    for (let i = 0; i < vertices.length; i++) {
      const vertex = vertices[i];
      this.isWaiting[vertex] = 0;
      for (let entry = firstEntry[vertex]; entry >= 0; entry = entries[entry + 2]) {
        this.offer(parts[entries[entry]], entries[entry + 1], distances[vertex]);
      }
    }
    const offers = new Float64Array(2 * this.numOffers);
    for (let i = 0; i < this.numOffers; i++) {
      offers[2 * i] = offeredTo[i];
      offers[2 * i + 1] = best[offeredTo[i]];
      best[offeredTo[i]] = Infinity;
    }
    this.numOffers = 0;
    const { exchange } = runtime;
    for (const theirs of exchange.allToAll('offer distances', new Array<Float64Array>(exchange.size).fill(offers)))
      this.accept(theirs);
  }

  /** Pairs of a dense id and a distance. */
  accept(offers: Float64Array): void {
    const { distances, isWaiting, waiting } = this;
    for (let i = 0; i < offers.length; i += 2) {
      const vertex = offers[i] | 0;
      if (offers[i + 1] >= distances[vertex]) continue;
      distances[vertex] = offers[i + 1];
      if (!isWaiting[vertex]) waiting[this.numWaiting++] = vertex;
      isWaiting[vertex] = 1;
    }
  }

  private link(part: number, start: number): number {
    const { entries, firstEntry } = this;
    const { dense, clusterSource } = this.parts[part].edges;
    for (let c = 0, entry = start; c < clusterSource.length; c++, entry += 3) {
      entries[entry] = part;
      entries[entry + 1] = c;
      entries[entry + 2] = firstEntry[dense[clusterSource[c]]];
      firstEntry[dense[clusterSource[c]]] = entry;
    }
    return start + 3 * clusterSource.length;
  }

  private offer({ edges, weights, offered }: Part, cluster: number, from: number): void {
    const { dst, dense, clusterStart } = edges;
    for (let edge = clusterStart[cluster], end = clusterStart[cluster + 1]; edge < end; edge++) {
      const distance = from + (weights === undefined ? 1 : weights[edge]);
      if (distance >= offered[dst[edge]]) continue;
      offered[dst[edge]] = distance;
      const vertex = dense[dst[edge]];
      if (distance >= this.distances[vertex] || distance >= this.best[vertex]) continue;
      if (this.best[vertex] === Infinity) this.offeredTo[this.numOffers++] = vertex;
      this.best[vertex] = distance;
    }
  }
}
