// The names that people know vertices by, and the way from a name back to its vertex.
import { SuperstepError } from './errors.ts';
import type { Field, GraphData } from './graph-data.ts';
import { positionOf } from './vertex-ids.ts';

export type Named = Pick<GraphData, 'ids' | 'vertexFields'>;

const nameColumns = ['label', 'name'];
/** These say more than a number does, but not always more than an id in words. */
const lesserColumns = ['title', 'code'];

const maxListed = 8;

/** The vertex column that holds names, if there is one. */
export function nameColumnOf({ ids, vertexFields }: Named): Field | undefined {
  for (const wanted of typeof ids[0] === 'string' ? nameColumns : [...nameColumns, ...lesserColumns]) {
    const column = vertexFields.find(({ name }) => name.toLowerCase() === wanted);
    if (column) return column;
  }
  return undefined;
}

/** The positions of the vertices that a text may mean: the one with that id, or else all with that name. */
export function verticesCalled(graph: Named, text: string, names = nameColumnOf(graph)): number[] {
  for (const id of [text, text.trim()]) {
    const position = positionOf(graph.ids, id);
    if (position >= 0) return [position];
  }
  const [found, wanted] = [[] as number[], text.trim()];
  names?.values.forEach((name, vertex) => {
    if (name !== null && wanted !== '' && String(name).trim() === wanted) found.push(vertex);
  });
  return found;
}

/** The position of the one vertex that a text means, or an error that starts with `parameter` and offers the choices. */
export function findVertex(graph: Named, parameter: string, text: string, names = nameColumnOf(graph)): number {
  const found = verticesCalled(graph, text, names);
  if (found.length === 1) return found[0];
  if (found.length === 0) throw new SuperstepError(describeUnknown(graph, parameter, text, names));
  const ids = found
    .slice(0, maxListed)
    .map((vertex) => graph.ids[vertex])
    .join(', ');
  const more = found.length > maxListed ? ` and ${found.length - maxListed} more` : '';
  throw new SuperstepError(
    `${parameter}: ${found.length} vertices have the name "${text.trim()}". Give one of their ids: ${ids}${more}.`,
  );
}

/** Says that no vertex is called so, and which are called something like it. */
export function describeUnknown(graph: Named, parameter: string, text: string, names = nameColumnOf(graph)): string {
  const { ids } = graph;
  const wanted = text.trim();
  const texts = names?.values ?? (Array.isArray(ids) ? ids : []);
  const near = nearest(texts, wanted.toLowerCase()).map(
    (vertex) => `"${texts[vertex]}"${names ? ` (id ${ids[vertex]})` : ''}`,
  );
  const byName = names ? `, nor with that name in the column "${names.name}"` : '';
  return `${parameter}: the graph has no vertex with the id "${wanted}"${byName}.${near.length > 0 ? ` Did you mean ${near.join(', ')}?` : ''}`;
}

/** Best first: the same but for case, then those that start with the text, then those that hold it, then slips of one key. */
function nearest(texts: Field['values'], wanted: string): number[] {
  const likenesses: readonly ((name: string) => boolean)[] = [
    (name) => name === wanted,
    (name) => name.startsWith(wanted),
    (name) => name.includes(wanted),
    (name) => isOneSlipApart(name, wanted),
  ];
  const found = likenesses.map((): number[] => []);
  texts.forEach((text, vertex) => {
    const name = String(text ?? '').toLowerCase();
    if (name !== '' && wanted !== '') found[likenesses.findIndex((isLike) => isLike(name))]?.push(vertex);
  });
  return (found[0].length > 0 ? found[0] : found.flat()).slice(0, maxListed);
}

/** Whether one character is added, missing or wrong, or two neighbours are swapped. */
function isOneSlipApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const agreeAfter = (inA: number, inB: number): boolean => a.slice(same + inA) === b.slice(same + inB);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same] && agreeAfter(2, 2);
  return isSwap || agreeAfter(1, 1) || agreeAfter(1, 0) || agreeAfter(0, 1);
}
