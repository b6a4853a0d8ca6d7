// Keeps the canvases of the overview up to date with the camera and the moment. The worker paints one thing at a time,
// always for the latest view, so a slow frame is skipped and never queued.

import type { Remote } from 'comlink';
import type { GraphData } from '../../../engine/graph-data.ts';
import type { EdgeRecord } from '../../../engine/trace/types.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import type { WholeLayout } from '../../../workers/layout/whole/whole-layout.ts';
import { messageOf } from '../../kit/text.ts';
import { cleared, Layer } from '../overlay/layer.ts';
import type { ExportSize, Painting } from '../overlay/on-screen.ts';
import type { Layers, Motion } from '../overlay/overlay.ts';
import { Overlay, progressOf } from '../overlay/overlay.ts';
import type { Drawing } from '../picture/drawing.ts';
import type { Point } from '../picture/geometry.ts';
import { edgeNear } from '../picture/geometry.ts';
import type { Painter, Styled, VertexFrame } from '../raster/painter.ts';
import { Camera } from './camera.ts';
import type { Coastline } from './coastlines.ts';
import { Detail, detailedPicture, maxDetailed } from './detail.ts';
import type { Overview } from './overview.ts';
import { paintBackdrop } from './paint-backdrop.ts';
import { paintOverviewForExport } from './paint-for-export.ts';
import { messagesInView, paintMessages } from './paint-messages.ts';
import { paintNames } from './paint-names.ts';
import { PixelLayer, paintPixels } from './pixel-layer.ts';
import { RemotePainter } from './remote-painter.ts';

export type OverviewCanvases = Layers &
  Readonly<Record<'backdrop' | 'edges' | 'vertices' | 'messages' | 'names', HTMLCanvasElement>>;

/** What the picture has come to, for the words around it. */
export interface OverviewStatus {
  readonly styled?: Styled;
  /** The share of the edges that is painted, once no more will be. */
  readonly edgeShare?: number;
  readonly isDetailed?: boolean;
  readonly isBusy?: boolean;
  readonly problem?: string;
}

export interface OverviewListener {
  onStatus(status: OverviewStatus): void;
  /** The camera has come to rest on few enough vertices to record in detail. */
  onCloseUp(graph: GraphData, vertices: readonly number[]): void;
  mayPan(event: MouseEvent): boolean;
}

const restMilliseconds = 140;
/** The first slice of edges is short, so that they follow the vertices at once. */
const sliceMilliseconds = { first: 16, later: 70 };

export class OverviewView {
  readonly camera: Camera;
  readonly painter: RemotePainter;
  private readonly canvases: OverviewCanvases;
  private readonly listener: OverviewListener;
  private readonly backdrop: Layer;
  private readonly edges: PixelLayer;
  private readonly vertices: PixelLayer;
  private readonly names: PixelLayer;
  private overview?: Overview;
  private motion?: Motion;
  private status: OverviewStatus = {};
  private placed?: Float32Array;
  private frame?: VertexFrame;
  private detail?: { readonly overlay: Overlay; shown: Detail; vertices: Int32Array; drawing: Drawing };
  private coastlines: readonly Coastline[] = [];
  private shownMessages: readonly number[] = [];
  /** What the worker still has to do. */
  private readonly stale = { style: false, vertices: false, edges: false };
  private edgeSlices = 0;
  private edgesOf?: WholeLayout;
  private working?: Promise<void>;
  private resting?: ReturnType<typeof setTimeout>;
  private animation?: number;
  private isDestroyed = false;

  constructor(host: HTMLElement, canvases: OverviewCanvases, listener: OverviewListener) {
    this.canvases = canvases;
    this.listener = listener;
    this.backdrop = new Layer(canvases.backdrop);
    this.edges = new PixelLayer(canvases.edges);
    this.vertices = new PixelLayer(canvases.vertices);
    this.names = new PixelLayer(canvases.names);
    this.painter = new RemotePainter((problem) => this.report({ problem }));
    this.camera = new Camera(host, () => this.cameraMoved(), listener.mayPan);
  }

