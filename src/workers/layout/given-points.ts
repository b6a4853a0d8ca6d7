import type { GraphData } from '../../engine/graph-data.ts';
import { drawIn } from './draw-in.ts';
import { linkLength, type Point } from './force-layout.ts';
import type { ColumnPair } from './whole/place-columns.ts';
import { mapColumns, planeColumns } from './whole/place-columns.ts';

function readPairs(vertices: readonly number[], columns: ColumnPair | undefined): Map<number, Point> {
  const [xs, ys] = columns?.map(({ values }) => values) ?? [];
  const points = new Map<number, Point>();
  for (const vertex of vertices) {
    const [x, y] = [xs?.[vertex], ys?.[vertex]];
    if (typeof x === 'number' && typeof y === 'number' && Number.isFinite(x + y)) points.set(vertex, { x, y });
  }
  return points;
}

/** Equirectangular, true to scale at the mean latitude, north up. */
function project(places: Map<number, Point>): Map<number, Point> {
  const meanLatitude = [...places.values()].reduce((sum, { y }) => sum + y, 0) / places.size;
  const shrink = Math.cos((meanLatitude * Math.PI) / 180);
  return new Map([...places].map(([vertex, { x, y }]) => [vertex, { x: x * shrink, y: -y }]));
}

/** On the force layout's scale, so that it can place the vertices that have no position. Empty if all coincide. */
function rescale(points: ReadonlyMap<number, Point>): Map<number, Point> {
  const [xs, ys] = (['x', 'y'] as const).map((axis) => [...points.values()].map((point) => point[axis]));
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const extent = Math.max(right - left, bottom - top);
  if (!(extent > 0)) return new Map();
  const scale = (2 * linkLength * Math.sqrt(points.size)) / extent;
  const [middleX, middleY] = [(left + right) / 2, (top + bottom) / 2];
  return new Map(
    [...points].map(([vertex, { x, y }]) => [vertex, { x: (x - middleX) * scale, y: (y - middleY) * scale }]),
  );
}

/** The positions that the vertex columns give. Empty unless most of `vertices` have one. */
export function givenPoints(
  graph: GraphData,
  vertices: readonly number[],
): { points: Map<number, Point>; drawnIn: boolean } {
  const places = project(readPairs(vertices, mapColumns(graph.vertexFields)));
  const closer = drawIn(places);
  const candidates = [closer ?? places, readPairs(vertices, planeColumns(graph.vertexFields))];
  const chosen = candidates.find(({ size }) => size > vertices.length / 2);
  return { points: rescale(chosen ?? new Map()), drawnIn: chosen !== undefined && chosen === closer };
}
