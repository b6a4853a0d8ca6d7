import type { Geometry } from '../picture/geometry.ts';
import type { Picture } from '../picture/picture.ts';
import type { OnScreen, Painting } from './on-screen.ts';
import { centred } from './on-screen.ts';
import { paintEdges, paintVertices } from './paint-graph.ts';
import { paintOver, paintUnder } from './paint-layers.ts';
import { paintTokens } from './paint-tokens.ts';
import { type Brush, emFor, type Pen } from './pen.ts';

/** Cytoscape's part and the overlay's layers on one surface, for an export. */
export function paintingOf(
  picture: Picture,
  geometry: Geometry,
  { width, height }: Pick<Pen, 'width' | 'height'>,
): Painting {
  const penWith = (context: Brush): Pen => ({ context, picture, geometry, width, height, em: emFor(picture, height) });
  return {
    paintStill(brush) {
      for (const paint of [paintUnder, paintEdges, paintVertices, paintOver]) paint(penWith(brush));
    },
    paintMotion(brush, progress) {
      const pen = penWith(brush);
      paintTokens(pen, progress, () => paintOver(pen));
    },
  };
}

export function paintedForExport(picture: Picture, geometry: Geometry, host: HTMLElement): OnScreen {
  return {
    host,
    palette: picture.palette,
    unrecorded: picture.unrecorded,
    paint: (size) =>
      centred(paintingOf(picture, geometry, { width: host.clientWidth, height: host.clientHeight }), host, size),
  };
}