  show(overview: Overview, motion: Motion | undefined): void {
    if (this.isDestroyed) return;
    const before = this.overview;
    this.overview = overview;
    this.motion = motion;
    if (overview.layout !== before?.layout || overview.palette !== before.palette) this.backdrop.invalidate();
    this.stale.style = true;
    // Names and the recorded part are not in the style, but are painted with the vertices.
    this.stale.vertices ||=
      this.detail !== undefined ||
      overview.picture?.drawing !== before?.picture?.drawing ||
      overview.namesGroups !== before?.namesGroups ||
      overview.hidesLabels !== before.hidesLabels ||
      overview.labelColumn !== before.labelColumn ||
      overview.litEdges !== before.litEdges;
    this.shownMessages = messagesInView(overview, this.camera.view);
    this.requestFrame();
    this.work();
  }

  setCoastlines(coastlines: readonly Coastline[]): void {
    this.coastlines = coastlines;
    this.backdrop.invalidate();
    this.requestFrame();
  }

  /** The vertex at a point of the screen. */
  async pick(point: Point): Promise<{ readonly vertex: number; readonly degree: number } | undefined> {
    return (await this.painter.ready).pick(this.camera.toLayout(point));
  }

  /** The edge near a point of the screen. Only one that is painted in detail can be told from the others. */
  edgeNear(point: Point): EdgeRecord | undefined {
    return this.detail && edgeNear(this.detail.shown.picture.drawing, this.detail.shown, point);
  }

  async lasso(outline: readonly Point[]): Promise<Int32Array> {
    return (await this.painter.ready).lasso(outline.map((point) => this.camera.toLayout(point)));
  }

  /** The same picture with all its edges, at the size of an export. A wider one shows more on both sides. */
  async paintForExport({ width, height, ratio, isVector }: ExportSize): Promise<Painting> {
    await this.working;
    const { overview, coastlines, status, camera } = this;
    const { styled } = status;
    if (!overview || !styled) throw new Error('Nothing is drawn yet.');
    const screen = camera.view;
    const view = {
      zoom: screen.zoom,
      x: screen.x + (width - screen.width) / 2,
      y: screen.y + (height - screen.height) / 2,
      width,
      height,
      ratio,
    };
    return paintOverviewForExport(await this.painter.ready, {
      overview,
      styled,
      view,
      coastlines,
      isDetailed: this.detail !== undefined,
      isVector,
    });
  }

  destroy(): void {
    this.isDestroyed = true;
    clearTimeout(this.resting);
    if (this.animation !== undefined) cancelAnimationFrame(this.animation);
    this.detail?.overlay.destroy();
    this.camera.destroy();
    this.painter.destroy();
  }

  private report(changes: OverviewStatus): void {
    if (Object.entries(changes).every(([key, value]) => this.status[key as keyof OverviewStatus] === value)) return;
    this.status = { ...this.status, ...changes };
    this.listener.onStatus(this.status);
  }

