// Pan and zoom, by pointer, wheel, pinch or button.

import { type Selection, select } from 'd3-selection';
import { reducedMotion } from '../../state/run/motion.ts';
import type { Extent } from '../raster/extent.ts';
import { fitted } from '../raster/extent.ts';
import 'd3-transition';
import { type D3ZoomEvent, type ZoomBehavior, zoom, zoomIdentity } from 'd3-zoom';
import type { Point, Viewport } from '../picture/geometry.ts';
import type { View } from '../raster/view.ts';

/** A picture of more pixels than this is painted more coarsely than a dense screen could show. */
const maxPixels = 2.5e6;
const flightMilliseconds = 900;
/** How far apart, in pixels, the neighbours of a vertex are that a search has flown to. */
const closeSpacing = 56;

export class Camera {
  /** Until the user moves the camera, it keeps the whole graph in view as its layout changes. */
  private isFollowing = true;
  private readonly host: HTMLElement;
  private readonly selection: Selection<HTMLElement, unknown, null, undefined>;
  private readonly behaviour: ZoomBehavior<HTMLElement, unknown>;
  private viewport: Viewport = { x: 0, y: 0, zoom: 1 };
  private size = { width: 0, height: 0 };
  private extent?: Extent;
  private margin = 0;
  /** Where a flight is going. A resize on the way, as when the legend gains a line, must not end it. */
  private destination?: { readonly point: Point; readonly zoom: number };

  /** `mayPan` is asked at each press, since a lasso takes the same gesture. */
  constructor(host: HTMLElement, onMove: () => void, mayPan: (event: MouseEvent) => boolean) {
    this.host = host;
    this.selection = select(host);
    this.behaviour = zoom<HTMLElement, unknown>()
      .clickDistance(4)
      .filter((event: MouseEvent) => event.type === 'wheel' || (!event.button && mayPan(event)))
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        this.viewport = { x: transform.x, y: transform.y, zoom: transform.k };
        if (sourceEvent) this.takeOver();
        onMove();
      });
    this.selection.call(this.behaviour);
  }

  get view(): View {
    const { width, height } = this.size;
    const ratio = Math.max(1, Math.min(devicePixelRatio, Math.sqrt(maxPixels / (width * height))));
    return { ...this.viewport, width, height, ratio };
  }

  toLayout({ x, y }: Point): Point {
    const { viewport } = this;
    return { x: (x - viewport.x) / viewport.zoom, y: (y - viewport.y) / viewport.zoom };
  }

  setExtent(extent: Extent, margin: number): void {
    this.extent = extent;
    this.margin = margin;
    this.resize();
  }

  /** What was in the middle stays there. */
  resize(): void {
    const middle = this.toLayout({ x: this.size.width / 2, y: this.size.height / 2 });
    this.size = { width: this.host.clientWidth, height: this.host.clientHeight };
    if (!this.extent) return;
    const whole = fitted(this.extent, this.size, this.margin);
    this.behaviour.scaleExtent([whole.zoom / 3, Math.max(whole.zoom * 20, 4000 / this.extent.spacing)]);
    if (this.destination) this.fly(this.destination.point, this.destination.zoom);
    else this.moveTo(this.isFollowing ? whole : this.centredOn(middle, this.viewport.zoom), 0);
  }

  fit(): void {
    this.isFollowing = true;
    this.destination = undefined;
    if (this.extent) this.moveTo(fitted(this.extent, this.size, this.margin), flightMilliseconds / 2);
  }

  zoomBy(factor: number): void {
    this.takeOver();
    this.behaviour.scaleBy(this.selection.interrupt(), factor);
  }

  flyTo(point: Point): void {
    this.fly(point, Math.max(this.viewport.zoom, closeSpacing / (this.extent?.spacing ?? 1)));
  }

  /** Pans to a point that is out of view, at the same zoom. */
  reveal(point: Point): void {
    const { x, y, zoom, width, height } = this.view;
    const [left, top] = [point.x * zoom + x, point.y * zoom + y];
    if (left < 0 || top < 0 || left > width || top > height) this.fly(point, zoom);
  }

  destroy(): void {
    this.selection.interrupt().on('.zoom', null);
  }

  private takeOver(): void {
    this.isFollowing = false;
    this.destination = undefined;
  }

  private fly(point: Point, zoom: number): void {
    this.isFollowing = false;
    this.destination = { point, zoom };
    this.moveTo(this.centredOn(point, zoom), flightMilliseconds);
  }

  private centredOn({ x, y }: Point, zoom: number): Viewport {
    return { zoom, x: this.size.width / 2 - x * zoom, y: this.size.height / 2 - y * zoom };
  }

  private moveTo({ x, y, zoom }: Viewport, milliseconds: number): void {
    const target = zoomIdentity.translate(x, y).scale(zoom);
    const arrived = (): void => {
      this.destination = undefined;
    };
    if (milliseconds > 0 && !reducedMotion.matches) {
      this.behaviour.transform(this.selection.transition().duration(milliseconds).on('end', arrived), target);
    } else {
      this.behaviour.transform(this.selection, target);
      arrived();
    }
  }
}
