import type { GraphData } from '../../engine/graph-data.ts';
import { linkLength, type Point } from './force-layout.ts';

function readPairs(graph: GraphData, vertices: readonly number[], xName: string, yName: string): Map<number, Point> {
  const [xs, ys] = [xName, yName].map((name) => graph.vertexFields.find((f) => f.name.toLowerCase() === name)?.values);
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

/**
 * The positions that the vertex columns give, on the force layout's scale so that it can place the vertices that have
 * none. Empty unless most vertices have one and they are not all the same.
 */
export function givenPoints(graph: GraphData, vertices: readonly number[]): Map<number, Point> {
  const candidates = [
    project(readPairs(graph, vertices, 'longitude', 'latitude')),
    readPairs(graph, vertices, 'x', 'y'),
  ];
  const points = [...(candidates.find(({ size }) => size > vertices.length / 2) ?? [])];
  const [xs, ys] = [points.map(([, { x }]) => x), points.map(([, { y }]) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const extent = Math.max(right - left, bottom - top);
  if (!(extent > 0)) return new Map();
  const scale = (2 * linkLength * Math.sqrt(vertices.length)) / extent;
  return new Map(
    points.map(([vertex, { x, y }]) => [
      vertex,
      { x: (x - (left + right) / 2) * scale, y: (y - (top + bottom) / 2) * scale },
    ]),
  );
}
