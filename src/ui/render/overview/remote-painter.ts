import { type Remote, wrap } from 'comlink';
import type { GraphData } from '../../../engine/graph-data.ts';
import type { Painter, Style, Styled } from '../raster/painter.ts';

type PainterClass = new () => Painter;

/** The painter in its worker. Calls are answered in the order in which they are made. */
export class RemotePainter {
  readonly ready: Promise<Remote<Painter>>;
  private readonly worker = new Worker(new URL('../raster/painter-worker.ts', import.meta.url), { type: 'module' });
  private sent: Partial<Style> = {};
  private graph?: GraphData;

  constructor(onFailure: (message: string) => void) {
    this.worker.onerror = (event) => onFailure(event.message || 'Its worker could not be started.');
    const Class = wrap<PainterClass>(this.worker);
    this.ready = new Class();
  }

  has({ ids, src, dst }: GraphData): boolean {
    return this.graph?.ids === ids && this.graph.src === src && this.graph.dst === dst;
  }

  /** Whether these are other edges than it had, so that it needs positions and a style again. */
  setGraph(painter: Remote<Painter>, graph: GraphData): boolean {
    if (this.has(graph)) return false;
    this.graph = graph;
    this.sent = {};
    void painter.setEdges({ numVertices: graph.ids.length, src: graph.src, dst: graph.dst });
    return true;
  }

  /** Sends the parts of the style that differ from the last. It resolves to nothing if none does. */
  async restyle(style: Style): Promise<Styled | undefined> {
    const keys = new Set([...Object.keys(style), ...Object.keys(this.sent)] as (keyof Style)[]);
    const changes = [...keys].filter((key) => style[key] !== this.sent[key]).map((key) => [key, style[key]]);
    this.sent = style;
    return changes.length > 0 ? (await this.ready).restyle(Object.fromEntries(changes)) : undefined;
  }

  /** Makes the next style be worked out again, as it must after the vertices have moved. */
  forgetStyle(): void {
    this.sent = { ...this.sent, theme: undefined };
  }

  destroy(): void {
    this.worker.terminate();
  }
}
