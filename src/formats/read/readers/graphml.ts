import type { FieldValue } from '../../../engine/graph-data.ts';
import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { ReadSettings } from '../read-options.ts';
import { descendant, readXml, type XmlElement } from '../syntax/xml.ts';
import { Declarations } from '../syntax/xml-declarations.ts';
import type { TextFile } from '../text/text-file.ts';

/** Nested graphs are flattened. yEd's drawing data gives labels and positions. */
export async function readGraphml(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options, true);
  const keys = { node: new Declarations(file), edge: new Declarations(file) };
  let graphs = 0;
  let directed: boolean | undefined;

  const record = (element: XmlElement): void => {
    const { name, attributes, line, parent } = element;
    if (name === 'key') {
      for (const [kind, declarations] of Object.entries(keys)) {
        if (![kind, 'all'].includes(attributes.for ?? 'all')) continue;
        declarations.declare(element, attributes['attr.name'], attributes['attr.type']);
      }
    } else if (parent?.name !== 'graph') {
      if (parent?.name === 'graphml') throw file.error(line, `a <${name}> must be inside a <graph>.`);
    } else if (name === 'node') {
      elements.vertex(attributes.id, line, propertiesOf(element, keys.node));
    } else if (name === 'edge') {
      const stated =
        attributes.directed === undefined ? directionOf(parent) : /^(?:true|1)$/i.test(attributes.directed);
      elements.edge(attributes.source, attributes.target, line, propertiesOf(element, keys.edge), stated);
    } else {
      throw file.error(line, 'this is a hyperedge, but an edge here has exactly two ends.');
    }
  };
  await readXml(file, {
    root: 'graphml',
    records: ['key', 'node', 'edge', 'hyperedge'],
    record: (element) => draft.badLines.attempt(() => record(element)),
    open(element) {
      if (element.name === 'graph' && graphs++ === 0) directed = directionOf(element);
    },
  });
  if (graphs > 1) draft.notes.push(`The ${graphs} graphs in the file, nested ones included, are read as one.`);
  draft.notes.push(...keys.node.notes, ...keys.edge.notes);
  elements.finish(directed);
}

function directionOf({ attributes }: XmlElement): boolean | undefined {
  return attributes.edgedefault === undefined ? undefined : attributes.edgedefault.toLowerCase() !== 'undirected';
}

function propertiesOf(element: XmlElement, keys: Declarations): Map<string, FieldValue> {
  const properties = keys.initial();
  for (const data of element.children) {
    if (data.name !== 'data') continue;
    if (data.children.length === 0) {
      keys.set(properties, data.attributes.key, data.text, data.line);
      continue;
    }
    const label = (descendant(data, 'NodeLabel') ?? descendant(data, 'EdgeLabel'))?.text.trim();
    if (label && !properties.has('label')) properties.set('label', label);
    const box = descendant(data, 'Geometry');
    if (!box || properties.has('x')) continue;
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map(
      (name) => keys.number(name, box.attributes[name], box.line) ?? 0,
    );
    properties.set('x', x + width / 2).set('y', y + height / 2);
  }
  return properties;
}
