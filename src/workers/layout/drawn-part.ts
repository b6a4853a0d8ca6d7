// Which vertices to draw. Vertices are positions in `graph.ids`. Only scans of the edges are used, so that choosing
// a part of a huge graph needs no adjacency index.
import type { GraphData } from '../../engine/graph-data.ts';

export const wholeLimits = { vertices: 1000, edges: 6000 };
export const partLimits = { vertices: 200, edges: 450 };
const growthPerScan = 16;
const neighboursOfPinned = 6;

function degreesOf({ ids, src, dst }: GraphData): Int32Array {
  const degrees = new Int32Array(ids.length);
  for (let edge = 0; edge < src.length; edge++) {
    degrees[src[edge]]++;
    degrees[dst[edge]]++;
  }
  return degrees;
}

/** The `count` vertices of highest degree that `accept` lets through. Ties go to the smaller id. */
function bestConnected(degrees: Int32Array, count: number, accept: (vertex: number) => boolean): number[] {
  const best: number[] = [];
  for (let vertex = 0; vertex < degrees.length; vertex++) {
    if ((best.length === count && degrees[vertex] <= degrees[best[count - 1]]) || !accept(vertex)) continue;
    const place = best.findIndex((other) => degrees[other] < degrees[vertex]);
    best.splice(place < 0 ? best.length : place, 0, vertex);
    if (best.length > count) best.pop();
  }
  return best;
}

function bestNeighbours(graph: GraphData, degrees: Int32Array, of: readonly number[], count: number): number[] {
  const { src, dst } = graph;
  const inside = new Uint8Array(degrees.length);
  const adjacent = new Uint8Array(degrees.length);
  for (const vertex of of) inside[vertex] = 1;
  for (let edge = 0; edge < src.length; edge++) {
    if (inside[src[edge]]) adjacent[dst[edge]] = 1;
    if (inside[dst[edge]]) adjacent[src[edge]] = 1;
  }
  return bestConnected(degrees, count, (vertex) => adjacent[vertex] > inside[vertex]);
}

/** The longest start of `order` whose edges stay within the limit. */
function withinEdgeLimit({ ids, src, dst }: GraphData, order: readonly number[]): number[] {
  const rank = new Int32Array(ids.length).fill(order.length);
  for (const [place, vertex] of order.entries()) rank[vertex] = place;
  const edgesAdded = new Float64Array(order.length + 1);
  for (let edge = 0; edge < src.length; edge++) edgesAdded[Math.max(rank[src[edge]], rank[dst[edge]])]++;
  let edges = 0;
  return order.filter((_, place) => {
    edges += edgesAdded[place];
    return place === 0 || edges <= partLimits.edges;
  });
}

/** Grows outward from the biggest hub, so that the part is connected even where hubs are far apart. */
function core(graph: GraphData, degrees: Int32Array): number[] {
  const order = bestConnected(degrees, 1, () => true);
  while (order.length < Math.min(partLimits.vertices, degrees.length)) {
    const next = bestNeighbours(graph, degrees, order, growthPerScan);
    order.push(...(next.length > 0 ? next : bestConnected(degrees, growthPerScan, (v) => !order.includes(v))));
  }
  return withinEdgeLimit(graph, order.slice(0, partLimits.vertices));
}

/** The whole of a small graph; otherwise its core, and each pinned vertex with a few neighbours. Ascending. */
export function chooseDrawnPart(graph: GraphData, pinned: readonly number[]): number[] {
  if (graph.ids.length <= wholeLimits.vertices && graph.src.length <= wholeLimits.edges) {
    return Array.from({ length: graph.ids.length }, (_, vertex) => vertex);
  }
  const degrees = degreesOf(graph);
  const inCore = core(graph, degrees);
  const added = pinned
    .filter((vertex) => !inCore.includes(vertex))
    .flatMap((vertex) => [vertex, ...bestNeighbours(graph, degrees, [vertex], neighboursOfPinned)]);
  return [...new Set([...inCore, ...added])].sort((a, b) => a - b);
}
