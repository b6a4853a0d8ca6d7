import { SuperstepError } from '../../../engine/errors.ts';
import type { FieldValue } from '../../../engine/graph-data.ts';
import type { Elements } from '../elements.ts';
import { excerpt } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { isLiteralObject, LINE, type Literal, type LiteralObject, propertiesOf } from '../syntax/literal.ts';
import { affixedPairs, columnsNamed, endColumns, ID_NAME } from '../tables/column-names.ts';
import type { TextFile } from '../text/text-file.ts';
import { idText, listAt, statedDirection } from './json-values.ts';

const VERTEX_LISTS = /^(?:nodes|vertices)$/i;
const EDGE_LISTS = /^(?:links|edges|relationships)$/i;
/** Where graphology, JSON Graph Format and Neo4j put an element's properties. */
const NESTED = ['attributes', 'metadata', 'properties'];

/** The `nodes` and `links` of d3 and NetworkX, and its relatives in graphology, vis.js and JSON Graph Format. */
export function readNodeLink(root: LiteralObject, file: TextFile, draft: GraphDraft, elements: Elements): void {
  const graph = [root, root.graph]
    .filter(isLiteralObject)
    .find((object) => keyOf(object, VERTEX_LISTS) ?? keyOf(object, EDGE_LISTS));
  const [nodesKey, linksKey] = [VERTEX_LISTS, EDGE_LISTS].map((names) => graph && keyOf(graph, names));
  if (!graph || (!linksKey && graph.adjacency !== undefined)) {
    const keys = Object.keys(root).slice(0, 12).map(excerpt).join(', ');
    throw new SuperstepError(
      `${file.name} has no "nodes" with "links" or "edges", and no "elements". Its keys are: ${keys || 'none'}.`,
    );
  }
  const start = graph[LINE];
  const nodes = nodesKey ? nodeObjects(file, start, nodesKey, graph[nodesKey]) : [];
  const links = (linksKey ? listAt(file, start, linksKey, graph[linksKey]) : []).map((link) => linkObject(link, start));

  const linkKeys = Object.keys(links[0] ?? {});
  const named = endColumns(linkKeys);
  const endKeys = named
    ? [linkKeys[named.sources[0]], linkKeys[named.targets[0]]]
    : (affixedPairs(linkKeys)[0]?.map((at) => linkKeys[at]) ?? ['source', 'target']);
  const nodeKeys = Object.keys(nodes[0] ?? {});
  const ownKey =
    nodeKeys.find((key) => key === 'id') ??
    nodeKeys[columnsNamed(nodeKeys, ID_NAME)[0]] ??
    nodeKeys.find((key) => key === 'key');
  const nameKey = ownKey ?? nodeKeys.find((key) => /^(?:name|label)$/i.test(key));
  // After a d3 simulation, an end is a copy of its node.
  const endOf = (link: LiteralObject, side: number): Literal | undefined => {
    const end = link[endKeys[side]];
    return isLiteralObject(end) ? end[nameKey ?? 'index'] : end;
  };
  const byPosition = endsArePositions(
    nodes,
    nameKey,
    links.flatMap((link) => [endOf(link, 0), endOf(link, 1)]),
  );
  if (byPosition) draft.notes.push(`The ends of an edge are positions in "${nodesKey}", counted from 0.`);
  const idKey = byPosition ? ownKey : nameKey;
  const ids = nodes.map((node, position) => (idKey ? idText(node[idKey]) : String(position)));
  const idOf = (end: Literal | undefined, line: number): string | undefined => {
    if (!byPosition || end === undefined || end === null) return idText(end);
    if (Number(end) < ids.length) return ids[Number(end)];
    throw file.error(line, `an edge names position ${end}, but "${nodesKey}" ends at ${ids.length - 1}.`);
  };

  nodes.forEach((node, position) => {
    draft.badLines.attempt(() =>
      elements.vertex(ids[position], node[LINE], flatProperties(node, idKey ? [idKey] : [])),
    );
  });
  for (const link of links) {
    const line = link[LINE];
    const directed = link.undirected === true ? false : statedDirection(link.directed);
    const properties = flatProperties(link, [...endKeys, 'undirected']);
    draft.badLines.attempt(() =>
      elements.edge(idOf(endOf(link, 0), line), idOf(endOf(link, 1), line), line, properties, directed),
    );
  }
  elements.finish(statedDirection(graph.directed ?? (isLiteralObject(graph.options) ? graph.options.type : undefined)));
}

function keyOf(object: LiteralObject, names: RegExp): string | undefined {
  return Object.keys(object).find((key) => names.test(key));
}

/** Nodes may be bare ids, or an object with a member for each. */
function nodeObjects(file: TextFile, line: number, key: string, nodes: Literal | undefined): LiteralObject[] {
  if (isLiteralObject(nodes)) {
    return Object.entries(nodes).map(([id, node]) => ({ ...(isLiteralObject(node) ? node : { [LINE]: line }), id }));
  }
  return listAt(file, line, key, nodes).map((node) => (isLiteralObject(node) ? node : { id: node, [LINE]: line }));
}

function linkObject(link: Literal, line: number): LiteralObject {
  if (isLiteralObject(link)) return link;
  const [source, target, more] = Array.isArray(link) ? link : [];
  const properties = isLiteralObject(more) ? more : more === undefined ? {} : { weight: more };
  return { source, target, ...properties, [LINE]: line };
}

/** d3 and old NetworkX refer to a node by its position. Numbers are ids unless they fit only as positions. */
function endsArePositions(nodes: LiteralObject[], nameKey: string | undefined, ends: (Literal | undefined)[]): boolean {
  const given = ends.filter((end) => end !== undefined && end !== null);
  if (nodes.length === 0 || given.length === 0) return false;
  if (!given.every((end) => typeof end === 'number' && Number.isInteger(end) && end >= 0)) return false;
  if (nameKey === undefined) return true;
  const ids = new Set(nodes.map((node) => idText(node[nameKey])));
  const known = given.filter((end) => ids.has(String(end))).length;
  return known === 0 || (known < given.length && given.every((end) => Number(end) < nodes.length));
}

function flatProperties(element: LiteralObject, except: readonly string[]): Map<string, FieldValue> {
  const nested = NESTED.filter((key) => isLiteralObject(element[key]));
  const properties = propertiesOf(element, [...except, ...nested]);
  for (const key of nested) for (const [name, value] of propertiesOf(element[key])) properties.set(name, value);
  return properties;
}
