import cytoscape, { type Core, type ElementDefinition, type NodeSingular } from 'cytoscape';
import type { VertexId } from '../../../engine/graph-data.ts';
import type { EdgeRecord } from '../../../engine/trace/types.ts';
import type { Layout } from '../../../workers/layout/lay-out.ts';
import type { Drawing, Link } from '../picture/drawing.ts';
import { type Disc, edgeNear, type Geometry, type Path, type Point, type Viewport } from '../picture/geometry.ts';
import { paintedPath } from '../picture/painted-path.ts';
import type { Picture } from '../picture/picture.ts';
import { isPainted } from '../picture/strokes.ts';
import { type Framing, frame } from './framing.ts';
import { stylesheet } from './stylesheet.ts';

/** A click: on a vertex, near an edge, or on neither. Points are in the layout's coordinates. */
export interface Click {
  readonly vertex?: VertexId;
  readonly edge?: EdgeRecord;
  readonly point: Point;
  readonly withShift: boolean;
}

export interface ViewListener {
  /** Vertices or edges moved or changed size. */
  onReshape(): void;
  onViewport(): void;
  onClick(click: Click): void;
  onDragged(id: VertexId, point: Point): void;
  /** Where the user has put a vertex, if anywhere. */
  draggedTo(id: VertexId): Point | undefined;
}

const zoomSettleMilliseconds = 150;

/**
 * Vertices and edges on Cytoscape, with pan, zoom and drag. It changes only the elements that differ. Of a large
 * drawing it holds only unseen vertices, for the pointer, and the overlay paints the graph.
 */
export class CytoscapeView implements Geometry {
  private readonly cy: Core;
  private readonly listener: ViewListener;
  private readonly curves = new Map<string, Path>();
  private picture?: Picture;
  private framing?: Framing;
  private framed?: Layout;
  private nodes: NodeSingular[] = [];
  private shrink = 1;
  private zoomTimer?: ReturnType<typeof setTimeout>;

  constructor(container: HTMLElement, listener: ViewListener) {
    this.listener = listener;
    this.cy = cytoscape({ container, minZoom: 0.4, maxZoom: 24, boxSelectionEnabled: false, autounselectify: true });
    this.cy.on('viewport', listener.onViewport);
    this.cy.on('drag', 'node', () => this.reshaped());
    this.cy.on('zoom', () => {
      clearTimeout(this.zoomTimer);
      this.zoomTimer = setTimeout(() => this.settleZoom(), zoomSettleMilliseconds);
    });
    this.cy.on('tap', ({ target, position, originalEvent }) => {
      const vertex = this.idOf(target);
      const edge =
        vertex === undefined && this.picture
          ? edgeNear(this.picture.drawing, this, this.toScreen(position))
          : undefined;
      listener.onClick({ vertex, edge, point: this.toLayout(position), withShift: originalEvent?.shiftKey === true });
    });
    this.cy.on('dragfree', 'node', ({ target }) => {
      const id = this.idOf(target);
      if (id !== undefined) listener.onDragged(id, this.toLayout(target.position()));
    });
    this.cy.on('mouseover mouseout', 'node', ({ type }) =>
      container.classList.toggle('over-vertex', type === 'mouseover'),
    );
  }

  show(picture: Picture | undefined): void {
    const before = this.picture;
    this.picture = picture;
    if (!picture) {
      this.cy.elements().remove();
      return;
    }
    const { drawing, palette, byPartition } = picture;
    this.cy.container()?.classList.toggle('unseen', this.isPainted);
    const newScene = drawing.scene !== before?.drawing.scene;
    const isRepainted = before !== undefined && isPainted(before) !== this.isPainted;
    if (this.isPainted && drawing === before?.drawing && !isRepainted) {
      // Arrows end at the rims, which move as sizes change.
      if (drawing.density !== 'dense') this.reshaped();
      return;
    }
    if (newScene || isRepainted || palette !== before.palette || byPartition !== before.byPartition) this.restyle();
    this.cy.batch(() => {
      if (drawing !== before?.drawing || isRepainted) this.syncElements(drawing);
      if (!newScene) this.syncLooks();
      else if (this.framed === (drawing.scene.framedAs ?? drawing.scene.layout)) this.placeVertices();
      else this.fit();
    });
    this.reshaped();
  }

  /** Fills the canvas with the layout. */
  fit(): void {
    this.cy.resize();
    if (!this.picture) return;
    const { scene } = this.picture.drawing;
    this.framing = frame(scene, this.cy.width(), this.cy.height());
    this.framed = scene.framedAs ?? scene.layout;
    this.cy.batch(() => this.placeVertices());
    this.cy.viewport({ zoom: 1, pan: { x: 0, y: 0 } });
    this.reshaped();
  }

