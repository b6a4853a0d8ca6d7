import type { FieldValue } from '../../../engine/graph-data.ts';
import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { LineTally } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import { descendant, readXml, type XmlElement } from '../syntax/xml.ts';
import { Declarations } from '../syntax/xml-declarations.ts';
import type { TextFile } from '../text/text-file.ts';

/** GEXF 1.1 to 1.3. Hierarchies are flattened, and of a value that changes over time the last is kept. */
export async function readGexf(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options, true);
  elements.weighsOneByDefault = true;
  const declared = { node: new Declarations(file), edge: new Declarations(file) };
  const timed = new LineTally();
  let graph: XmlElement['attributes'] = {};

  const propertiesOf = (element: XmlElement, declarations: Declarations): Map<string, FieldValue> => {
    const properties = declarations.initial();
    for (const name of ['label', 'weight', 'kind', 'start', 'end', 'pid']) {
      const value = element.attributes[name];
      if (value !== undefined) properties.set(name, value);
    }
    for (const { attributes, line } of descendant(element, 'attvalues')?.children ?? []) {
      declarations.set(properties, attributes.for ?? attributes.id, attributes.value ?? '', line);
      if (attributes.start ?? attributes.end ?? attributes.timestamp) timed.add(line);
    }
    addVisualProperties(element, properties, declarations);
    return properties;
  };
  const record = (element: XmlElement): void => {
    const { name, attributes, line, parent } = element;
    if (name === 'attribute') {
      declared[parent?.attributes.class === 'edge' ? 'edge' : 'node'].declare(
        element,
        attributes.title,
        attributes.type,
      );
    } else if (name === 'node') {
      elements.vertex(attributes.id, line, propertiesOf(element, declared.node));
    } else {
      const properties = propertiesOf(element, declared.edge);
      const directed = isDirected(attributes.type);
      // NetworkX writes a user's own attribute called `type` here.
      if (attributes.type && directed === undefined && !properties.has('type')) properties.set('type', attributes.type);
      elements.edge(attributes.source, attributes.target, line, properties, directed);
    }
  };
  await readXml(file, {
    root: 'gexf',
    records: ['attribute', 'node', 'edge'],
    record: (element) => draft.badLines.attempt(() => record(element)),
    open({ name, attributes }) {
      if (name === 'graph') graph = attributes;
    },
  });
  draft.notes.push(
    ...declared.node.notes,
    ...declared.edge.notes,
    ...timed.notes('Kept the last of the values that change over time'),
  );
  // Undirected is the format's default.
  elements.finish(isDirected(graph.defaultedgetype) ?? false);
}

/** The short words are those of GEXF 1.0. A mutual edge runs both ways. */
function isDirected(type: string | undefined): boolean | undefined {
  if (/^dir(?:ected)?$/i.test(type ?? '')) return true;
  return /^(?:undirected|mutual|und|sim|dou)$/i.test(type ?? '') ? false : undefined;
}

/** The `viz` elements. A declared property of the same name wins. */
function addVisualProperties(
  element: XmlElement,
  properties: Map<string, FieldValue>,
  declarations: Declarations,
): void {
  const add = (name: string, value: FieldValue | undefined): void => {
    if (value !== undefined && !properties.has(name)) properties.set(name, value);
  };
  for (const { name, attributes, line } of element.children) {
    const number = (attribute: string): number | undefined =>
      declarations.number(attribute, attributes[attribute], line);
    if (name === 'position') {
      const y = number('y');
      add('x', number('x'));
      // In GEXF y points up.
      add('y', y === undefined ? y : 0 - y);
    } else if (name === 'size') {
      add('size', number('value'));
    } else if (name === 'color') {
      const channels = ['r', 'g', 'b'].map((channel) => ((number(channel) ?? 0) & 255).toString(16).padStart(2, '0'));
      add('color', attributes.hex ?? `#${channels.join('')}`);
    }
  }
}
