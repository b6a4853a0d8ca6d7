// Paints the vertices in view into pixels: as single points from far away, and as discs from closer.
import { baseRadius, type Extent, radiusOf } from './extent.ts';
import type { Marks } from './marks.ts';
import { blankPixels, mixed, type Pixels, type View } from './view.ts';

export interface VertexScene {
  readonly positions: Float32Array;
  readonly extent: Extent;
  readonly degrees: Int32Array;
  readonly marks: Marks;
  /** Packed. A large disc has a rim of it, which parts it from the discs beneath. */
  readonly background: number;
}

export interface VertexRaster {
  readonly pixels: Pixels;
  /** For each pixel, one more than the vertex that is seen there, or 0. */
  readonly seen: Int32Array;
  readonly numInView: number;
  /** The vertices in view, if they are at most `maxListed`. Otherwise the most important one of each small cell. */
  readonly listed: readonly number[];
  readonly base: number;
  readonly hubBonus: number;
}

const OPAQUE = 0xff000000;
const maxHubBonus = 6.5;
/** In pixels of the picture. A smaller vertex is one pixel. */
const smallestDisc = 0.85;
const smallestRimmed = 2.6;
const cell = { width: 48, height: 24 };

/** Lays a colour that covers `share` 256ths of a pixel over what is there. */
function cover(data: Uint32Array, at: number, colour: number, share: number): void {
  const under = data[at];
  const alpha = share + (((under >>> 24) * (256 - share)) >> 8);
  data[at] = mixed(under, colour, Math.min(256, (share * 256) / alpha) | 0) | (Math.min(255, alpha) << 24);
}

function paintDisc(
  { data, width, height }: Pixels,
  seen: Int32Array,
  vertex: number,
  x: number,
  y: number,
  radius: number,
  colour: number,
  rim: number,
): void {
  const outer = radius + (radius >= smallestRimmed ? 1.2 : 0.5);
  const right = Math.min(width - 1, Math.floor(x + outer));
  const bottom = Math.min(height - 1, Math.floor(y + outer));
  for (let row = Math.max(0, Math.floor(y - outer)); row <= bottom; row++) {
    const dy = row + 0.5 - y;
    for (let column = Math.max(0, Math.floor(x - outer)); column <= right; column++) {
      const dx = column + 0.5 - x;
      const distance = Math.sqrt(dx * dx + dy * dy);
      if (distance >= outer) continue;
      const at = row * width + column;
      const inside = radius + 0.5 - distance;
      // The pixel under the centre always has the vertex's own colour, however small the disc is.
      if (inside >= 1 || (Math.abs(dx) <= 0.5 && Math.abs(dy) <= 0.5)) {
        data[at] = colour | OPAQUE;
        seen[at] = vertex + 1;
        continue;
      }
      if (radius >= smallestRimmed) cover(data, at, rim, 1 + ((Math.min(1, outer - distance) * 180) | 0));
      if (inside > 0) cover(data, at, colour, 1 + ((inside * 255) | 0));
    }
  }
}

/** A counting sort, which keeps equal priorities in the order of the vertices. */
function byPriority(vertices: Int32Array, priorities: Uint8Array): Int32Array {
  const starts = new Int32Array(257);
  for (let at = 0; at < vertices.length; at++) starts[priorities[vertices[at]] + 1]++;
  for (let priority = 0; priority < 256; priority++) starts[priority + 1] += starts[priority];
  const sorted = new Int32Array(vertices.length);
  for (let at = 0; at < vertices.length; at++) sorted[starts[priorities[vertices[at]]]++] = vertices[at];
  return sorted;
}

export function rasterVertices(scene: VertexScene, view: View, maxListed: number): VertexRaster {
  const { positions, degrees, extent } = scene;
  const { colours, weights, priorities, importances, hubGrowth } = scene.marks;
  const pixels = blankPixels(view);
  const { data, width, height } = pixels;
  const [zoom, left, top] = [view.zoom * view.ratio, view.x * view.ratio, view.y * view.ratio];
  const base = baseRadius(extent, view.zoom);
  const hubBonus = Math.min(maxHubBonus, hubGrowth * extent.discSpacing * view.zoom);
  const radii = new Float32Array(256).map((_, weight) => radiusOf(weight / 255, base, hubBonus) * view.ratio);

  const seen = new Int32Array(data.length);
  const topPriority = new Uint8Array(data.length);
  const [perCellX, perCellY] = [1 / (cell.width * view.ratio), 1 / (cell.height * view.ratio)];
  const cellsAcross = Math.ceil(width * perCellX) + 1;
  const bestOfCell = new Int32Array(cellsAcross * (Math.ceil(height * perCellY) + 1)).fill(-1);
  const bestImportance = new Uint8Array(bestOfCell.length);
  const discs = new Int32Array(weights.length);
  const first: number[] = [];
  let [numDiscs, numInView] = [0, 0];

  for (let vertex = 0; vertex < weights.length; vertex++) {
    const x = positions[2 * vertex] * zoom + left;
    const y = positions[2 * vertex + 1] * zoom + top;
    const radius = radii[weights[vertex]];
    if (x < -radius || y < -radius || x >= width + radius || y >= height + radius) continue;
    if (radius >= smallestDisc) discs[numDiscs++] = vertex;
    if (x < 0 || y < 0 || x >= width || y >= height) continue;
    if (numInView++ < maxListed) first.push(vertex);
    const importance = importances[vertex];
    const place = ((y * perCellY) | 0) * cellsAcross + ((x * perCellX) | 0);
    const best = bestImportance[place];
    if (importance > best || (importance === best && degrees[vertex] > degrees[bestOfCell[place]])) {
      bestImportance[place] = importance;
      bestOfCell[place] = vertex;
    }
    const priority = priorities[vertex];
    const at = (y | 0) * width + (x | 0);
    if (radius >= smallestDisc || priority < topPriority[at]) continue;
    topPriority[at] = priority;
    data[at] = colours[vertex] | OPAQUE;
    seen[at] = vertex + 1;
  }

  const sorted = byPriority(discs.subarray(0, numDiscs), priorities);
  for (let at = 0; at < numDiscs; at++) {
    const vertex = sorted[at];
    const x = positions[2 * vertex] * zoom + left;
    const y = positions[2 * vertex + 1] * zoom + top;
    paintDisc(pixels, seen, vertex, x, y, radii[weights[vertex]], colours[vertex], scene.background);
  }

  const listed = numInView <= maxListed ? first : [...bestOfCell].filter((vertex) => vertex >= 0);
  listed.sort((a, b) => importances[b] - importances[a] || degrees[b] - degrees[a] || a - b);
  return { pixels, seen, numInView, listed, base, hubBonus };
}

/** The vertex that is seen at a pixel, or else the nearest within `reach` pixels. */
export function vertexAtPixel(
  { seen, pixels }: Pick<VertexRaster, 'seen'> & { readonly pixels: Omit<Pixels, 'data'> },
  x: number,
  y: number,
  reach: number,
): number | undefined {
  let [found, nearest] = [0, reach * reach + 1];
  for (let row = Math.max(0, y - reach); row <= Math.min(pixels.height - 1, y + reach); row++) {
    for (let column = Math.max(0, x - reach); column <= Math.min(pixels.width - 1, x + reach); column++) {
      const distance = (row - y) ** 2 + (column - x) ** 2;
      if (seen[row * pixels.width + column] && distance < nearest)
        [found, nearest] = [seen[row * pixels.width + column], distance];
    }
  }
  return found > 0 ? found - 1 : undefined;
}
