import type { Link } from '../drawing.ts';
import type { Geometry } from '../geometry.ts';
import type { Picture } from '../picture.ts';
import { isPainted } from '../strokes.ts';
import { paintEdges, paintVertices } from './paint-graph.ts';
import { paintOver, paintUnder } from './paint-layers.ts';
import { reassignedFrom } from './paint-partitions.ts';
import { paintTokens } from './paint-tokens.ts';
import { eased, emFor, type Pen } from './pen.ts';

/** `under` lies beneath Cytoscape. Only `motion` is repainted on every frame of a phase. */
export type Layers = Readonly<Record<'under' | 'labels' | 'motion', HTMLCanvasElement>>;

export interface Motion {
  /** On the clock of `performance.now()`. */
  readonly start: number;
  readonly milliseconds: number;
}

const reassignMilliseconds = 1200;
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

function progressOf(motion: Motion | undefined): number {
  if (!motion || reducedMotion.matches) return 1;
  return eased(Math.min(1, (performance.now() - motion.start) / motion.milliseconds));
}

/** Whether `under` can stay as it is, which spares a dense drawing's edges in every phase. */
function isSameBeneath(a: Picture, b: Picture): boolean {
  return (
    (['drawing', 'palette', 'byPartition', 'selected', 'chain'] as const).every((part) => a[part] === b[part]) &&
    a.selectedLinks.length + b.selectedLinks.length === 0
  );
}

/** Paints what Cytoscape does not, and asks for frames only while something moves. */
export class Overlay {
  private readonly layers: Layers;
  private readonly geometry: Geometry;
  private picture?: Picture;
  private motion?: Motion;
  private reassignment?: Motion & { readonly before: readonly Link[] };
  private stale = { under: true, labels: true };
  private frame?: number;

  constructor(layers: Layers, geometry: Geometry) {
    this.layers = layers;
    this.geometry = geometry;
  }

  show(picture: Picture | undefined, motion: Motion | undefined): void {
    const old = this.picture;
    if (picture && old && (picture.drawing !== old.drawing || picture.byPartition !== old.byPartition)) {
      const before = old.byPartition ? reassignedFrom(old.drawing, picture.drawing) : [];
      const sweeps = picture.byPartition && (before.length > 0 || !old.byPartition);
      this.reassignment = sweeps ? { before, start: performance.now(), milliseconds: reassignMilliseconds } : undefined;
    } else if (!picture) {
      this.reassignment = undefined;
    }
    this.picture = picture;
    this.motion = motion;
    this.stale = { under: this.stale.under || !picture || !old || !isSameBeneath(picture, old), labels: true };
    this.requestFrame();
  }

  invalidate(): void {
    this.stale = { under: true, labels: true };
    this.requestFrame();
  }

  destroy(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
  }

  private requestFrame(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.paint();
    });
  }

  private repaint(canvas: HTMLCanvasElement, paint: (pen: Pen) => void): void {
    const { clientWidth: width, clientHeight: height } = canvas;
    const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
    if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
    const context = canvas.getContext('2d');
    if (!context) return;
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, width, height);
    const { picture, geometry } = this;
    if (!picture) return;
    paint({ context, geometry, picture, width, height, em: emFor(picture, height) });
  }

  private paint(): void {
    const [swept, progress] = [progressOf(this.reassignment), progressOf(this.motion)];
    const { under, labels, motion } = this.layers;
    if (this.stale.under || this.reassignment) {
      this.repaint(under, (pen) => {
        if (isPainted(pen.picture.drawing)) paintEdges(pen);
        paintUnder(pen, swept, this.reassignment?.before);
      });
    }
    if (this.stale.labels) {
      this.repaint(labels, (pen) => {
        if (isPainted(pen.picture.drawing)) paintVertices(pen);
        paintOver(pen);
      });
    }
    this.repaint(motion, (pen) =>
      paintTokens(pen, progress, () => motion.getContext('2d')?.drawImage(labels, 0, 0, pen.width, pen.height)),
    );
    this.stale = { under: false, labels: false };
    if (swept === 1) this.reassignment = undefined;
    if (swept < 1 || progress < 1) this.requestFrame();
  }
}
