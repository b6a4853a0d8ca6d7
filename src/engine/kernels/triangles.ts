import { runtime } from '../runtime/runtime.ts';
import { orderByKey, runStarts } from '../storage/counting-sort.ts';
import type { Edges } from '../storage/edges.ts';
import { type Adjacency, distinctNeighbors, gatherAdjacency, transposed } from './adjacency.ts';
import { sumOverWorkers } from './dense.ts';

/** The simple graph in order of falling degree, with each edge listed only at its end of lower degree. */
interface Oriented extends Adjacency {
  /** By dense id. */
  readonly rank: Int32Array;
  /** By entry: 2 where the edge runs both ways, otherwise 1. */
  readonly worth: Uint8Array;
}

/** By dense id: the triangles through it. */
export function triangleCounts(edges: Edges): Float64Array {
  const out = gatherAdjacency(edges);
  return countLinks(orient(out, transposed(out)), countPlain);
}

/** By dense id: the directed edges among its neighbours, over all possible. */
export function clusteringCoefficients(edges: Edges): Float64Array {
  const out = gatherAdjacency(edges);
  const into = transposed(out);
  const { start } = distinctNeighbors(out, into);
  return countLinks(orient(out, into), countWorth).map((links, vertex) => {
    const size = start[vertex + 1] - start[vertex];
    return size < 2 ? 0 : links / (size * (size - 1));
  });
}

function orient(out: Adjacency, into: Adjacency): Oriented {
  const count = out.start.length - 1;
  const degrees = new Int32Array(count);
  let highest = 0;
  for (let v = 0; v < count; v++) {
    degrees[v] = out.start[v + 1] - out.start[v] + into.start[v + 1] - into.start[v];
    highest = Math.max(highest, degrees[v]);
  }
  for (let v = 0; v < count; v++) degrees[v] = highest - degrees[v];
  const order = orderByKey(degrees, runStarts(degrees, highest + 1));
  const rank = new Int32Array(count);
  for (let i = 0; i < count; i++) rank[order[i]] = i;

  const start = new Int32Array(count + 1);
  const neighbors = new Int32Array(out.neighbors.length);
  const worth = new Uint8Array(neighbors.length);
  const entryOf = new Int32Array(count).fill(-1);
  let length = 0;
  for (let u = 0; u < count; u++) {
    for (let side = 0; side < 2; side++) {
      const list = side === 0 ? out : into;
      const sideStart = length;
      for (let at = list.start[order[u]], end = list.start[order[u] + 1]; at < end; at++) {
        const v = rank[list.neighbors[at]];
        if (v >= u) continue;
        if (entryOf[v] < start[u]) {
          entryOf[v] = length;
          neighbors[length] = v;
          worth[length++] = 1;
        } else if (entryOf[v] < sideStart) {
          worth[entryOf[v]] = 2;
        }
      }
    }
    start[u + 1] = length;
  }
  return { start, neighbors, worth, rank, arena: out.arena };
}

/** Adds the triangles whose vertex of lowest degree is `u`. `marks` holds the worth of `u`'s edge to each neighbour. */
type Count = (graph: Oriented, u: number, marks: Uint8Array, links: Int32Array) => void;

function countLinks(graph: Oriented, count: Count): Float64Array {
  const { start, neighbors, worth, rank } = graph;
  const marks = new Uint8Array(rank.length);
  const links = new Int32Array(rank.length);
  for (let u = runtime.exchange.rank; u < rank.length; u += runtime.exchange.size) {
    for (let at = start[u]; at < start[u + 1]; at++) marks[neighbors[at]] = count === countPlain ? 1 : worth[at];
    count(graph, u, marks, links);
    for (let at = start[u]; at < start[u + 1]; at++) marks[neighbors[at]] = 0;
  }
  const byRank = sumOverWorkers(links);
  return new Float64Array(rank.length).map((_, vertex) => byRank[rank[vertex]]);
}

// Both loops add a 0 rather than branch, because a hit cannot be predicted.
function countPlain({ start, neighbors }: Oriented, u: number, marks: Uint8Array, links: Int32Array): void {
  for (let at = start[u]; at < start[u + 1]; at++) {
    const v = neighbors[at];
    let found = 0;
    for (let next = start[v], end = start[v + 1]; next < end; next++) {
      const w = neighbors[next];
      found += marks[w];
      links[w] += marks[w];
    }
    links[u] += found;
    links[v] += found;
  }
}

function countWorth({ start, neighbors, worth }: Oriented, u: number, marks: Uint8Array, links: Int32Array): void {
  for (let at = start[u]; at < start[u + 1]; at++) {
    const v = neighbors[at];
    for (let next = start[v], end = start[v + 1]; next < end; next++) {
      const w = neighbors[next];
      const closes = (marks[w] + 1) >> 1;
      links[u] += closes * worth[next];
      links[v] += marks[w];
      links[w] += closes * worth[at];
    }
  }
}
