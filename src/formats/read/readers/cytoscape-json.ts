import type { Elements } from '../elements.ts';
import type { Located } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { isLiteralObject, LINE, type Literal, propertiesOf } from '../syntax/literal.ts';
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

  const readElement = (element: Literal, listName: string): void => {
    const line = isLiteralObject(element) ? element[LINE] : start;
    if (!isLiteralObject(element) || !isLiteralObject(element.data))
      throw file.error(line, 'an element has no "data".');
    const { data, position, group = listName } = element;
    if (group === 'edges' || (group !== 'nodes' && (data.source ?? data.target) !== undefined)) {
      elements.edge(idText(data.source), idText(data.target), line, propertiesOf(data, ['source', 'target']));
    } else {
      elements.vertex(idText(data.id), line, new Map([...propertiesOf(data, ['id']), ...propertiesOf(position)]));
    }
  };
  const lists = isLiteralObject(all) ? { nodes: all.nodes, edges: all.edges } : { elements: all };
  for (const [name, list] of Object.entries(lists)) {
    for (const element of listAt(file, start, name, list)) draft.badLines.attempt(() => readElement(element, name));
  }
  elements.finish(statedDirection(top?.directed));
}
