import cytoscape, { type Core, type ElementDefinition, type NodeSingular } from 'cytoscape';
import type { VertexId } from '../../../engine/graph-data.ts';
import type { Drawing, Link } from '../drawing.ts';
import type { Disc, Geometry, Path, Point } from '../geometry.ts';
import type { Picture } from '../picture.ts';
import { type Framing, frame } from './framing.ts';
import { stylesheet } from './stylesheet.ts';

export interface ViewListener {
  /** Something moved on screen. */
  onMove(): void;
  /** A click on a vertex, or on the background. */
  onTap(id: VertexId | undefined): void;
}

const zoomSettleMilliseconds = 150;

/** Vertices and edges on Cytoscape, with pan, zoom and drag. It changes only the elements that differ. */
export class GraphView implements Geometry {
  private readonly cy: Core;
  private readonly listener: ViewListener;
  private readonly curves = new Map<string, Path>();
  private picture?: Picture;
  private framing?: Framing;
  private nodes: NodeSingular[] = [];
  private shrink = 1;
  private zoomTimer?: ReturnType<typeof setTimeout>;

  constructor(container: HTMLElement, listener: ViewListener) {
    this.listener = listener;
    this.cy = cytoscape({ container, minZoom: 0.4, maxZoom: 24, boxSelectionEnabled: false, autounselectify: true });
    this.cy.on('viewport', listener.onMove);
    this.cy.on('drag', 'node', () => this.reshaped());
    this.cy.on('zoom', () => {
      clearTimeout(this.zoomTimer);
      this.zoomTimer = setTimeout(() => this.settleZoom(), zoomSettleMilliseconds);
    });
    this.cy.on('tap', ({ target }) => {
      listener.onTap(this.picture?.drawing.vertices.find(({ key }) => target !== this.cy && key === target.id())?.id);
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
    const newScene = drawing.scene !== before?.drawing.scene;
    if (newScene || palette !== before.palette || byPartition !== before.byPartition) this.restyle();
    this.cy.batch(() => {
      if (drawing !== before?.drawing) this.syncElements(drawing);
      if (newScene) this.fit();
      else this.syncLooks();
    });
    this.reshaped();
  }

  /** Puts every vertex back where the layout had it, and fills the canvas with them. */
  fit(): void {
    this.cy.resize();
    if (!this.picture) return;
    const { scene, vertices } = this.picture.drawing;
    const framing = frame(scene, this.cy.width(), this.cy.height());
    this.framing = framing;
    this.cy.batch(() => {
      for (const [place, node] of this.nodes.entries()) node.position(framing.place(vertices[place].point));
      this.syncLooks();
    });
    this.cy.viewport({ zoom: 1, pan: { x: 0, y: 0 } });
    this.reshaped();
  }

  zoomBy(factor: number): void {
    const renderedPosition = { x: this.cy.width() / 2, y: this.cy.height() / 2 };
    this.cy.zoom({ level: this.cy.zoom() * factor, renderedPosition });
  }

  disc(vertex: number): Disc {
    const node = this.nodes[vertex];
    return { ...this.toScreen(node.position()), radius: (node.data('size') * this.shrink * this.cy.zoom()) / 2 };
  }

  path(link: Link): Path {
    let path = this.curves.get(link.key);
    if (!path) {
      path = this.measure(link);
      this.curves.set(link.key, path);
    }
    return path.map((point) => this.toScreen(point));
  }

  destroy(): void {
    clearTimeout(this.zoomTimer);
    this.cy.destroy();
  }

  private toScreen({ x, y }: Point): Point {
    const [pan, zoom] = [this.cy.pan(), this.cy.zoom()];
    return { x: x * zoom + pan.x, y: y * zoom + pan.y };
  }

  private measure({ key, from, to }: Link): Path {
    const centres = [this.nodes[from].position(), this.nodes[to].position()];
    if (this.picture?.drawing.density === 'dense' && from !== to) return centres;
    const edge = this.cy.getElementById(key);
    const path = [edge.sourceEndpoint(), ...(edge.controlPoints() ?? []), edge.targetEndpoint()];
    // Cytoscape has no curve for an edge whose ends overlap.
    return path.every((point) => Number.isFinite(point?.x)) ? path : centres;
  }

  private reshaped(): void {
    this.curves.clear();
    this.listener.onMove();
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
      ...links.map(({ key, from, to }) => ({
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
      const size = this.framing?.diameter(weight);
      const shown = this.nodes[place].data();
      if (shown.fill !== fill || shown.size !== size || shown.state !== state)
        this.nodes[place].data({ fill, size, state });
    }
  }
}
