import type { Scene } from '../../state/run/scene.ts';
import type { Point } from '../picture/geometry.ts';

/** A scene fitted to the canvas at zoom 1, so that sizes can be chosen in pixels. */
export interface Framing {
  place(point: Point): Point;
  unplace(point: Point): Point;
  diameter(weight: number): number;
}

const maxStretch = 1.6;

export function frame({ layout, rings }: Scene, width: number, height: number): Framing {
  const points = [...layout.points.values()];
  const room = Math.sqrt((width * height) / Math.max(points.length, 10));
  const largest = Math.max(12, room * (points.length > 20 ? 0.48 : 0.42));
  const smallest = largest * (points.length <= 20 ? 0.62 : points.length <= 100 ? 0.42 : 0.3);
  const axis = (values: readonly number[], size: number, margin: number) => {
    const [min, max] = [Math.min(...values), Math.max(...values)];
    return {
      middle: (min + max) / 2,
      scale: Math.max(size - 2 * margin, 1) / Math.max(max - min, points.length > 1 ? 1e-9 : 200),
    };
  };
  const reach = rings?.at(-1)?.radius;
  const bounds = reach === undefined ? points : [-reach, reach].map((far) => ({ x: far, y: far }));
  const x = axis(
    bounds.map((point) => point.x),
    width,
    largest * 0.8 + 30,
  );
  const y = axis(
    bounds.map((point) => point.y),
    height,
    points.length <= 20 ? largest * 0.5 + 48 : largest * 0.5 + 20,
  );
  // A map keeps its proportions. A sketch of a few vertices gains more from longer edges.
  const stretch = layout.given && points.length > 20 ? 1 : maxStretch;
  const [scaleX, scaleY] = [Math.min(x.scale, y.scale * stretch), Math.min(y.scale, x.scale * stretch)];
  return {
    place: (point) => ({ x: width / 2 + (point.x - x.middle) * scaleX, y: height / 2 + (point.y - y.middle) * scaleY }),
    unplace: (point) => ({
      x: x.middle + (point.x - width / 2) / scaleX,
      y: y.middle + (point.y - height / 2) / scaleY,
    }),
    diameter: (weight) => Math.round(smallest + (largest - smallest) * weight),
  };
}
