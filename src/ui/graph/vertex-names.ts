import type { GraphData, VertexId } from '../../engine/graph-data.ts';
import { findId } from '../../engine/vertex-ids.ts';

/** The position of `id` in `graph.ids`, or -1. */
export function positionOf(graph: GraphData, id: VertexId): number {
  return findId(graph.ids, String(id));
}

/** The vertex's `label` or `name` column, or else its id. */
export function nameOf(graph: GraphData, id: VertexId): string {
  const column = (wanted: string) => graph.vertexFields.find(({ name }) => name.toLowerCase() === wanted);
  const names = column('label') ?? column('name');
  return String(names?.values[positionOf(graph, id)] ?? id);
}
