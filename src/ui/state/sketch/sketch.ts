// A small graph as lists that are easy to edit, and the way back to columns.
import type { Field, FieldValue, GraphData, VertexId, VertexRow } from '../../../engine/graph-data.ts';
import { positionOf, toIdColumn } from '../../../engine/vertex-ids.ts';

export interface SketchEdge {
  readonly srcId: VertexId;
  readonly dstId: VertexId;
  readonly row: VertexRow;
}

export interface Sketch {
  readonly directed: boolean;
  readonly vertices: ReadonlyMap<VertexId, VertexRow>;
  readonly edges: readonly SketchEdge[];
}

function rowAt(fields: readonly Field[], place: number): VertexRow {
  return Object.fromEntries(fields.map(({ name, values }) => [name, values[place]]));
}

function fieldsOf(rows: readonly VertexRow[], missing: (name: string) => FieldValue): Field[] {
  return [...new Set(rows.flatMap(Object.keys))].map((name) => {
    const cells = rows.map((row) => (Object.hasOwn(row, name) ? row[name] : missing(name)));
    return { name, values: cells.every((cell) => typeof cell === 'number') ? Float64Array.from(cells) : cells };
  });
}

export function toSketch({ ids, src, dst, directed, vertexFields, edgeFields }: GraphData): Sketch {
  return {
    directed,
    vertices: new Map(Array.from<VertexId>(ids).map((id, place) => [id, rowAt(vertexFields, place)])),
    edges: Array.from(src, (from, edge) => ({ srcId: ids[from], dstId: ids[dst[edge]], row: rowAt(edgeFields, edge) })),
  };
}

export function toGraphData({ directed, vertices, edges }: Sketch): GraphData {
  const ids = toIdColumn([...vertices.keys()]);
  const vertexRows = Array.from<VertexId>(ids).map((id) => vertices.get(id) ?? {});
  return {
    ids,
    directed,
    src: Int32Array.from(edges, ({ srcId }) => positionOf(ids, srcId)),
    dst: Int32Array.from(edges, ({ dstId }) => positionOf(ids, dstId)),
    vertexFields: fieldsOf(vertexRows, () => null),
    edgeFields: fieldsOf(
      edges.map(({ row }) => row),
      (name) => (name === 'weight' ? 1 : null),
    ),
  };
}

/** The first unused id of the graph's kind: 1, 2, 3 or A, B, C. */
export function freshId({ vertices }: Sketch): VertexId {
  const [sample = 0] = vertices.keys();
  for (let count = 1; ; count++) {
    const letter = count <= 26 ? String.fromCharCode(64 + count) : `V${count}`;
    const id = typeof sample === 'string' ? letter : typeof sample === 'bigint' ? BigInt(count) : count;
    if (!vertices.has(id)) return id;
  }
}

/** Adds the vertex, or sets some of its cells. */
export function withVertex(sketch: Sketch, id: VertexId, cells: VertexRow): Sketch {
  return { ...sketch, vertices: new Map(sketch.vertices).set(id, { ...sketch.vertices.get(id), ...cells }) };
}

export function withoutVertex(sketch: Sketch, id: VertexId): Sketch {
  return {
    ...sketch,
    vertices: new Map([...sketch.vertices].filter(([other]) => other !== id)),
    edges: sketch.edges.filter(({ srcId, dstId }) => srcId !== id && dstId !== id),
  };
}

/** The place of the first edge between two vertices, or -1. */
export function findEdge({ edges, directed }: Sketch, from: VertexId, to: VertexId): number {
  return edges.findIndex(
    ({ srcId, dstId }) => (srcId === from && dstId === to) || (!directed && srcId === to && dstId === from),
  );
}
