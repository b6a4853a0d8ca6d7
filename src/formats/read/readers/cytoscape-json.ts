import type { FieldValue } from '../../../engine/graph-data.ts';
import { RENAMED_COLUMNS } from '../../write/cytoscape-json.ts';
import type { Elements } from '../elements.ts';
import type { Located } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { isLiteralObject, LINE, type Literal, type LiteralObject, propertiesOf } from '../syntax/literal.ts';
import { idText, listAt, statedDirection } from './json-values.ts';

export function isCytoscape(root: Literal | undefined): boolean {
  if (isLiteralObject(root) && root.elements !== undefined) return true;
  const list = isLiteralObject(root) ? (root.nodes ?? root.edges) : root;
  const first = Array.isArray(list) ? list[0] : undefined;
  return isLiteralObject(first) && isLiteralObject(first.data) && (first.id ?? first.source) === undefined;
}

/** Cytoscape's `.cyjs` and the output of `cy.json()`: elements in one list, or under `nodes` and `edges`. */
export function readCytoscape(root: Literal, file: Located, draft: GraphDraft, elements: Elements): void {
  const top = isLiteralObject(root) ? root : undefined;
  const all = top?.elements ?? root;
  const start = top?.[LINE] ?? 1;

  const renamed =
    isLiteralObject(top?.data) && isLiteralObject(top.data[RENAMED_COLUMNS]) ? top.data[RENAMED_COLUMNS] : undefined;
  const endOf = endsByValue(all, top?.multigraph !== undefined && !renamed) ?? idText;
  const vertexProperties = (data: LiteralObject): [string, FieldValue][] =>
    Array.from(propertiesOf(data, renamed ? ['id', 'value'] : ['id']), ([name, value]) => [
      renamed && Object.hasOwn(renamed, name) ? String(renamed[name]) : name,
      value,
    ]);

  const readElement = (element: Literal, listName: string): void => {
    const line = isLiteralObject(element) ? element[LINE] : start;
    if (!isLiteralObject(element) || !isLiteralObject(element.data))
      throw file.error(line, 'an element has no "data".');
    const { data, position, group = listName } = element;
    if (group === 'edges' || (group !== 'nodes' && (data.source ?? data.target) !== undefined)) {
      elements.edge(endOf(data.source), endOf(data.target), line, propertiesOf(data, ['source', 'target']));
    } else {
      elements.vertex(idText(data.id), line, new Map([...vertexProperties(data), ...propertiesOf(position)]));
    }
  };
  const lists = isLiteralObject(all) ? { nodes: all.nodes, edges: all.edges } : { elements: all };
  for (const [name, list] of Object.entries(lists)) {
    for (const element of listAt(file, start, name, list)) draft.badLines.attempt(() => readElement(element, name));
  }
  elements.finish(statedDirection(top?.directed));
}

/** In NetworkX's files an edge names a node by its `value`, which differs from its id if, say, it is a tuple. */
function endsByValue(
  all: Literal,
  isNetworkx: boolean,
): ((end: Literal | undefined) => string | undefined) | undefined {
  if (!isLiteralObject(all) || !Array.isArray(all.nodes) || !Array.isArray(all.edges)) return undefined;
  const dataOf = (list: readonly Literal[]): LiteralObject[] =>
    list.flatMap((element) => (isLiteralObject(element) && isLiteralObject(element.data) ? [element.data] : []));
  const nodes = dataOf(all.nodes);
  if (!nodes.every(({ value, name }) => value !== undefined && name !== undefined)) return undefined;
  const idsByValue = new Map(nodes.map(({ id, value }) => [idText(value), idText(id)]));
  const ends = dataOf(all.edges).flatMap(({ source, target }) => [idText(source), idText(target)]);
  const ids = new Set(idsByValue.values());
  // Only NetworkX writes `multigraph` beside such nodes, and there an id may equal another node's value.
  const fits = idsByValue.size === nodes.length && ends.every((end) => idsByValue.has(end));
  return fits && (isNetworkx || !ends.every((end) => ids.has(end))) ? (end) => idsByValue.get(idText(end)) : undefined;
}
