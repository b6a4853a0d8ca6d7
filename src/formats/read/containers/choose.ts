import { SuperstepError } from '../../../engine/errors.ts';
import { excerpt, ReadError } from '../errors.ts';
import { message } from '../message.ts';

const VERTICES = /(?:^|[^a-z])(?:nodes?|vertices|vertex)(?:list|s)?(?:[^a-z]|$)|\.v(?:\.(?:gz|bz2|zst))?$/i;
const EDGES = /(?:^|[^a-z])(?:edges?|links?|relationships?)(?:list)?(?:[^a-z]|$)|\.e(?:\.(?:gz|bz2|zst))?$/i;
const LISTED = 30;
const PART_MARK = /[\da-f-]{32,}|\d+/g;
/** As many as `train`, `valid` and `test` are. */
const MOST_UNLIKE_PARTS = 3;

export type Role = 'graph' | 'vertices';

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/**
 * Picks the file of an archive or the sheet of a workbook: the one that is `wanted`, the only one, or one of a pair
 * whose names say that it holds edges and vertices.
 */
export function choose<Item extends { readonly name: string }>(
  container: string,
  items: readonly Item[],
  option: 'entry' | 'sheet',
  wanted: string | undefined,
  role: Role,
): { chosen: Item; vertices?: Item } {
  const noun = option === 'entry' ? 'file' : 'sheet';
  if (items.length === 0) throw new SuperstepError(`${container} has no ${noun} with data.`);
  const names = items.slice(0, LISTED).map(({ name }) => name);
  const list = `${names.map((name) => excerpt(baseName(name))).join(', ')}${items.length > LISTED ? ', …' : ''}`;
  if (wanted !== undefined) {
    const chosen =
      items.find(({ name }) => name === wanted) ??
      items.find(({ name }) => `/${name.toLowerCase()}`.endsWith(`/${wanted.toLowerCase()}`));
    if (chosen) return { chosen };
    throw new ReadError(message`${container} has no ${noun} "${wanted}" for ${{ setting: option }}. It has ${list}.`);
  }
  if (items.length === 1) return { chosen: items[0] };
  const isVertices = ({ name }: Item): boolean => VERTICES.test(baseName(name)) && !EDGES.test(baseName(name));
  const [vertices, others] = [items.filter(isVertices), items.filter((item) => !isVertices(item))];
  if (vertices.length === 1 && role === 'vertices') return { chosen: vertices[0] };
  if (vertices.length === 1 && others.length === 1) return { chosen: others[0], vertices: vertices[0] };
  // NodeXL's workbooks have further sheets, of groups and metrics, beside these two.
  const [edgeSheet, vertexSheet] = ['Edges', 'Vertices'].map((title) => items.find(({ name }) => name === title));
  if (option === 'sheet' && edgeSheet && vertexSheet)
    return role === 'graph' ? { chosen: edgeSheet, vertices: vertexSheet } : { chosen: vertexSheet };
  if (role === 'vertices') {
    throw new SuperstepError(`${container} has several ${noun}s (${list}). Call the one with the vertices "nodes".`);
  }
  // Tables of different things, such as a timetable's stops and trips, would not make one graph.
  const stems = new Set(items.map(({ name }) => baseName(name).replace(PART_MARK, '')));
  const mayBeParts = option === 'entry' && (stems.size === 1 || items.length <= MOST_UNLIKE_PARTS);
  const all = mayBeParts ? [{ label: 'All, as parts of one table', options: { entry: '*' } }] : [];
  const orAll = mayBeParts ? message`, or all as parts of one table${{ advice: 'withAllEntries' }}` : '';
  const how = message`${{ advice: option === 'entry' ? 'withEntry' : 'withSheet' }}${orAll}`;
  throw new ReadError(message`${container} has several ${noun}s (${list}). Choose one${how}.`, {
    question: {
      about: option,
      text: `Which ${noun} holds the graph?`,
      choices: [...names.map((name) => ({ label: name, options: { [option]: name } })), ...all],
    },
  });
}
