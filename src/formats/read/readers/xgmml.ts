import type { FieldValue } from '../../../engine/graph-data.ts';
import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { ReadSettings } from '../read-options.ts';
import { readXml, type XmlElement } from '../syntax/xml.ts';
import { numberOrText } from '../text/numbers.ts';
import type { TextFile } from '../text/text-file.ts';

/** Cytoscape's XML. Groups are flattened, and a graph is undirected unless it says that it is not. */
export async function readXgmml(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options, true);
  let directed: boolean | undefined;
  const record = (element: XmlElement): void => {
    const { name, attributes, line } = element;
    // A group lists its members by reference.
    if (attributes['xlink:href'] !== undefined) return;
    const own = attributes['cy:directed'];
    if (name === 'node') elements.vertex(attributes.id ?? attributes.label, line, propertiesOf(element));
    else
      elements.edge(attributes.source, attributes.target, line, propertiesOf(element), own ? isTrue(own) : undefined);
  };
  await readXml(file, {
    root: 'graph',
    records: ['node', 'edge'],
    record: (element) => draft.badLines.attempt(() => record(element)),
    open({ attributes }) {
      directed ??= isTrue(attributes.directed);
    },
  });
  elements.finish(directed);
}

function isTrue(text = ''): boolean {
  return /^(?:1|true)$/i.test(text);
}

function propertiesOf({ attributes: { label, weight }, children }: XmlElement): Map<string, FieldValue> {
  const properties = new Map<string, FieldValue>();
  if (label) properties.set('label', label);
  if (weight) properties.set('weight', numberOrText(weight));
  for (const { name: tag, attributes } of children) {
    const { name, value, type, x, y } = attributes;
    if (tag === 'graphics' && x && y) properties.set('x', numberOrText(x)).set('y', numberOrText(y));
    if (tag !== 'att' || !name || value === undefined) continue;
    const isNumber = type === 'real' || type === 'integer';
    properties.set(name, isNumber ? numberOrText(value) : type === 'boolean' ? isTrue(value) : value);
  }
  return properties;
}
