import { eased, reducedMotion } from '../../state/run/motion.ts';
import type { Link } from '../picture/drawing.ts';
import type { Geometry } from '../picture/geometry.ts';
import type { Picture } from '../picture/picture.ts';
import { isPainted } from '../picture/strokes.ts';
import { cleared, Layer } from './layer.ts';
import { paintEdges, paintVertices } from './paint-graph.ts';
import { paintOver, paintUnder } from './paint-layers.ts';
import { reassignedFrom } from './paint-partitions.ts';
import { paintTokens } from './paint-tokens.ts';
import { emFor, type Pen } from './pen.ts';

/** `under` lies beneath Cytoscape. Only `motion` is repainted on every frame of a phase. */
export type Layers = Readonly<Record<'under' | 'labels' | 'motion', HTMLCanvasElement>>;

export interface Motion {
  /** On the clock of `performance.now()`. */
  readonly start: number;
  readonly milliseconds: number;
}

const reassignMilliseconds = 1200;
const restMilliseconds = 200;

export function progressOf(motion: Motion | undefined): number {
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
  private readonly under: Layer;
  private readonly labels: Layer;
  private readonly tokens: HTMLCanvasElement;
  private geometry: Geometry;
  private picture?: Picture;
  private motion?: Motion;
  private reassignment?: Motion & { readonly before: readonly Link[] };
  private resting?: ReturnType<typeof setTimeout>;
  private frame?: number;

  constructor(layers: Layers, geometry: Geometry) {
    this.under = new Layer(layers.under);
    this.labels = new Layer(layers.labels);
    this.tokens = layers.motion;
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
    if (!picture || !old || !isSameBeneath(picture, old)) this.under.invalidate();
    this.labels.invalidate();
    this.requestFrame();
  }

  /** For a view whose vertices have moved or changed size. */
  setGeometry(geometry: Geometry): void {
    this.geometry = geometry;
    this.invalidate();
  }

  invalidate(): void {
    clearTimeout(this.resting);
    this.under.invalidate();
    this.labels.invalidate();
    this.requestFrame();
  }

  /** A large drawing takes several frames to paint, so during a pan or zoom its layers only move. */
  followViewport(): void {
    clearTimeout(this.resting);
    if (this.picture && isPainted(this.picture)) {
      this.resting = setTimeout(() => this.invalidate(), restMilliseconds);
      this.requestFrame();
    } else this.invalidate();
  }

  destroy(): void {
    clearTimeout(this.resting);
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
  }

  private requestFrame(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.paint();
    });
  }

  private repaint(canvas: HTMLCanvasElement, paint: (pen: Pen, context: CanvasRenderingContext2D) => void): void {
    const context = cleared(canvas);
    const { clientWidth: width, clientHeight: height } = canvas;
    const { picture, geometry } = this;
    if (context && picture) paint({ context, geometry, picture, width, height, em: emFor(picture, height) }, context);
  }

  private paint(): void {
    const [swept, progress] = [progressOf(this.reassignment), progressOf(this.motion)];
    const viewport = this.geometry.viewport();
    if (this.reassignment) this.under.invalidate();
    this.under.update(viewport, (canvas) =>
      this.repaint(canvas, (pen) => {
        if (isPainted(pen.picture)) paintEdges(pen);
        paintUnder(pen, swept, this.reassignment?.before);
      }),
    );
    this.labels.update(viewport, (canvas) =>
      this.repaint(canvas, (pen) => {
        if (isPainted(pen.picture)) paintVertices(pen);
        paintOver(pen);
      }),
    );
    let isRaised = false;
    this.repaint(this.tokens, (pen, context) =>
      paintTokens(pen, progress, () => {
        // Only a selected vertex's payloads go over the labels. Without them, the costly copy can be spared.
        isRaised = pen.picture.selected === undefined;
        if (!isRaised) this.labels.copyTo(context);
      }),
    );
    this.labels.raise(isRaised);
    if (swept === 1) this.reassignment = undefined;
    if (swept < 1 || progress < 1) this.requestFrame();
  }
}
