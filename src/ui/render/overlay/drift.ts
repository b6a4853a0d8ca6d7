// How a layer that was painted under one viewport is shown under another, without painting it again.
import type { Viewport } from '../picture/geometry.ts';

/** Past these, the layer would look blurred, or leave too much of the canvas bare. */
const maxScale = 1.5;
const maxShift = 0.3;

export function driftBetween(painted: Viewport, now: Viewport): Viewport {
  const zoom = now.zoom / painted.zoom;
  return { zoom, x: now.x - painted.x * zoom, y: now.y - painted.y * zoom };
}

export function isSlight({ x, y, zoom }: Viewport, width: number, height: number): boolean {
  const shift = Math.max(Math.abs(x / width + (zoom - 1) / 2), Math.abs(y / height + (zoom - 1) / 2));
  return shift <= maxShift && Math.max(zoom, 1 / zoom) <= maxScale;
}
