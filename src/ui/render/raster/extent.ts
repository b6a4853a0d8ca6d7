import type { Viewport } from '../picture/geometry.ts';
import type { View } from './view.ts';

/** The box around a layout, and how far apart a typical vertex and its nearest others are. */
export interface Extent {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly spacing: number;
  /** The distance that the sizes of the discs go by. */
  readonly discSpacing: number;
}

const maxSide = 1500;

/** How many vertices are in the same cell of a square grid as the median vertex is. */
function typicalCrowd(positions: Float32Array, left: number, top: number, cell: number, side: number): number {
  const count = positions.length / 2;
  const cellOf = (at: number): number =>
    Math.floor((positions[at + 1] - top) / cell) * (side + 2) + Math.floor((positions[at] - left) / cell);
  const counts = new Int32Array((side + 2) ** 2);
  for (let at = 0; at < positions.length; at += 2) counts[cellOf(at)]++;
  const sample = new Int32Array(Math.min(count, 2000));
  return sample.map((_, place) => counts[cellOf(2 * Math.floor((place * count) / sample.length))]).sort()[
    sample.length >> 1
  ];
}

export function extentOf(positions: Float32Array, chosenSpacing = 1): Extent {
  const count = positions.length / 2;
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let at = 0; at < positions.length; at += 2) {
    left = Math.min(left, positions[at]);
    right = Math.max(right, positions[at]);
    top = Math.min(top, positions[at + 1]);
    bottom = Math.max(bottom, positions[at + 1]);
  }
  // Clusters leave most of a grid empty, so it is made finer until its cells are small enough to see inside them.
  const length = Math.max(right - left, bottom - top) || 1;
  let side = Math.min(maxSide, Math.ceil(Math.sqrt(count / 6)));
  let crowd = typicalCrowd(positions, left, top, length / side, side);
  for (let round = 0; round < 3 && crowd > 10 && side < maxSide; round++) {
    side = Math.min(maxSide, Math.ceil(side * Math.sqrt(crowd / 6)));
    crowd = typicalCrowd(positions, left, top, length / side, side);
  }
  const spacing = length / side / Math.sqrt(crowd);
  // Vertices along a line or a circle are very close, but have room beside them.
  const room = Math.max(spacing, (0.38 * length) / Math.sqrt(count));
  return { left, top, width: right - left, height: bottom - top, spacing, discSpacing: room / chosenSpacing };
}

/** The viewport that shows all of it, with a margin for discs and names. */
export function fitted(extent: Extent, { width, height }: Pick<View, 'width' | 'height'>, margin: number): Viewport {
  const zoomFor = (room: number, length: number): number =>
    Math.max(room - 2 * margin, 1) / Math.max(length, extent.spacing);
  const zoom = Math.min(zoomFor(width, extent.width), zoomFor(height, extent.height));
  return {
    zoom,
    x: width / 2 - (extent.left + extent.width / 2) * zoom,
    y: height / 2 - (extent.top + extent.height / 2) * zoom,
  };
}

/** In CSS pixels. It grows more slowly than the zoom, so that zooming in opens space between the discs. */
export function baseRadius({ discSpacing }: Extent, zoom: number): number {
  const gap = discSpacing * zoom;
  return gap < 5 ? Math.max(0.55, 0.4 * gap) : Math.min(14, 2 * (gap / 5) ** 0.7);
}

/** `weight` goes from 0 to 1. The heaviest get some pixels more, so that hubs are seen from far away. */
export function radiusOf(weight: number, base: number, hubBonus: number): number {
  return base * (0.85 + 0.6 * weight) + hubBonus * weight * weight;
}
