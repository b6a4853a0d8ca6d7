import type { Field, GraphData, VertexId } from '../../engine/graph-data.ts';
import { positionOf } from '../../engine/vertex-ids.ts';

/** The vertex's `label` or `name` column, or else its id. */
export function nameOf(graph: GraphData, id: VertexId): string {
  const column = (wanted: string): Field | undefined =>
    graph.vertexFields.find(({ name }) => name.toLowerCase() === wanted);
  const names = column('label') ?? column('name');
  return String(names?.values[positionOf(graph.ids, id)] ?? id);
}
