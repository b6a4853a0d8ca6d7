import type { Field, GraphData, VertexId } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { nameColumnOf } from '../../../engine/vertex-names.ts';
import { counted, shortValue } from '../../kit/text.ts';
import { useColumnLooks } from './appearance.ts';

/** The column that the user chose as the label, or else the likeliest. */
export function namesOf(graph: GraphData): Field | undefined {
  const { label } = useColumnLooks.getState();
  const chosen = graph.vertexFields.find(({ name }) => name === label);
  return chosen ?? (label === '' ? undefined : nameColumnOf(graph));
}

/** What the screen calls a vertex: its cell in a column of names, or else its id. */
export function nameOf(graph: GraphData, id: VertexId): string {
  const name = namesOf(graph)?.values[positionOf(graph.ids, id)] ?? null;
  return name === null ? String(id) : typeof name === 'number' ? shortValue(name, 4) : String(name);
}

/** For a component, which must be drawn again when the user chooses another label. */
export function useNameOf(graph: GraphData): (id: VertexId) => string {
  useColumnLooks(({ label }) => label);
  return (id) => nameOf(graph, id);
}

export function countedVertices(count: number): string {
  return counted(count, 'vertex', 'vertices');
}
