import type { GraphData } from '../../engine/graph-data.ts';
import { chooseDrawnPart } from './drawn-part.ts';
import { forceLayout, type Pair, type Point } from './force-layout.ts';
import { givenPoints } from './given-points.ts';
import type { DrawnPart } from './part.ts';

export interface LayoutRequest {
  readonly graph: GraphData;
  /** Positions in `graph.ids` of vertices that must be drawn. */
  readonly pinned: readonly number[];
  readonly part?: DrawnPart;
  /** An earlier layout of the same graph. Its vertices stay where they are. */
  readonly previous?: Layout;
}

export interface Layout {
  /** The drawn vertices, by position in `graph.ids`, ascending. */
  readonly points: ReadonlyMap<number, Point>;
  /** Edge records between drawn vertices. */
  readonly edgeCount: number;
  /** Whether the file gave the positions, in which case their proportions matter. */
  readonly given: boolean;
  /** Whether far-off places on a map were moved closer. */
  readonly drawnIn: boolean;
}

/** Each adjacent pair once, as places in `vertices`, so that parallel edges pull no harder than one. */
function edgesBetween(graph: GraphData, vertices: readonly number[]): { pairs: Pair[]; edgeCount: number } {
  const place = new Int32Array(graph.ids.length).fill(-1);
  for (const [index, vertex] of vertices.entries()) place[vertex] = index;
  const pairs = new Map<number, Pair>();
  let edgeCount = 0;
  for (let edge = 0; edge < graph.src.length; edge++) {
    const a = place[graph.src[edge]];
    const b = place[graph.dst[edge]];
    if (a < 0 || b < 0) continue;
    edgeCount++;
    if (a !== b) pairs.set(Math.min(a, b) * vertices.length + Math.max(a, b), [a, b]);
  }
  return { pairs: [...pairs.values()], edgeCount };
}

export function layOut(
  { graph, pinned, part, previous }: LayoutRequest,
  onProgress: (fraction: number) => void,
): Layout {
  const vertices = chooseDrawnPart(graph, pinned, part);
  const { pairs, edgeCount } = edgesBetween(graph, vertices);
  const { points: given, drawnIn } = givenPoints(graph, vertices);
  const anchors = vertices.map((vertex) => given.get(vertex) ?? previous?.points.get(vertex));
  const points = forceLayout(anchors, pairs, onProgress);
  return {
    points: new Map(vertices.map((vertex, index) => [vertex, points[index]])),
    edgeCount,
    given: given.size > 0,
    drawnIn,
  };
}
