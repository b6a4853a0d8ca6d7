import fc from 'fast-check';
import { afterEach, describe, expect, it } from 'vitest';
import { clusterOf, traced } from '../../../workers/testing/clusters.ts';
import { grid, rmat } from '../../generators/shapes.ts';
import { singleThread } from '../../runtime/exchange.ts';
import { Random } from '../../runtime/random.ts';
import { dataOf, multigraphs } from '../../testing/random-graphs.ts';
import { arenaLimits } from '../../wasm/arenas.ts';
import { heap } from '../../wasm/engine-arena.ts';
import { forceLayout } from './force-layout.ts';
import { choosePivots } from './pivots.ts';

const upTo = (length) => Array.from({ length }, (_, i) => i);
const listOf = (numVertices, pairs) => ({
  numVertices,
  src: Int32Array.from(pairs, ([src]) => src),
  dst: Uint32Array.from(pairs, ([, dst]) => dst),
});
const edgesOf = ({ ids, src, dst }) => ({ numVertices: ids.length, src, dst });
const pointsOf = (positions) => upTo(positions.length / 2).map((v) => [positions[2 * v], positions[2 * v + 1]]);
const lastOf = (edges, options?) => [...forceLayout(edges, options)].at(-1).positions;
const layOut = (edges, options?) => pointsOf(lastOf(edges, options));
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** For each point, by brute force. */
const nearestOf = (points) =>
  points.map((point, v) => {
    let [vertex, gap] = [-1, Infinity];
    points.forEach((other, u) => {
      if (u !== v && distance(point, other) < gap) [vertex, gap] = [u, distance(point, other)];
    });
    return { vertex, gap };
  });

/** Twenty groups of 100, which are the remainders of the vertices. One edge in seven joins any two vertices. */
function planted() {
  const random = new Random(5);
  const pairs = upTo(10_000).map((edge) => {
    const src = random.below(2000);
    return [src, edge % 7 === 0 ? random.below(2000) : (src % 20) + 20 * random.below(100)];
  });
  return listOf(2000, pairs);
}

const { fromItems } = arenaLimits;
afterEach(() => void Object.assign(arenaLimits, { fromItems }));

describe('the picture', () => {
  it.each([
    [6, 7],
    [30, 50],
  ])('of a %i × %i grid has no fold: every cell turns the same way', (rows, cols) => {
    const points = layOut(edgesOf(grid(rows, cols)));
    const turns = upTo((rows - 1) * cols)
      .filter((v) => v % cols < cols - 1)
      .map((v) => {
        const [[x, y], right, below] = [points[v], points[v + 1], points[v + cols]];
        return Math.sign((right[0] - x) * (below[1] - y) - (right[1] - y) * (below[0] - x));
      });
    expect(Math.abs(turns.reduce((a, b) => a + b))).toBe((rows - 1) * (cols - 1));
  });

  it.each([12, 300])('of a cycle of %i is round', (count) => {
    const points = layOut(
      listOf(
        count,
        upTo(count).map((v) => [v, (v + 1) % count]),
      ),
    );
    const radii = points.map((point) => distance(point, [0, 0]));
    expect(Math.max(...radii) / Math.min(...radii)).toBeLessThan(1.2);
  });

  it('keeps planted groups together, with vertices about 1 apart', () => {
    const nearest = nearestOf(layOut(planted()));
    expect(nearest.filter(({ vertex }, v) => vertex % 20 === v % 20).length).toBeGreaterThan(0.95 * 2000);
    expect(Math.abs(Math.log(median(nearest.map(({ gap }) => gap))))).toBeLessThan(Math.log(1.5));
  });

  it('spreads the leaves of a hub around it', () => {
    const points = layOut(
      listOf(
        2000,
        upTo(2000).map((v) => [0, v]),
      ),
    );
    expect(median(nearestOf(points).map(({ gap }) => gap))).toBeGreaterThan(0.7);
    expect(distance(points[0], [0, 0])).toBeLessThan(3);
  });

  it('gives each component a rectangle of its own, and puts the vertices without edges beyond them all', () => {
    const sizes = [300, 2, 90, 3, 40, 2, 7];
    const firsts = sizes.map((_, c) => sizes.slice(0, c).reduce((a, b) => a + b, 0));
    const trees = sizes.flatMap((size, c) => upTo(size).map((v) => [firsts[c] + v, firsts[c] + (v >> 1)]));
    const points = layOut(listOf(444 + 30, [...trees, [450, 450]]));
    const boxes = sizes.map((size, c) =>
      [0, 1].map((side) => {
        const values = points.slice(firsts[c], firsts[c] + size).map((point) => point[side]);
        return [Math.min(...values), Math.max(...values)];
      }),
    );
    const meet = (a, b) => a !== b && [0, 1].every((side) => a[side][0] <= b[side][1] && b[side][0] <= a[side][1]);
    expect(boxes.filter((a) => boxes.some((b) => meet(a, b)))).toEqual([]);
    const alone = points.slice(444);
    expect(Math.min(...alone.map(([x]) => x))).toBeGreaterThan(Math.max(...boxes.map(([[, right]]) => right)));
    expect(new Set(nearestOf(alone).map(({ gap }) => gap))).toEqual(new Set([1.5]));
  });
});

