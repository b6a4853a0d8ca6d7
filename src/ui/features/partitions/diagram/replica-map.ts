// Where replicas and edges lie inside an edge partition's box. A vertex has the same spot in every box.
import type { VertexId } from '../../../../engine/graph-data.ts';
import type { GraphRecord } from '../../../../engine/trace/types.ts';
import { type DrawnVertex, toDrawing } from '../../../render/picture/drawing.ts';
import { between, type Path, type Point } from '../../../render/picture/geometry.ts';
import type { Scene } from '../../../state/run/scene.ts';
import { type BoxLayout, narrowRems } from './box-layout.ts';

export interface ReplicaMap {
  /** In the order of the graph record's vertices, with `point` measured from the box's corner. */
  readonly vertices: readonly DrawnVertex[];
  readonly placeOf: ReadonlyMap<VertexId, number>;
  readonly radius: number;
  /** By vertex: the direction in which its name is out of the edges' way. */
  readonly nameSides: readonly Point[];
  /** For each of the record's edges, from rim to rim. */
  readonly paths: readonly Path[];
}

/** The height of a box's title and status, which wrap in a narrow box. */
const captionRems = { wide: 3.1, narrow: 5 };

function fitter(
  points: readonly Point[],
  width: number,
  height: number,
  margin: number,
  mayTurn: boolean,
): (point: Point) => Point {
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const values = points.map((point) => point[axis]);
    const [min, max] = [Math.min(...values), Math.max(...values)];
    return { span: max - min, share: (point: Point): number => (max > min ? (point[axis] - min) / (max - min) : 0.5) };
  });
  const [across, down] = mayTurn && height > width && x.span > y.span ? [y, x] : [x, y];
  const side = Math.min(margin, width / 4);
  return (point) => ({
    x: side + across.share(point) * (width - 2 * side),
    y: margin + down.share(point) * (height - 2 * margin),
  });
}

function toward(from: Point, to: Point, distance: number): Point {
  return between(from, to, Math.min(0.45, distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1)));
}

function edgePath(from: Point, to: Point, radius: number, bend: number): Path {
  if (from === to) {
    const at = (dx: number, dy: number): Point => ({ x: from.x + dx * radius, y: from.y + dy * radius });
    return [at(-0.5, 0.85), at(-1.1, 2 + bend), at(1.1, 2 + bend), at(0.5, 0.85)];
  }
  if (bend === 0) return [toward(from, to, radius), toward(to, from, radius)];
  const middle = between(from, to, 0.5);
  const offset = (bend * radius * 1.7) / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  const control = { x: middle.x + (to.y - from.y) * offset, y: middle.y - (to.x - from.x) * offset };
  return [toward(from, control, radius), control, toward(to, control, radius)];
}

const sides: readonly Point[] = [
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
];

function freestSide(at: Point, neighbours: readonly Point[], fits: (side: Point) => boolean): Point {
  const crowding = (side: Point): number =>
    Math.max(
      0.3,
      ...neighbours.map(
        ({ x, y }) => ((x - at.x) * side.x + (y - at.y) * side.y) / (Math.hypot(x - at.x, y - at.y) || 1),
      ),
    );
  return sides.filter(fits).reduce((best, side) => (crowding(side) < crowding(best) ? side : best), sides[0]);
}

export function mapReplicas(scene: Scene, graph: GraphRecord, { edgeBoxes, density, rem }: BoxLayout): ReplicaMap {
  const drawing = toDrawing(scene, graph);
  const { placeOf } = drawing;
  const { width } = edgeBoxes[0];
  const height = edgeBoxes[0].height - captionRems[width > narrowRems * rem ? 'wide' : 'narrow'] * rem;
  const room = Math.sqrt((width * height) / Math.max(5, graph.vertices.length));
  const isRich = density === 'rich';
  const radius = isRich
    ? Math.min(1.5 * rem, width / 6, Math.max(0.75 * rem, room * 0.16))
    : Math.max(2, Math.min(6, room * 0.14));
  const points = drawing.vertices.map(({ point }) => point);
  // A map keeps north at the top.
  const place = fitter(points, width, height, radius + (isRich ? 1.25 : 0.5) * rem, isRich || !scene.layout.given);
  const vertices = drawing.vertices.map((vertex) => ({ ...vertex, point: place(vertex.point) }));

  const ends = graph.edges.map(({ srcId, dstId, partition }) => [
    placeOf.get(srcId) ?? 0,
    placeOf.get(dstId) ?? 0,
    partition,
  ]);
  const keys = isRich ? ends.map(String) : [];
  const paths = (density === 'summary' ? [] : ends).map(([src, dst, partition], edge) => {
    // Edges between the same two replicas bend apart.
    const bend = isRich
      ? edge - keys.indexOf(keys[edge]) + Number(src !== dst && keys.includes(String([dst, src, partition])))
      : 0;
    return edgePath(vertices[src].point, vertices[dst].point, radius, bend);
  });
  const nameSides = vertices.map(({ point, name }, own) => {
    if (!isRich) return sides[0];
    const neighbours = ends.flatMap(([src, dst]) =>
      src === own ? [vertices[dst].point] : dst === own ? [vertices[src].point] : [],
    );
    const reach = radius + (Math.min(name.length, 8) * 0.52 + 0.5) * rem;
    return freestSide(point, neighbours, ({ x }) => point.x + x * reach > 0 && point.x + x * reach < width);
  });
  return { vertices, placeOf, radius, nameSides, paths };
}
