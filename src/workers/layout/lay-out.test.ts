import { expect, test } from 'vitest';
import { partLimits } from './drawn-part.ts';
import { layOut } from './lay-out.ts';

function graphOf(count, edges, vertexFields = []) {
  return {
    ids: Float64Array.from({ length: count }, (_, id) => id),
    src: Int32Array.from(edges, ([src]) => src),
    dst: Int32Array.from(edges, ([, dst]) => dst),
    directed: true,
    vertexFields,
    edgeFields: [],
  };
}

function grid(side) {
  const cells = Array.from({ length: side * side }, (_, cell) => cell);
  const across = cells.filter((cell) => (cell + 1) % side).map((cell) => [cell, cell + 1]);
  return graphOf(side * side, [...across, ...cells.slice(side).map((cell) => [cell - side, cell])]);
}

const place = (graph, pinned = [], previous = undefined) => layOut({ graph, pinned, previous }, () => {});
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

test('a layout is repeatable, and keeps isolated vertices and loops apart', () => {
  const graph = graphOf(5, [
    [0, 1],
    [0, 1],
    [2, 2],
  ]);
  const points = [...place(graph).points.values()];
  expect([...place(graph).points.values()]).toEqual(points);
  for (const [index, a] of points.entries()) {
    for (const b of points.slice(index + 1)) expect(distance(a, b)).toBeGreaterThan(20);
  }
});

test('the empty graph has an empty layout', () => {
  expect(place(graphOf(0, [])).points.size).toBe(0);
});

test('a grid is not folded', () => {
  const { points } = place(grid(20));
  const side = distance(points.get(0), points.get(19));
  expect(distance(points.get(0), points.get(399))).toBeGreaterThan(side);
  expect(distance(points.get(19), points.get(380))).toBeGreaterThan(side);
});

test('latitude and longitude put north up and east right, and a vertex without them is still placed', () => {
  const fields = [
    { name: 'Latitude', values: [30, 50, 30, null] },
    { name: 'Longitude', values: [-100, -100, -70, null] },
  ];
  const { points, given } = place(graphOf(4, [[0, 3]], fields));
  expect(given).toBe(true);
  expect(points.get(1).y).toBeLessThan(points.get(0).y);
  expect(points.get(2).x).toBeGreaterThan(points.get(0).x);
  expect(distance(points.get(3), points.get(0))).toBeGreaterThan(0);
});

test('a part of a large graph stays within the limits, and pinning a vertex moves no other', () => {
  const graph = grid(60);
  const part = place(graph);
  const inside = [...graph.src].filter((src, edge) => part.points.has(src) && part.points.has(graph.dst[edge]));
  expect(part.points.size).toBe(partLimits.vertices);
  expect(part.edgeCount).toBe(inside.length);
  expect(part.edgeCount).toBeLessThanOrEqual(partLimits.edges);
  const pinned = place(graph, [3599], part);
  expect([...pinned.points.keys()].filter((vertex) => !part.points.has(vertex))).toEqual([3539, 3598, 3599]);
  for (const [vertex, point] of part.points) expect(pinned.points.get(vertex)).toEqual(point);
});
