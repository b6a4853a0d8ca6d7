import type { VertexId } from '../../../engine/graph-data.ts';
import type { EdgeRecord, GraphRecord, MessageRecord, VertexRecord } from '../../../engine/trace/types.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import type { Point } from '../../../workers/layout/force-layout.ts';
import { nameOf } from '../../state/document/vertex-names.ts';
import type { Scene } from '../../state/run/scene.ts';

export interface DrawnVertex extends VertexRecord {
  /** Generated, and the same in every graph of a run. */
  readonly key: string;
  readonly name: string;
  readonly point: Point;
}

/** One line on screen. It stands for one edge, or for an edge and its twin in the other direction. */
export interface Link {
  /** Generated, and the same under every partitioning. */
  readonly key: string;
  /** Places in `vertices`. */
  readonly from: number;
  readonly to: number;
  /** Counts the lines with the same two ends, from 0. */
  readonly parallel: number;
  forward?: EdgeRecord;
  backward?: EdgeRecord;
}

/** A graph record as lines and dots. */
export interface Drawing {
  readonly scene: Scene;
  /** `rich` has room for weights and badges. `dense` has straight lines without arrows. */
  readonly density: 'rich' | 'plain' | 'dense';
  /** In the order of the record's vertices. */
  readonly vertices: readonly DrawnVertex[];
  /** The lines at each vertex. */
  readonly degrees: readonly number[];
  readonly placeOf: ReadonlyMap<VertexId, number>;
  readonly links: readonly Link[];
  /** The link of each of the record's edges. */
  readonly linkOf: readonly Link[];
}

function densityOf({ drawn, layout }: Scene): Drawing['density'] {
  if (drawn.length <= 20 && layout.edgeCount <= 40) return 'rich';
  return layout.edgeCount <= 700 ? 'plain' : 'dense';
}

/** The straight way of a message that follows no edge, if both its ends are drawn. */
export function directLink({ placeOf }: Drawing, message: MessageRecord): Link | undefined {
  const [from, to] = [placeOf.get(message.from), placeOf.get(message.to)];
  return from === undefined || to === undefined ? undefined : { key: `direct ${from} ${to}`, from, to, parallel: 0 };
}

export function toDrawing(scene: Scene, record: GraphRecord): Drawing {
  const density = densityOf(scene);
  const vertices = record.vertices.map((vertex) => {
    const position = positionOf(scene.graph.ids, vertex.id);
    const point = scene.layout.points.get(position) ?? { x: 0, y: 0 };
    const name = nameOf(scene.graph, vertex.id);
    // A bare number beside a value would be mistaken for one.
    return { ...vertex, key: `v${position}`, name: /^-?\d+$/.test(name) ? `#${name}` : name, point };
  });
  const placeOf = new Map(vertices.map(({ id }, place) => [id, place]));
  const paired = !scene.graph.directed || density === 'dense';
  const links = new Map<string, Link>();
  const seen = new Map<number, number>();
  const linkOf = record.edges.map((edge) => {
    const [src, dst] = [placeOf.get(edge.srcId) ?? 0, placeOf.get(edge.dstId) ?? 0];
    const parallel = seen.get(src * vertices.length + dst) ?? 0;
    seen.set(src * vertices.length + dst, parallel + 1);
    const backward = paired && src > dst;
    const [from, to] = backward ? [dst, src] : [src, dst];
    const key = `${vertices[from].key}${vertices[to].key}e${parallel}`;
    const link = links.get(key) ?? { key, from, to, parallel };
    link[backward ? 'backward' : 'forward'] = edge;
    links.set(key, link);
    return link;
  });
  // In the record's order, the last partition would be painted over all the others.
  const sorted = [...links.values()].sort((a, b) => a.from - b.from || a.to - b.to);
  const degrees = vertices.map(() => 0);
  for (const { from, to } of sorted) for (const end of [from, to]) degrees[end]++;
  return { scene, density, vertices, degrees, placeOf, links: sorted, linkOf };
}
