import { usePresenting } from '../../state/view/presenting.ts';
import { type Geometry, type Path, type Point, pointAlong } from '../picture/geometry.ts';
import type { Picture } from '../picture/picture.ts';

/** The part of a canvas's context that painters may use. The SVG export implements it too. */
export type Brush = Pick<
  CanvasRenderingContext2D,
  | 'arc'
  | 'beginPath'
  | 'closePath'
  | 'fillStyle'
  | 'fillText'
  | 'font'
  | 'globalAlpha'
  | 'lineCap'
  | 'lineJoin'
  | 'lineTo'
  | 'lineWidth'
  | 'measureText'
  | 'moveTo'
  | 'quadraticCurveTo'
  | 'setLineDash'
  | 'strokeStyle'
  | 'strokeText'
  | 'textAlign'
  | 'textBaseline'
  | 'translate'
> & {
  drawImage(image: HTMLCanvasElement, x: number, y: number, width: number, height: number): void;
  fill(): void;
  stroke(): void;
  roundRect(x: number, y: number, width: number, height: number, radius: number): void;
};

/** What a painter needs for one frame of one layer. */
export interface Pen {
  readonly context: Brush;
  readonly geometry: Geometry;
  readonly picture: Picture;
  readonly width: number;
  readonly height: number;
  /** The text size that suits the canvas and the drawing, in pixels. */
  readonly em: number;
}

export type TextPen = Pick<Pen, 'context' | 'em'> & { readonly picture: Pick<Picture, 'palette'> };

export function emFor({ drawing }: Picture, height: number): number {
  const size = (drawing.density === 'rich' ? 14 : 11.5) * (usePresenting.getState() ? 1.45 : 1);
  return size * Math.min(1.5, Math.max(1, Math.sqrt(height / 480)));
}

export function setFont({ context, em }: Pick<Pen, 'context' | 'em'>, scale: number, weight = 600): void {
  context.font = `${weight} ${(em * scale).toFixed(1)}px Inter, system-ui, sans-serif`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
}

export function isVisible({ width, height }: Pen, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x <= width && y <= height;
}

/** Text with a rim of background, which stays readable over lines. */
export function haloText({ context, picture, em }: TextPen, text: string, { x, y }: Point, colour: string): void {
  context.lineJoin = 'round';
  context.lineWidth = Math.max(3.5, em * 0.28);
  context.strokeStyle = picture.palette.background;
  context.strokeText(text, x, y);
  context.fillStyle = colour;
  context.fillText(text, x, y);
}

/** Adds the stretch of `path` between two fractions to the current outline. */
export function tracePath(context: Brush, path: Path, from: number, to: number): void {
  const pieces = path.length === 2 ? 1 : 14;
  for (let piece = 0; piece <= pieces; piece++) {
    const { x, y } = pointAlong(path, from + ((to - from) * piece) / pieces);
    if (piece === 0) context.moveTo(x, y);
    else context.lineTo(x, y);
  }
}

export function strokeCircle(
  { context }: Pick<Pen, 'context'>,
  { x, y }: Point,
  radius: number,
  colour: string,
  width: number,
): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}
