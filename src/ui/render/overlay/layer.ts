import type { Viewport } from '../picture/geometry.ts';
import { driftBetween, isSlight } from './drift.ts';

/** Sizes a canvas for the screen's pixels and clears it. The context then takes CSS pixels. */
export function cleared(canvas: HTMLCanvasElement): CanvasRenderingContext2D | null {
  const { clientWidth: width, clientHeight: height } = canvas;
  const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
  if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
  const context = canvas.getContext('2d');
  context?.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context?.clearRect(0, 0, width, height);
  return context;
}

/** A canvas that keeps what was painted on it, and moves that along with the viewport. */
export class Layer {
  private readonly canvas: HTMLCanvasElement;
  /** Absent while the layer is stale. */
  private painted?: Viewport;
  private drift: Viewport = { x: 0, y: 0, zoom: 1 };

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
  }

  invalidate(): void {
    this.painted = undefined;
  }

  /** Calls `paint` only if the layer is stale, or has moved too far. */
  update(viewport: Viewport, paint: (canvas: HTMLCanvasElement) => void): void {
    const { canvas } = this;
    if (!this.painted || !isSlight(driftBetween(this.painted, viewport), canvas.clientWidth, canvas.clientHeight)) {
      paint(canvas);
      this.painted = viewport;
    }
    this.drift = driftBetween(this.painted, viewport);
    const { x, y, zoom } = this.drift;
    canvas.style.transform = x || y || zoom !== 1 ? `translate(${x}px, ${y}px) scale(${zoom})` : '';
  }

  /** Puts the layer above the canvases that follow it. */
  raise(isRaised: boolean): void {
    this.canvas.style.zIndex = isRaised ? '1' : '';
  }

  copyTo(context: CanvasRenderingContext2D): void {
    const { canvas, drift } = this;
    context.drawImage(canvas, drift.x, drift.y, canvas.clientWidth * drift.zoom, canvas.clientHeight * drift.zoom);
  }
}
