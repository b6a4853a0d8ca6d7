import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutWhole } from './lay-out-whole.ts';

function layOut(numVertices, edges, choice, { directed = true, columns = {} } = {}) {
  const [src, dst] = [0, 1].map((end) => Int32Array.from(edges, (edge) => edge[end]));
  const fields = Object.entries(columns).map(([name, values]) => ({ name, values }));
  const layout = layOutWhole({ numVertices, src, dst, directed, fields, choice }, () => {});
  const points = Array.from({ length: numVertices }, (_, vertex) => [
    ...layout.positions.subarray(2 * vertex, 2 * vertex + 2),
  ]);
  return { ...layout, points };
}

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const graphs = fc
  .integer({ min: 1, max: 25 })
  .chain((count) =>
    fc.tuple(fc.constant(count), fc.array(fc.tuple(fc.nat(count - 1), fc.nat(count - 1)), { maxLength: 40 })),
  );
const check = (property) => fc.assert(property, { seed: 2, numRuns: 100 });

test.each(['circle', 'layered', 'grouped'])('%s gives every vertex a finite place of its own', (kind) => {
  check(
    fc.property(graphs, fc.boolean(), ([count, edges], directed) => {
      const team = Array.from({ length: count }, (_, vertex) => [null, 'a', 'b'][vertex % 3]);
      const { points } = layOut(count, edges, { kind, groupBy: 'team' }, { directed, columns: { team } });
      expect(points.flat().every(Number.isFinite)).toBe(true);
      expect(new Set(points.map(String)).size).toBe(count);
    }),
  );
});

test('in layers, every edge of a graph without cycles points the way that the note says', () => {
  check(
    fc.property(graphs, ([count, pairs]) => {
      const edges = pairs.filter(([from, to]) => from < to);
      const { points, note } = layOut(count, edges, { kind: 'layered' });
      const down = note === 'Every edge points down.' ? 1 : -1;
      for (const [from, to] of edges) expect(Math.sign(points[to][1] - points[from][1])).toBe(down);
    }),
  );
  expect(
    layOut(
      2,
      [
        [0, 1],
        [1, 0],
      ],
      { kind: 'layered' },
    ).note,
  ).toContain('has a cycle');
});

test("a tree has its root on top whichever way its edges point, and a layer keeps its parents' order", () => {
  const edges = Array.from({ length: 30 }, (_, child) => [child >> 1, child + 1]);
  for (const given of [edges, edges.map(([parent, child]) => [child, parent])]) {
    const { points } = layOut(31, given, { kind: 'layered' });
    for (const [parent, child] of edges) {
      expect(points[parent][1]).toBeLessThan(points[child][1]);
      for (const [other, its] of edges.filter(([other]) => other !== parent && points[other][1] === points[parent][1]))
        expect(points[child][0] < points[its][0]).toBe(points[parent][0] < points[other][0]);
    }
  }
});

test('a shuffled ring goes once round the circle', () => {
  const edges = Array.from({ length: 100 }, (_, place) => [(place * 37) % 100, ((place + 1) * 37) % 100]);
  const { points } = layOut(100, edges, { kind: 'circle' });
  for (const point of points) expect(Math.hypot(...point)).toBeCloseTo(100 / (2 * Math.PI), 3);
  expect(edges.filter(([from, to]) => distance(points[from], points[to]) > 1.01).length).toBeLessThanOrEqual(2);
});

test("every member is nearer to its own group's hub than to another's, for groups of one size", () => {
  const team = Float64Array.from({ length: 400 }, (_, vertex) => vertex % 4);
  const edges = Array.from({ length: 396 }, (_, edge) => [edge + 4, edge % 4]);
  const { points } = layOut(400, edges, { kind: 'grouped', groupBy: 'team' }, { columns: { team } });
  for (const [vertex, point] of points.entries()) {
    const distances = [0, 1, 2, 3].map((hub) => distance(point, points[hub]));
    expect(distances.indexOf(Math.min(...distances))).toBe(team[vertex]);
  }
});

test.each([
  ['lat', 'lon'],
  ['Latitude', 'LNG'],
  ['lat:double', 'lon:double'],
  ['latitude_deg', 'longitude_deg'],
  ['stop_lat', 'stop_lon'],
])('columns %s and %s make a map with north up, and set aside a vertex that has no place', (north, east) => {
  const columns = { [north]: [51.5, -33.9, 40.7, null], [east]: [-0.1, 151.2, -74, null] };
  const { points, map, aside, note } = layOut(4, [[0, 3]], { kind: 'auto' }, { columns });
  const [london, sydney, newYork, nowhere] = points;
  expect([newYork[0] < london[0], london[0] < sydney[0], london[1] < newYork[1], newYork[1] < sydney[1]]).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect(sydney[0] / map.shrink).toBeCloseTo(151.2, 3);
  expect(nowhere[1]).toBeGreaterThan(sydney[1]);
  expect([...aside]).toEqual([0, 0, 0, 1]);
  expect(note).toContain('1 vertex without a place');
});

test('axes keep large, close numbers apart, and say where each value is', () => {
  const columns = { time: [1.7e12, 1.7e12 + 1, 1.7e12 + 2], score: [3, 1, 2] };
  const { points, axes } = layOut(3, [], { kind: 'axes', x: 'time', y: 'score' }, { columns });
  expect(points.map(([x]) => x)).toEqual([0, 800, 1600]);
  expect(points.map(([, y]) => (y - axes[1].offset) / axes[1].scale)).toEqual([3, 1, 2]);
  expect(points[0][1]).toBeLessThan(points[1][1]);
});

test('a layout that the columns cannot give says why, and the automatic one does without them', () => {
  const metres = { columns: { lat: [5e6, 6e6], lon: [4e5, 5e5], name: ['a', 'b'] } };
  expect(() => layOut(2, [], { kind: 'map' }, metres)).toThrow('not a longitude and a latitude in degrees');
  expect(() => layOut(2, [], { kind: 'axes', x: 'lat', y: 'name' }, metres)).toThrow(
    'No vertex has numbers in both lat and name',
  );
  expect(() => layOut(2, [], { kind: 'grouped', groupBy: 'team' }, metres)).toThrow('no vertex column team');
  expect(layOut(2, [[0, 1]], { kind: 'auto' }, metres).map).toBeUndefined();
});
