import type { Remote } from 'comlink';
import type { Painting } from '../overlay/on-screen.ts';
import { paintingOf } from '../overlay/paint-for-export.ts';
import { radiusOf } from '../raster/extent.ts';
import type { Painter, Styled } from '../raster/painter.ts';
import type { View } from '../raster/view.ts';
import { onScreen } from '../raster/view.ts';
import type { Coastline } from './coastlines.ts';
import { Detail, maxDetailed } from './detail.ts';
import type { Overview } from './overview.ts';
import { paintBackdrop } from './paint-backdrop.ts';
import { messagesInView, paintMessages } from './paint-messages.ts';
import { paintNames } from './paint-names.ts';
import { paintPixels } from './pixel-layer.ts';

/** Up to this many vertices, an SVG has a circle for each. Above it they are an image, as the edges always are. */
const maxCircles = 30_000;

interface Subject {
  readonly overview: Overview;
  readonly styled: Styled;
  readonly view: View;
  readonly coastlines: readonly Coastline[];
  readonly isDetailed: boolean;
  readonly isVector: boolean;
}

export async function paintOverviewForExport(painter: Remote<Painter>, subject: Subject): Promise<Painting> {
  const { overview, styled, view, coastlines, isDetailed, isVector } = subject;
  const edges = await painter.paintEdges(view, Infinity);
  const frame = await painter.paintVertices(view, isDetailed ? maxCircles : maxDetailed, false);
  const circles =
    isVector && frame.numInView <= maxCircles
      ? (await painter.paintVertices(view, maxCircles, false)).listed
      : undefined;
  const detail = isDetailed && overview.picture ? new Detail(overview.picture, overview, frame, () => view) : undefined;
  const detailed = detail && paintingOf(detail.picture, detail, view);
  const messages = messagesInView(overview, view);
  return {
    paintStill(brush) {
      paintBackdrop(brush, overview, view, coastlines);
      paintPixels(brush, edges.pixels, view);
      if (edges.lit) paintPixels(brush, edges.lit, view);
      if (!circles) paintPixels(brush, frame.pixels, view);
      for (const { vertex, weight, fill } of circles?.toReversed() ?? []) {
        const { x, y } = onScreen(view, overview.layout.positions, vertex);
        brush.beginPath();
        brush.arc(x, y, radiusOf(weight, frame.base, frame.hubBonus), 0, 2 * Math.PI);
        brush.fillStyle = fill;
        brush.fill();
      }
      detailed?.paintStill(brush);
    },
    paintMotion(brush, progress) {
      if (detailed) return detailed.paintMotion(brush, progress);
      paintMessages(brush, overview, view, messages, progress);
      paintNames(brush, overview, view, frame, styled);
    },
  };
}
