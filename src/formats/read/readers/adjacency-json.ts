import type { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { isLiteralObject, LINE, type Literal, type LiteralObject, propertiesOf } from '../syntax/literal.ts';
import { idText } from './json-values.ts';

/** Each neighbour with its weight or its properties. Nothing if the value is neither a list of ids nor an object of them. */
function neighboursIn(value: Literal | undefined): [id: string | undefined, data: Literal | undefined][] | undefined {
  if (isLiteralObject(value)) {
    const entries = Object.entries(value);
    return entries.every(([, data]) => typeof data === 'number' || isLiteralObject(data)) ? entries : undefined;
  }
  const isIds = Array.isArray(value) && value.every((id) => typeof id !== 'object');
  return isIds ? value.map((id) => [idText(id), undefined]) : undefined;
}

/** As in `{"a": ["b"], "b": []}` or `{"a": {"b": 2.5}, "b": {}}`. Most neighbours must be keys too, as no table's cells are. */
export function isAdjacencyJson(root: LiteralObject): boolean {
  const lists = Object.values(root).map(neighboursIn);
  const ids = lists.flatMap((list) => list ?? []).map(([id = '']) => id);
  return (
    !lists.includes(undefined) && ids.filter((id) => Object.hasOwn(root, id)).length >= Math.max(1, ids.length / 2)
  );
}

export function readAdjacencyJson(root: LiteralObject, draft: GraphDraft, elements: Elements): void {
  for (const [source, value] of Object.entries(root)) {
    const line = (isLiteralObject(value) ? value : root)[LINE];
    draft.badLines.attempt(() => elements.vertex(source, line));
    for (const [target, data] of neighboursIn(value) ?? []) {
      const properties = typeof data === 'number' ? new Map([['weight', data]]) : propertiesOf(data);
      draft.badLines.attempt(() => elements.edge(source, target, line, properties));
    }
  }
  draft.notes.push('Each key is a vertex, and its value holds the targets of its edges.');
  elements.finish();
}
