// What lies beneath the graph: the land of a map, or the lines and numbers of two axes.

import type { ColumnAxis } from '../../../workers/layout/whole/whole-layout.ts';
import type { Palette } from '../../kit/palette.ts';
import { mix } from '../../kit/palette.ts';
import { shortValue } from '../../kit/text.ts';
import { strokePath } from '../overlay/paint-graph.ts';
import type { Brush } from '../overlay/pen.ts';
import { haloText, setFont } from '../overlay/pen.ts';
import type { View } from '../raster/view.ts';
import type { Coastline } from './coastlines.ts';
import type { Overview } from './overview.ts';
import { overviewEm } from './paint-names.ts';

function paintLand(
  context: Brush,
  palette: Palette,
  view: View,
  shrink: number,
  coastlines: readonly Coastline[],
): void {
  const toX = (longitude: number): number => longitude * shrink * view.zoom + view.x;
  const toY = (latitude: number): number => view.y - latitude * view.zoom;
  // A point far outside the picture is moved to just outside it, so that it is soon left out as a repeat.
  const near = (length: number, limit: number): number => Math.max(-2 * limit, Math.min(3 * limit, length));
  context.beginPath();
  for (const { degrees, west, east, south, north } of coastlines) {
    const isOutside = toX(east) < 0 || toX(west) > view.width || toY(south) < 0 || toY(north) > view.height;
    if (isOutside || toX(east) - toX(west) < 1.5) continue;
    let [lastX, lastY] = [near(toX(degrees[0]), view.width), near(toY(degrees[1]), view.height)];
    context.moveTo(lastX, lastY);
    for (let at = 2; at < degrees.length; at += 2) {
      const x = near(toX(degrees[at]), view.width);
      const y = near(toY(degrees[at + 1]), view.height);
      if (Math.abs(x - lastX) + Math.abs(y - lastY) < 1.5) continue;
      context.lineTo(x, y);
      lastX = x;
      lastY = y;
    }
    context.closePath();
  }
  context.fillStyle = mix(palette.background, palette.neutral, 0.45);
  context.fill();
  context.strokeStyle = mix(palette.background, palette.edge, 0.7);
  context.lineWidth = 0.7;
  context.lineJoin = 'round';
  context.stroke();
}

/** Round numbers between two ends, about `count` of them. */
function ticksBetween(a: number, b: number, count: number): number[] {
  const [low, high] = [Math.min(a, b), Math.max(a, b)];
  const power = 10 ** Math.floor(Math.log10((high - low) / count));
  const step = power * ([1, 2, 5].find((factor) => power * factor * count >= high - low) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, place) => (first + place) * step);
}

function paintAxes(context: Brush, palette: Palette, view: View, [across, up]: readonly ColumnAxis[]): void {
  const pen = { context, em: overviewEm(view.height), picture: { palette } };
  const { em } = pen;
  for (const [axis, length, shift] of [
    [across, view.width, view.x],
    [up, view.height, view.y],
  ] as const) {
    const valueAt = (pixel: number): number => ((pixel - shift) / view.zoom - axis.offset) / axis.scale;
    for (const tick of ticksBetween(valueAt(3 * em), valueAt(length - 3 * em), length / 70)) {
      const at = (tick * axis.scale + axis.offset) * view.zoom + shift;
      const text = shortValue(tick, 10);
      context.strokeStyle = palette.neutral;
      context.lineWidth = 1;
      strokePath(
        context,
        axis === across
          ? [
              { x: at, y: 0 },
              { x: at, y: view.height },
            ]
          : [
              { x: 0, y: at },
              { x: view.width, y: at },
            ],
      );
      setFont(pen, 0.9, 500);
      haloText(
        pen,
        text,
        axis === across ? { x: at, y: view.height - 2 * em } : { x: 6 + context.measureText(text).width / 2, y: at },
        palette.muted,
      );
    }
  }
  setFont(pen, 1, 650);
  haloText(pen, `${across.name} →`, { x: view.width / 2, y: view.height - 0.8 * em }, palette.ink);
  haloText(pen, `↑ ${up.name}`, { x: view.width / 2, y: em }, palette.ink);
}

export function paintBackdrop(
  context: Brush,
  { layout, palette }: Overview,
  view: View,
  coastlines: readonly Coastline[],
): void {
  if (layout.map) paintLand(context, palette, view, layout.map.shrink, coastlines);
  if (layout.axes) paintAxes(context, palette, view, layout.axes);
}