  private cameraMoved(): void {
    this.stale.vertices = true;
    this.stale.edges = true;
    this.edgeSlices = 0;
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.cameraRested(), restMilliseconds);
    this.detail?.overlay.followViewport();
    this.requestFrame();
    this.work();
  }

  private cameraRested(): void {
    this.resting = undefined;
    this.backdrop.invalidate();
    if (this.overview) this.shownMessages = messagesInView(this.overview, this.camera.view);
    this.requestFrame();
    this.work();
  }

  private work(): void {
    this.report({ isBusy: true });
    this.working ??= this.painter.ready
      .then((painter) => this.workUntilDone(painter))
      .catch((error) => {
        this.working = undefined;
        this.report({ problem: messageOf(error) });
      });
  }

  private async workUntilDone(painter: Remote<Painter>): Promise<void> {
    const { stale } = this;
    while (this.overview && !this.isDestroyed) {
      const { graph, layout } = this.overview;
      if (this.painter.setGraph(painter, graph)) {
        this.placed = undefined;
        this.edgesOf = undefined;
        this.detail?.overlay.destroy();
        this.detail = undefined;
      }
      if (layout.positions !== this.placed) {
        this.placed = layout.positions;
        this.camera.setExtent(await painter.place(layout), layout.axes ? 46 : 18);
        this.painter.forgetStyle();
        stale.style = true;
      }
      // During a gesture the last edges are only moved, for as long as they cover the picture well enough.
      const wantsEdges = (): boolean =>
        stale.edges && (this.resting === undefined || !this.edges.serves(this.camera.view) || layout !== this.edgesOf);
      if (!stale.style && !stale.vertices && !wantsEdges()) break;
      // A filter may bring another graph during any of these, and its style must not meet the old edges.
      const isCurrent = (): boolean => this.overview !== undefined && this.painter.has(this.overview.graph);
      if (stale.style && isCurrent()) await this.restyle();
      if (stale.vertices && isCurrent()) await this.paintVertices(painter);
      if (wantsEdges() && isCurrent()) await this.paintEdges(painter, layout);
    }
    this.working = undefined;
    const { frame, overview } = this;
    const isAtRest = this.resting === undefined;
    if (isAtRest && overview && frame && frame.numInView > 0 && frame.numInView <= maxDetailed)
      this.listener.onCloseUp(
        overview.graph,
        frame.listed.map(({ vertex }) => vertex),
      );
    this.report({ isBusy: !isAtRest });
  }

  private async restyle(): Promise<void> {
    this.stale.style = false;
    const styled =
      this.overview && (await this.painter.restyle({ ...this.overview.style, detailed: this.detail?.vertices }));
    if (!styled) return;
    Object.assign(this.stale, { vertices: true, edges: true });
    this.edgeSlices = 0;
    this.report({ styled });
  }

  private async paintVertices(painter: Remote<Painter>): Promise<void> {
    const { view } = this.camera;
    const { overview, status } = this;
    this.stale.vertices = false;
    const frame = await painter.paintVertices(view, maxDetailed, true);
    if (!overview || !status.styled || this.isDestroyed) return;
    this.frame = frame;
    this.vertices.show(view, frame.pixels);
    const context = this.names.show(view);
    for (const layer of [this.vertices, this.names]) layer.follow(this.camera.view);
    this.showDetail(overview, frame);
    if (context && !this.detail) paintNames(context, overview, view, frame, status.styled);
  }

  private async paintEdges(painter: Remote<Painter>, layout: WholeLayout): Promise<void> {
    const { view } = this.camera;
    this.stale.edges = false;
    const { pixels, lit, share, isDone } = await painter.paintEdges(
      view,
      sliceMilliseconds[this.edgeSlices++ === 0 ? 'first' : 'later'],
    );
    const context = this.edges.show(view, pixels);
    if (context && lit) paintPixels(context, lit, view);
    this.edges.follow(this.camera.view);
    this.edgesOf = layout;
    this.stale.edges ||= !isDone;
    if (isDone) this.report({ edgeShare: share });
  }

  private showDetail(overview: Overview, frame: VertexFrame): void {
    const picture = detailedPicture(overview, frame);
    const before = this.detail;
    if (picture) {
      const shown = new Detail(picture, overview, frame, () => this.camera.view);
      const overlay = before?.overlay ?? new Overlay(this.canvases, shown);
      const { drawing } = picture;
      const vertices =
        before?.drawing === drawing
          ? before.vertices
          : Int32Array.from(drawing.vertices, ({ id }) => positionOf(overview.graph.ids, id));
      this.detail = { overlay, shown, vertices, drawing };
      overlay.setGeometry(shown);
      overlay.show(shown.picture, this.motion);
    } else {
      before?.overlay.destroy();
      this.detail = undefined;
    }
    this.stale.style ||= before?.vertices !== this.detail?.vertices;
    for (const name of ['under', 'labels', 'motion'] as const) this.canvases[name].hidden = !picture;
    this.report({ isDetailed: picture !== undefined });
    this.requestFrame();
  }

  private requestFrame(): void {
    this.animation ??= requestAnimationFrame(() => {
      this.animation = undefined;
      this.paintOnPage();
    });
  }

  /** The little that the page itself paints in a frame. */
  private paintOnPage(): void {
    const { overview, canvases } = this;
    if (!overview) return;
    const { view } = this.camera;
    for (const layer of [this.edges, this.vertices, this.names]) layer.follow(view);
    canvases.backdrop.hidden = !overview.layout.map && !overview.layout.axes;
    if (!canvases.backdrop.hidden) {
      this.backdrop.update(view, (canvas) => {
        const context = cleared(canvas);
        if (context) paintBackdrop(context, overview, view, this.coastlines);
      });
    }
    canvases.messages.hidden = this.detail !== undefined || this.shownMessages.length === 0;
    if (canvases.messages.hidden) return;
    const [context, progress] = [cleared(canvases.messages), progressOf(this.motion)];
    if (context) paintMessages(context, overview, view, this.shownMessages, progress);
    if (progress < 1) this.requestFrame();
  }
}
