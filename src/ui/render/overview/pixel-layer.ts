import { driftBetween, isSlight } from '../overlay/drift.ts';
import type { Brush } from '../overlay/pen.ts';
import type { Viewport } from '../picture/geometry.ts';
import type { Pixels, View } from '../raster/view.ts';

function putPixels(canvas: HTMLCanvasElement, { width, height, data }: Pixels): CanvasRenderingContext2D | null {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  context?.putImageData(new ImageData(new Uint8ClampedArray(data.buffer), width, height), 0, 0);
  return context;
}

/** Unlike `putImageData`, this blends with what is there, and an SVG can take it too. */
export function paintPixels(brush: Brush, pixels: Pixels, { width, height }: View): void {
  const canvas = document.createElement('canvas');
  putPixels(canvas, pixels);
  brush.drawImage(canvas, 0, 0, width, height);
}

/** A canvas that shows a frame from the worker, and moves it along with the camera until the next one comes. */
export class PixelLayer {
  private readonly canvas: HTMLCanvasElement;
  private painted?: View;

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
  }

  /** Without pixels it is cleared. The context that it returns takes CSS pixels, for painting on top. */
  show(view: View, pixels?: Pixels): CanvasRenderingContext2D | null {
    const { canvas } = this;
    // Setting a canvas's size clears it.
    if (!pixels)
      Object.assign(canvas, {
        width: Math.round(view.width * devicePixelRatio),
        height: Math.round(view.height * devicePixelRatio),
      });
    const context = pixels ? putPixels(canvas, pixels) : canvas.getContext('2d');
    const ratio = pixels ? view.ratio : devicePixelRatio;
    context?.setTransform(ratio, 0, 0, ratio, 0, 0);
    Object.assign(canvas.style, { width: `${view.width}px`, height: `${view.height}px` });
    this.painted = view;
    return context;
  }

  follow(now: Viewport): void {
    const { x, y, zoom } = driftBetween(this.painted ?? now, now);
    this.canvas.style.transform = x || y || zoom !== 1 ? `translate(${x}px, ${y}px) scale(${zoom})` : '';
  }

  /** Whether moving the last frame still looks good enough. */
  serves(now: View): boolean {
    return this.painted !== undefined && isSlight(driftBetween(this.painted, now), now.width, now.height);
  }
}
