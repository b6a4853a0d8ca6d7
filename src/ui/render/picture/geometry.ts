import type { EdgeRecord } from '../../../engine/trace/types.ts';
import type { Point } from '../../../workers/layout/force-layout.ts';
import type { Drawing, Link } from './drawing.ts';

export type { Point };

/** Two ends, with the control points of quadratic curves between them. Curves meet halfway between control points. */
export type Path = readonly Point[];

export interface Disc extends Point {
  readonly radius: number;
}

export interface Box extends Point {
  readonly halfWidth: number;
  readonly halfHeight: number;
}

/** A pan and a zoom: the point `p` is shown at `p * zoom + (x, y)`. */
export interface Viewport extends Point {
  readonly zoom: number;
}

/** Where things are on screen, in CSS pixels. It is all that the overlay knows of Cytoscape. */
export interface Geometry {
  disc(vertex: number): Disc;
  path(link: Link): Path;
  /** What the zoom multiplies a line's width by. */
  magnification(): number;
  /** Where a point of the layout is. */
  locate(point: Point): Point;
  viewport(): Viewport;
}

export function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;
}

export function between(a: Point, b: Point, fraction: number): Point {
  return { x: a.x + (b.x - a.x) * fraction, y: a.y + (b.y - a.y) * fraction };
}

export function pointAlong(path: Path, fraction: number): Point {
  const curves = path.length - 2;
  if (curves === 0) return between(path[0], path[1], fraction);
  const curve = Math.min(curves - 1, Math.floor(fraction * curves));
  const control = path[curve + 1];
  const start = curve === 0 ? path[0] : between(path[curve], control, 0.5);
  const end = curve === curves - 1 ? path[curve + 2] : between(control, path[curve + 2], 0.5);
  const within = fraction * curves - curve;
  return between(between(start, control, within), between(control, end, within), within);
}

/** Measured at points about three pixels apart, which is close enough for a click. */
function distanceTo(path: Path, { x, y }: Point): number {
  const [start, end] = [path[0], path[path.length - 1]];
  const samples = Math.max(24, Math.ceil(Math.hypot(end.x - start.x, end.y - start.y) / 3));
  let nearest = Infinity;
  for (let sample = 0; sample <= samples; sample++) {
    const point = pointAlong(path, sample / samples);
    nearest = Math.min(nearest, Math.hypot(point.x - x, point.y - y));
  }
  return nearest;
}

const edgeReachPixels = 6;

/** In a dense drawing every click is near some edge, and would never clear the selection. */
export function edgeNear({ links, density }: Drawing, geometry: Geometry, point: Point): EdgeRecord | undefined {
  const [nearest] = (density === 'dense' ? [] : links)
    .map((link) => ({ link, distance: distanceTo(geometry.path(link), point) }))
    .sort((a, b) => a.distance - b.distance);
  return nearest?.distance <= edgeReachPixels ? (nearest.link.forward ?? nearest.link.backward) : undefined;
}
