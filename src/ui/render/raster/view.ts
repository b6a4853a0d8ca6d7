import type { Point, Viewport } from '../picture/geometry.ts';

/** What is looked at, and the size of the picture in CSS pixels. */
export interface View extends Viewport {
  readonly width: number;
  readonly height: number;
  /** Pixels of the picture to one CSS pixel. */
  readonly ratio: number;
}

/** A picture whose bytes are red, green, blue and alpha in turn, as `ImageData` has them. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint32Array<ArrayBuffer>;
}

export function blankPixels({ width, height, ratio }: View): Pixels {
  const [across, down] = [width, height].map((length) => Math.max(1, Math.round(length * ratio)));
  return { width: across, height: down, data: new Uint32Array(across * down) };
}

export function onScreen({ x, y, zoom }: Viewport, positions: Float32Array, vertex: number): Point {
  return { x: positions[2 * vertex] * zoom + x, y: positions[2 * vertex + 1] * zoom + y };
}

/** A colour as one pixel, without its alpha. Red is the lowest byte. */
export function packed(colour: string): number {
  const rgb = Number.parseInt(colour.slice(1), 16);
  return (rgb >> 16) | (rgb & 0xff00) | ((rgb & 0xff) << 16);
}

export function unpacked(colour: number): string {
  return `#${[0, 8, 16].map((shift) => ((colour >> shift) & 0xff).toString(16).padStart(2, '0')).join('')}`;
}

/** Mixes two packed colours, with `share` from 0 to 256 of the second. Red and blue go through one multiplication. */
export function mixed(from: number, to: number, share: number): number {
  const redAndBlue = (Math.imul(from & 0xff00ff, 256 - share) + Math.imul(to & 0xff00ff, share)) >>> 8;
  const green = ((from & 0xff00) * (256 - share) + (to & 0xff00) * share) >>> 8;
  return (redAndBlue & 0xff00ff) | (green & 0xff00);
}