describe('the options', () => {
  const clique = (count) =>
    listOf(
      count,
      upTo(count * count).map((i) => [i % count, Math.floor(i / count)]),
    );

  it.each([
    ['a heavy-tailed graph', edgesOf(rmat(2048, 9000, 2))],
    ['planted groups', planted()],
    ['a large clique', clique(150)],
    ['a small clique', clique(30)],
  ])('removing overlap leaves no two vertices of %s nearer than the spacing', (_name, edges) => {
    const gaps = nearestOf(layOut(edges, { removeOverlap: true, spacing: 3 })).map(({ gap }) => gap);
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(3);
    expect(median(gaps)).toBeLessThan(6);
  });

  it('the spacing scales the picture, and the seed changes it', () => {
    const edges = edgesOf(rmat(256, 900, 1));
    expect(lastOf(edges, { spacing: 4 })).toEqual(lastOf(edges).map((value) => 4 * value));
    expect(lastOf(edges, { seed: 1 })).not.toEqual(lastOf(edges));
  });

  it.each([
    [listOf(2, [[0, 1]]), { spacing: 0 }, 'spacing must be a number from 0.001 to 1000'],
    [listOf(2, [[0, 2]]), {}, 'Edge 0 has an end that is not one of the 2 vertices.'],
    [listOf(2, [[0, 1]]), { seed: 0.5 }, 'seed must be a whole number'],
  ])('bad input is refused: %#', (edges, options, message) => {
    expect(() => lastOf(edges, options)).toThrow(message);
  });
});

it('frames run from 0 to 1, and each stays close to the one before', () => {
  const frames = [...forceLayout(edgesOf(grid(40, 70)))];
  const progress = frames.map((frame) => frame.progress);
  expect([progress[0], progress.at(-1), progress.length > 10]).toEqual([0, 1, true]);
  expect(progress).toEqual([...new Set(progress)].sort((a, b) => a - b));
  const pictures = frames.map(({ positions }) => pointsOf(positions));
  const radius = median(pictures[0].map((point) => distance(point, [0, 0])));
  const moves = pictures.slice(1).map((points, i) => median(points.map((point, v) => distance(point, pictures[i][v]))));
  expect(Math.max(...moves)).toBeLessThan(0.4 * radius);
});

it('any small multigraph gets distinct, finite points, whatever the order and direction of its edges', () => {
  const property = fc.property(multigraphs, (graph) => {
    const edges = edgesOf(dataOf(graph));
    const points = layOut(edges);
    expect(points.flat().every(Number.isFinite)).toBe(true);
    expect(new Set(points.map(String)).size).toBe(graph.ids.length);
    expect(layOut({ ...edges, src: edges.dst.toReversed(), dst: edges.src.toReversed() })).toEqual(points);
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});

it('is the same to the bit as WebAssembly and as JavaScript, on any workers and partitions, and traced', async () => {
  const graph = rmat(8192, 20_000, 3);
  const options = { seed: 7, removeOverlap: true };
  const expected = pointsOf(lastOf(edgesOf(graph), options));
  const job = { graph, program: { kind: 'algorithm', name: 'layout', params: { seed: '7', removeOverlap: 'true' } } };
  const results = [
    await clusterOf(1).run(job),
    await clusterOf(3).run({ ...job, graph: { ...graph, directed: false }, partitions: 5 }),
    (await traced(2, { ...job, trace: { drawn: [] } })).result,
  ];
  for (const { columns } of results) {
    expect(columns.map(({ name }) => name)).toEqual(['id', 'x', 'y']);
    expect(Array.from(columns[1].values, (x, row) => [x, columns[2].values[row]])).toEqual(expected);
  }
  arenaLimits.fromItems = Infinity;
  expect(layOut(edgesOf(graph), options)).toEqual(expected);
});

// Small grids are searched from all pivots at once, and large ones from each in turn.
it.each([
  [6, 32],
  [6, 5],
  [30, 32],
])('on a grid of side %i, the distances to %i pivots are those along its streets', (side, numPivots) => {
  const hopsBetween = (a, b) =>
    Math.abs((a % side) - (b % side)) + Math.abs(Math.floor(a / side) - Math.floor(b / side));
  const all = upTo(side * side);
  const lists = all.map((a) => all.filter((b) => hopsBetween(a, b) === 1));
  const start = Int32Array.from(upTo(all.length + 1), (v) => lists.slice(0, v).flat().length);
  const graph = { start, neighbors: Int32Array.from(lists.flat()), arena: heap };
  const { vertices, distances, unitLength, hopLength } = choosePivots(graph, numPivots, new Random(1), singleThread);
  expect(Array.from(distances, (units) => Math.round((units * unitLength) / hopLength))).toEqual(
    all.flatMap((v) => Array.from(vertices, (pivot) => hopsBetween(v, pivot))),
  );
});
