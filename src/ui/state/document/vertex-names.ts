import type { Field, GraphData, VertexId } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { counted, shortValue } from '../../kit/text.ts';
import { useColumnLooks } from './appearance.ts';

const nameColumns = ['label', 'name'];
/** These say more than a number does, but not always more than an id in words. */
const lesserColumns = ['title', 'code'];

/** The column that the user chose as the label, or else the likeliest. */
export function namesOf({ ids, vertexFields }: GraphData): Field | undefined {
  const { label } = useColumnLooks.getState();
  const chosen = vertexFields.find(({ name }) => name === label);
  if (chosen || label === '') return chosen;
  for (const wanted of typeof ids[0] === 'string' ? nameColumns : [...nameColumns, ...lesserColumns]) {
    const column = vertexFields.find(({ name }) => name.toLowerCase() === wanted);
    if (column) return column;
  }
  return undefined;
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
