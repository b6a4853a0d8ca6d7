// Which vertices to draw. Vertices are positions in `graph.ids`. Only scans of the edges are used, so that choosing
// a part of a huge graph needs no adjacency index.

import type { GraphData } from '../../engine/graph-data.ts';
import { positionOf } from '../../engine/vertex-ids.ts';
import { type DrawnPart, detailLimits, isRecordedWhole } from './part.ts';
import { degreesOf } from './whole/neighbours.ts';

export const partLimits = { vertices: 200, edges: 450 };
const topLimits = { vertices: 100, edges: 1500 };
const maxEdgesInView = 1500;
const neighboursPerClick = 12;
const growthPerScan = 16;
const neighboursOfPinned = 6;

/** The `count` places of highest score that `accept` lets through. Ties go to the earlier place. */
export function highest(scores: ArrayLike<number>, count: number, accept: (vertex: number) => boolean): number[] {
  const best: number[] = [];
  for (let vertex = 0; vertex < scores.length; vertex++) {
    if ((best.length === count && scores[vertex] <= scores[best[count - 1]]) || !accept(vertex)) continue;
    const place = best.findIndex((other) => scores[other] < scores[vertex]);
    best.splice(place < 0 ? best.length : place, 0, vertex);
    if (best.length > count) best.pop();
  }
  return best;
}

function bestNeighbours(
  graph: GraphData,
  degrees: Int32Array,
  of: readonly number[],
  count: number,
  except: Iterable<number> = [],
): number[] {
  const { src, dst } = graph;
  const inside = new Uint8Array(degrees.length);
  const adjacent = new Uint8Array(degrees.length);
  for (const vertex of of) inside[vertex] = 1;
  for (let edge = 0; edge < src.length; edge++) {
    if (inside[src[edge]]) adjacent[dst[edge]] = 1;
    if (inside[dst[edge]]) adjacent[src[edge]] = 1;
  }
  for (const vertex of except) adjacent[vertex] = 0;
  return highest(degrees, count, (vertex) => adjacent[vertex] > inside[vertex]);
}

/** The longest start of `order` whose edges stay within the limit. */
function withinEdgeLimit({ ids, src, dst }: GraphData, order: readonly number[], limit: number): number[] {
  const rank = new Int32Array(ids.length).fill(order.length);
  for (const [place, vertex] of order.entries()) rank[vertex] = place;
  const edgesAdded = new Float64Array(order.length + 1);
  for (let edge = 0; edge < src.length; edge++) edgesAdded[Math.max(rank[src[edge]], rank[dst[edge]])]++;
  let edges = 0;
  return order.filter((_, place) => {
    edges += edgesAdded[place];
    return place === 0 || edges <= limit;
  });
}

/** Grows outward from the biggest hub, so that the part is connected even where hubs are far apart. */
function core(graph: GraphData, degrees: Int32Array): number[] {
  const order = highest(degrees, 1, () => true);
  for (let scan = 1; order.length < Math.min(partLimits.vertices, degrees.length); scan++) {
    // Where the hubs are all linked, the edges run out early, and the other scans would be wasted.
    if (scan % 4 === 3 && withinEdgeLimit(graph, order, partLimits.edges).length < order.length) break;
    const next = bestNeighbours(graph, degrees, order, growthPerScan);
    order.push(...(next.length > 0 ? next : highest(degrees, growthPerScan, (v) => !order.includes(v))));
  }
  return withinEdgeLimit(graph, order.slice(0, partLimits.vertices), partLimits.edges);
}

function top({ ids }: GraphData, part: DrawnPart & { kind: 'top' }): number[] {
  const scores = part.values.map((value) => (part.lowestFirst ? -value : value));
  const rows = highest(scores, topLimits.vertices, (row) => Number.isFinite(scores[row]));
  return rows.map((row) => positionOf(ids, part.ids[row])).filter((vertex) => vertex >= 0);
}

/** Each centre brings its best-connected neighbours that are not there yet, so naming it again brings more. */
function around(graph: GraphData, degrees: Int32Array, { fromHub, centres }: DrawnPart & { kind: 'around' }): number[] {
  const order = new Set<number>();
  for (const centre of [...(fromHub ? highest(degrees, 1, () => true) : []), ...centres]) {
    order.add(centre);
    for (const next of bestNeighbours(graph, degrees, [centre], neighboursPerClick, order)) order.add(next);
  }
  return [...order].slice(0, detailLimits.vertices);
}

function chosen(graph: GraphData, degrees: Int32Array, part: DrawnPart | undefined): number[] {
  if (part?.kind === 'view') return withinEdgeLimit(graph, part.vertices, maxEdgesInView);
  if (part?.kind === 'around') return withinEdgeLimit(graph, around(graph, degrees, part), detailLimits.edges);
  return part ? withinEdgeLimit(graph, top(graph, part), topLimits.edges) : core(graph, degrees);
}

/** The whole of a small graph; otherwise a part, by default its core, and each pinned vertex. Ascending. */
export function chooseDrawnPart(graph: GraphData, pinned: readonly number[], part?: DrawnPart): number[] {
  if (isRecordedWhole(graph)) return Array.from({ length: graph.ids.length }, (_, vertex) => vertex);
  const degrees = degreesOf({ ...graph, numVertices: graph.ids.length });
  const inPart = chosen(graph, degrees, part);
  const added = pinned
    .filter((vertex) => !inPart.includes(vertex))
    .flatMap((vertex) => [vertex, ...bestNeighbours(graph, degrees, [vertex], neighboursOfPinned)]);
  return [...new Set([...inPart, ...added])].sort((a, b) => a - b);
}
