import type { Field, GraphData, VertexId } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { counted } from '../../kit/text.ts';

const nameColumns = ['label', 'name'];
/** These say more than a number does, but not always more than an id in words. */
const lesserColumns = ['title', 'code'];

function namesOf({ ids, vertexFields }: GraphData): Field | undefined {
  for (const wanted of typeof ids[0] === 'string' ? nameColumns : [...nameColumns, ...lesserColumns]) {
    const column = vertexFields.find(({ name }) => name.toLowerCase() === wanted);
    if (column) return column;
  }
  return undefined;
}

/** What the screen calls a vertex: its cell in a column of names, or else its id. */
export function nameOf(graph: GraphData, id: VertexId): string {
  return String(namesOf(graph)?.values[positionOf(graph.ids, id)] ?? id);
}

export function countedVertices(count: number): string {
  return counted(count, 'vertex', 'vertices');
}
