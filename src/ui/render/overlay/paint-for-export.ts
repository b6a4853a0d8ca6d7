import type { Geometry } from '../picture/geometry.ts';
import type { Picture } from '../picture/picture.ts';
import type { OnScreen } from './on-screen.ts';
import { paintEdges, paintVertices } from './paint-graph.ts';
import { paintOver, paintUnder } from './paint-layers.ts';
import { paintTokens } from './paint-tokens.ts';
import { type Brush, emFor, type Pen } from './pen.ts';

/** Cytoscape's part and the overlay's layers on one surface, for an export. */
export function paintedForExport(picture: Picture, geometry: Geometry, host: HTMLElement): OnScreen {
  const penWith = (context: Brush): Pen => {
    const { clientWidth: width, clientHeight: height } = host;
    return { context, picture, geometry, width, height, em: emFor(picture, height) };
  };
  return {
    host,
    palette: picture.palette,
    unrecorded: picture.unrecorded,
    paintStill(brush) {
      for (const paint of [paintUnder, paintEdges, paintVertices, paintOver]) paint(penWith(brush));
    },
    paintMotion(brush, progress) {
      const pen = penWith(brush);
      paintTokens(pen, progress, () => paintOver(pen));
    },
  };
}
