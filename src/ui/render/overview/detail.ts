// The closest level of detail: the recorded part of the graph, painted as a small graph is, where the overview has it.

import { positionOf } from '../../../engine/vertex-ids.ts';
import type { Link } from '../picture/drawing.ts';
import type { Disc, Geometry, Path, Point, Viewport } from '../picture/geometry.ts';
import { paintedPath } from '../picture/painted-path.ts';
import type { Picture } from '../picture/picture.ts';
import { radiusOf } from '../raster/extent.ts';
import type { VertexFrame } from '../raster/painter.ts';
import { onScreen } from '../raster/view.ts';
import type { Overview } from './overview.ts';

/** With no more vertices than this in view, they are recorded in detail. */
export const maxDetailed = 140;

/** The recorded part, with the colours and sizes that its vertices have in the overview. */
export class Detail implements Geometry {
  readonly picture: Picture;
  private readonly vertices: readonly number[];
  private readonly positions: Float32Array;
  private readonly frame: VertexFrame;
  readonly viewport: () => Viewport;

  constructor(picture: Picture, { graph, layout }: Overview, frame: VertexFrame, viewport: () => Viewport) {
    this.vertices = picture.drawing.vertices.map(({ id }) => positionOf(graph.ids, id));
    this.positions = layout.positions;
    this.frame = frame;
    this.viewport = viewport;
    const listed = new Map(frame.listed.map((each) => [each.vertex, each]));
    const looks = picture.looks.map((look, place) => {
      const { fill = picture.palette.neutral, weight = 0 } = listed.get(this.vertices[place]) ?? {};
      return { ...look, fill, weight };
    });
    this.picture = { ...picture, looks, isInOverview: true };
  }

  disc(place: number): Disc {
    const radius = radiusOf(this.picture.looks[place].weight, this.frame.base, this.frame.hubBonus);
    return { ...onScreen(this.viewport(), this.positions, this.vertices[place]), radius };
  }

  path(link: Link): Path {
    return paintedPath(this.picture.drawing, link, this.disc(link.from), this.disc(link.to), 1);
  }

  magnification(): number {
    return 1;
  }

  locate({ x, y }: Point): Point {
    const viewport = this.viewport();
    return { x: x * viewport.zoom + viewport.x, y: y * viewport.zoom + viewport.y };
  }
}

/** The recorded part, if the frame shows few enough vertices, and most of them are in it. */
export function detailedPicture({ graph, picture }: Overview, { numInView, listed }: VertexFrame): Picture | undefined {
  if (!picture || picture.unrecorded || numInView > maxDetailed) return undefined;
  const { scene, placeOf } = picture.drawing;
  const numRecorded = listed.filter(({ vertex }) => placeOf.has(graph.ids[vertex])).length;
  const isOfView = scene.whole || (scene.part?.kind === 'view' && numRecorded > numInView / 2);
  return isOfView ? picture : undefined;
}
