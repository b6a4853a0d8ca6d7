import type { GraphData } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { typicalCell } from '../../../tables/columns.ts';
import { nameOf, namesOf } from './vertex-names.ts';

export interface Matches {
  /** Positions in the ids. */
  readonly vertices: readonly number[];
  /** Whether the text is the id or the name of the first alone, and whether it is the name of several. */
  readonly isExact: boolean;
  readonly isAmbiguous: boolean;
}

const maxAmbiguous = 50;

function otherTexts(graph: GraphData): GraphData['vertexFields'] {
  const names = namesOf(graph);
  return graph.vertexFields.filter((field) => field !== names && typeof typicalCell(field.values) === 'string');
}

/** What tells a match from the others: its id, and the cell that matched, or else its first few. */
export function describeVertex(graph: GraphData, vertex: number, text: string): string {
  const cells = otherTexts(graph).flatMap(({ values }) => (values[vertex] === null ? [] : String(values[vertex])));
  const [id, name] = [String(graph.ids[vertex]), nameOf(graph, graph.ids[vertex])];
  const has = (cell: string): boolean => cell.toLowerCase().includes(text.toLowerCase());
  const told = has(name) || has(id) ? cells.slice(0, 3) : cells.filter(has).slice(0, 1);
  return [...(name === id ? [] : [id]), ...told].join(' · ');
}

/**
 * The first vertices whose name or id is the text, then those where it starts with it or has it, and then those with it
 * in another cell. The search pauses now and then, so that a million names do not hold up the page.
 */
export async function searchVertices(
  graph: GraphData,
  text: string,
  count: number,
  signal: AbortSignal,
): Promise<Matches> {
  const { ids } = graph;
  const [names, others, wanted] = [namesOf(graph)?.values, otherTexts(graph), text.toLowerCase()];
  const byId = positionOf(ids, text);
  const [exact, starting, containing, elsewhere]: number[][] = [byId < 0 ? [] : [byId], [], [], []];
  const listFor = (vertex: number): number[] | undefined => {
    const id = String(ids[vertex]).toLowerCase();
    const name = names ? String(names[vertex] ?? '').toLowerCase() : id;
    if (name === wanted || id === wanted) return exact;
    if (name.startsWith(wanted) || id.startsWith(wanted)) return starting;
    if (name.includes(wanted) || id.includes(wanted)) return containing;
    const hasIt =
      elsewhere.length < count &&
      others.some(({ values }) =>
        String(values[vertex] ?? '')
          .toLowerCase()
          .includes(wanted),
      );
    return hasIt ? elsewhere : undefined;
  };
  for (let vertex = 0; vertex < ids.length; vertex++) {
    if (vertex % 20_000 === 19_999) {
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
    }
    const list = vertex === byId ? undefined : listFor(vertex);
    if (list && list.length < (list === exact ? maxAmbiguous : count)) list.push(vertex);
  }
  const isAmbiguous = byId < 0 && exact.length > 1;
  const vertices = [...exact, ...starting, ...containing, ...elsewhere].slice(0, Math.max(count, exact.length));
  return { vertices, isExact: exact.length > 0 && !isAmbiguous, isAmbiguous };
}
