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

/**
 * The first vertices whose name or id has the text, as positions in the ids. An exact match comes first, and then
 * those that start with it. The search pauses now and then, so that a million names do not hold up the page.
 */
export async function searchVertices(
  graph: GraphData,
  text: string,
  count: number,
  signal: AbortSignal,
): Promise<number[]> {
  const { ids } = graph;
  const [names, wanted] = [namesOf(graph)?.values, text.toLowerCase()];
  const byId = positionOf(ids, text);
  const [exact, starting, containing]: number[][] = [byId < 0 ? [] : [byId], [], []];
  for (let vertex = 0; vertex < ids.length; vertex++) {
    if (vertex % 50_000 === 49_999) {
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
    }
    const id = String(ids[vertex]).toLowerCase();
    const name = names ? String(names[vertex] ?? '').toLowerCase() : id;
    if (vertex === byId || !(name.includes(wanted) || id.includes(wanted))) continue;
    const list =
      name === wanted || id === wanted
        ? exact
        : name.startsWith(wanted) || id.startsWith(wanted)
          ? starting
          : containing;
    if (list.length < count) list.push(vertex);
  }
  return [...exact, ...starting, ...containing].slice(0, count);
}
