import { expect, test } from 'vitest';
import { Random } from '../../../engine/runtime/random.ts';
import { ACTIVE, codeOf } from '../../../engine/trace/codes.ts';
import { groupColours } from '../../kit/palette.ts';
import { fractionOn } from './code-scale.ts';
import { EdgeRaster } from './edge-raster.ts';
import { Painter } from './painter.ts';
import { unpacked } from './view.ts';

const side = 60;
const count = side * side;
const viewAt = (zoom, ratio = 1) => ({
  x: zoom / 2,
  y: zoom / 2,
  zoom,
  width: side * zoom,
  height: side * zoom,
  ratio,
});
const each = (valueAt) => Array.from({ length: count }, (_, vertex) => valueAt(vertex));

/** A square of vertices, each with an edge to the next in its row. */
function painterOf(values, asGroups, style = {}) {
  const src = Int32Array.from(each((vertex) => vertex).filter((vertex) => (vertex + 1) % side));
  const painter = new Painter();
  painter.setEdges({ numVertices: count, src, dst: src.map((vertex) => vertex + 1) });
  painter.place({ positions: Float32Array.from(each((vertex) => [vertex % side, Math.floor(vertex / side)]).flat()) });
  const colour = Uint32Array.from(values, (value) => codeOf(value, { asGroups }));
  const styled = painter.restyle({ colour, colourRange: { steps: [colour], isDistance: false }, ...style });
  return { painter, styled, colour };
}

function coloursAt(painter, view) {
  const { data, width } = painter.paintVertices(view, 0, true).pixels;
  const pixel = (place) => Math.floor((place + 0.5) * view.zoom * view.ratio);
  return each((vertex) => unpacked(data[pixel(Math.floor(vertex / side)) * width + pixel(vertex % side)]));
}

test.each([
  [1, 1],
  [3, 1],
  [5, 2],
  [20, 1],
])("at zoom %i and ratio %i, a vertex's pixel has its group's colour, and picks it", (zoom, ratio) => {
  // Row r is in group floor(sqrt(r)), so group g has 2g + 1 rows, and the last one the 11 that are left.
  const groupOfRow = (vertex) => Math.floor(Math.sqrt(vertex / side));
  const { painter } = painterOf(
    each((vertex) => `group ${groupOfRow(vertex)}`),
    true,
  );
  const colours = coloursAt(painter, viewAt(zoom, ratio));
  const ofGroup = [0, 1, 2, 3, 4, 5, 6, 7].map((group) => colours[group * group * side]);
  expect(colours).toEqual(each((vertex) => ofGroup[groupOfRow(vertex)]));
  expect(ofGroup.toSorted()).toEqual(groupColours.slice(0, 8).toSorted());
  expect(ofGroup[6]).toBe(groupColours[0]);
  expect(each((vertex) => painter.pick({ x: vertex % side, y: Math.floor(vertex / side) }).vertex)).toEqual(
    each((vertex) => vertex),
  );
});

test('the twenty largest groups have colours that no other vertex has, and are named after their best-connected members', () => {
  const groupOfVertex = (vertex) => (vertex < 3000 ? vertex % 20 : vertex);
  const { painter, styled } = painterOf(each(groupOfVertex), true);
  const colours = coloursAt(painter, viewAt(1));
  expect(new Set(colours.slice(0, 3000)).size).toBe(20);
  expect(colours.slice(3000).filter((colour) => colours.slice(0, 20).includes(colour))).toEqual([]);
  expect(styled.colourScale.count).toBe(620);
  // Vertex 0 starts a row, and so has one edge where vertex 20 has two.
  expect(styled.colourScale.groups.map(({ central }) => central).sort((a, b) => a - b)).toEqual(
    each((vertex) => vertex).slice(1, 21),
  );
});

test('a heavy tail is spread over the ramp, and an even spread stays linear', () => {
  const pareto = each((vertex) => count / (vertex + 1));
  const fractionOf = fractionOn(painterOf(pareto, false).styled.colourScale);
  expect([fractionOf(1), fractionOf(count)]).toEqual([0, 1]);
  // On a linear scale, the value that a tenth of the vertices exceed would be at 0.0025.
  expect(fractionOf(10)).toBeGreaterThan(0.25);
  expect(
    fractionOn(
      painterOf(
        each((vertex) => vertex),
        false,
      ).styled.colourScale,
    )((count - 1) / 4),
  ).toBeCloseTo(0.25);
});

test('only the active vertices keep their colour, and a selection leaves it to the vertex and its neighbours', () => {
  const { painter, colour } = painterOf(
    each(() => 'one'),
    true,
  );
  const strong = () =>
    coloursAt(painter, viewAt(4)).flatMap((seen, vertex) => (seen === groupColours[0] ? vertex : []));
  painter.restyle({ run: colour.map((code, vertex) => (vertex % 1000 ? code : code | ACTIVE)), showsActivity: true });
  expect(strong()).toEqual([0, 1000, 2000, 3000]);
  expect(painter.restyle({ showsActivity: false, selected: 70 }).numNeighbours).toBe(2);
  expect(strong()).toEqual([69, 70, 71]);
});

test('a lasso takes what is inside its outline, also where that is not convex', () => {
  const { painter } = painterOf(
    each(() => 1),
    false,
  );
  const outline = [
    [0.5, 0.5],
    [4.5, 0.5],
    [4.5, 1.5],
    [1.5, 1.5],
    [1.5, 3.5],
    [0.5, 3.5],
  ].map(([x, y]) => ({ x, y }));
  expect([...painter.lasso(outline)]).toEqual([61, 62, 63, 64, 121, 181]);
});

test('edges ink the pixels that they cross and no others, wherever their ends are', () => {
  const random = new Random(4);
  const view = { x: 0, y: 0, zoom: 1, width: 80, height: 50, ratio: 1 };
  const ink = { plain: 0, tints: new Int32Array(2), tintShare: 0, opacity: 1 };
  for (let trial = 0; trial < 200; trial++) {
    const ends = Float32Array.from({ length: 4 }, () => 200 * random.next() - 60);
    const raster = new EdgeRaster(view, { src: Int32Array.of(0), dst: Int32Array.of(1) }, ends);
    raster.paintFor(Infinity);
    const [x0, y0, x1, y1] = ends;
    const [dx, dy] = [x1 - x0, y1 - y0];
    const { data } = raster.toPixels(ink);
    const wrong = [...data.keys()].filter((at) => {
      const [x, y] = [(at % 80) + 0.5, Math.floor(at / 80) + 0.5];
      const along = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy);
      const nearest = Math.max(0, Math.min(1, along));
      const distance = Math.hypot(x - x0 - nearest * dx, y - y0 - nearest * dy);
      const isInner = x > 2 && y > 2 && x < 78 && y < 48 && along > 0.1 && along < 0.9;
      return data[at] >>> 24 > 0 ? distance > 1.6 : isInner && distance < 0.3;
    });
    expect(wrong).toEqual([]);
  }
});

test('the order in which edges are painted comes to each once', () => {
  const { painter } = painterOf(
    each(() => 1),
    false,
  );
  const { pixels, share } = painter.paintEdges(viewAt(5), Infinity);
  const middles = each(
    (vertex) => pixels.data[(Math.floor(vertex / side) * 5 + 2) * pixels.width + (vertex % side) * 5 + 4] >>> 24,
  );
  expect(share).toBe(1);
  expect(middles[0]).toBeGreaterThan(50);
  expect(middles).toEqual(each((vertex) => ((vertex + 1) % side ? middles[0] : 0)));
});