  /** Two opposite corners of what is in view, in the layout's coordinates. */
  corners(): [Point, Point] {
    const { x1, y1, x2, y2 } = this.cy.extent();
    return [this.toLayout({ x: x1, y: y1 }), this.toLayout({ x: x2, y: y2 })];
  }

  zoomBy(factor: number): void {
    const renderedPosition = { x: this.cy.width() / 2, y: this.cy.height() / 2 };
    this.cy.zoom({ level: this.cy.zoom() * factor, renderedPosition });
  }

  disc(vertex: number): Disc {
    const disc = this.modelDisc(vertex);
    return { ...this.toScreen(disc), radius: disc.radius * this.cy.zoom() };
  }

  magnification(): number {
    return this.shrink * this.cy.zoom();
  }

  path(link: Link): Path {
    let path = this.curves.get(link.key);
    if (!path) {
      path = this.measure(link);
      this.curves.set(link.key, path);
    }
    return path.map((point) => this.toScreen(point));
  }

  locate(point: Point): Point {
    return this.toScreen(this.framing?.place(point) ?? point);
  }

  viewport(): Viewport {
    return { ...this.cy.pan(), zoom: this.cy.zoom() };
  }

  destroy(): void {
    clearTimeout(this.zoomTimer);
    this.cy.destroy();
  }

  private get isPainted(): boolean {
    return this.picture !== undefined && isPainted(this.picture);
  }

  private modelDisc(vertex: number): Disc {
    const { x, y } = this.nodes[vertex].position();
    const size = this.framing?.diameter(this.picture?.looks[vertex].weight ?? 0) ?? 0;
    return { x, y, radius: (size * this.shrink) / 2 };
  }

  private idOf(target: unknown): VertexId | undefined {
    const key = target === this.cy ? undefined : (target as NodeSingular).id();
    return this.picture?.drawing.vertices.find((vertex) => vertex.key === key)?.id;
  }

  private placeVertices(): void {
    for (const [place, vertex] of this.picture?.drawing.vertices.entries() ?? []) {
      const point = this.listener.draggedTo(vertex.id) ?? vertex.point;
      this.nodes[place].position(this.framing?.place(point) ?? point);
    }
    this.syncLooks();
  }

  private toLayout(point: Point): Point {
    return this.framing?.unplace(point) ?? point;
  }

  private toScreen({ x, y }: Point): Point {
    const [pan, zoom] = [this.cy.pan(), this.cy.zoom()];
    return { x: x * zoom + pan.x, y: y * zoom + pan.y };
  }

  private measure(link: Link): Path {
    const { key, from, to, forward, backward } = link;
    const centres = [this.nodes[from].position(), this.nodes[to].position()];
    const isDirect = !(forward ?? backward);
    if (isDirect && from !== to) return centres;
    if (this.picture && (this.isPainted || isDirect))
      return paintedPath(this.picture.drawing, link, this.modelDisc(from), this.modelDisc(to), this.shrink);
    const edge = this.cy.getElementById(key);
    const path = [edge.sourceEndpoint(), ...(edge.controlPoints() ?? []), edge.targetEndpoint()];
    // Cytoscape has no curve for an edge whose ends overlap.
    return path.every((point) => Number.isFinite(point?.x)) ? path : centres;
  }

  private reshaped(): void {
    this.curves.clear();
    this.listener.onReshape();
  }

  private restyle(): void {
    if (this.picture) this.cy.style(stylesheet(this.picture, this.shrink));
  }

  private settleZoom(): void {
    const shrink = Math.max(1, this.cy.zoom()) ** -0.75;
    if (shrink === this.shrink) return;
    this.shrink = shrink;
    this.restyle();
    this.reshaped();
  }

  private syncElements({ vertices, links }: Drawing): void {
    const wanted: ElementDefinition[] = [
      ...vertices.map(({ key, point }) => ({
        data: { id: key, size: 1, fill: '#000000' },
        position: this.framing?.place(point),
      })),
      ...(this.isPainted ? [] : links).map(({ key, from, to }) => ({
        data: { id: key, source: vertices[from].key, target: vertices[to].key },
      })),
    ];
    const keys = new Set(wanted.map(({ data }) => data.id));
    this.cy.remove(this.cy.elements().filter((element) => !keys.has(element.id())));
    this.cy.add(wanted.filter(({ data }) => this.cy.getElementById(String(data.id)).empty()));
    this.nodes = vertices.map(({ key }) => this.cy.getElementById(key));
  }

  private syncLooks(): void {
    for (const [place, { fill, weight, state }] of this.picture?.looks.entries() ?? []) {
      const size = this.framing?.diameter(this.isPainted ? 1 : weight);
      const shown = this.nodes[place].data();
      if (shown.fill !== fill || shown.size !== size || shown.state !== state)
        this.nodes[place].data({ fill, size, state });
    }
  }
}
