import type { FieldValue } from '../../../engine/graph-data.ts';
import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { ReadSettings } from '../read-options.ts';
import { readXml, type XmlElement } from '../syntax/xml.ts';
import { numberOrText } from '../text/numbers.ts';
import type { TextFile } from '../text/text-file.ts';

/** The Graph eXchange Language, which Bioconductor and the benchmarks of graph matching use. */
export async function readGxl(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options, true);
  let graphs = 0;
  let directed: boolean | undefined;
  const record = (element: XmlElement): void => {
    const { name, attributes, line, parent } = element;
    if (name === 'rel') throw file.error(line, 'this is a relation, but an edge here has exactly two ends.');
    const stated = attributes.isdirected ? attributes.isdirected === 'true' : parent && isDirected(parent);
    if (name === 'node') elements.vertex(attributes.id, line, propertiesOf(element));
    else elements.edge(attributes.from, attributes.to, line, propertiesOf(element), stated);
  };
  await readXml(file, {
    root: 'gxl',
    records: ['node', 'edge', 'rel'],
    record: (element) => draft.badLines.attempt(() => record(element)),
    open(element) {
      if (element.name === 'graph' && graphs++ === 0) directed = isDirected(element);
    },
  });
  if (graphs > 1) draft.notes.push(`The ${graphs} graphs in the file, nested ones included, are read as one.`);
  elements.finish(directed);
}

function isDirected({ attributes }: XmlElement): boolean {
  return !attributes.edgemode?.endsWith('undirected');
}

function propertiesOf({ children }: XmlElement): Map<string, FieldValue> {
  const properties = new Map<string, FieldValue>();
  for (const attr of children) {
    const [value] = attr.children;
    if (attr.name !== 'attr' || !attr.attributes.name || !value || value.children.length > 0) continue;
    const [type, text] = [value.name.toLowerCase(), value.text.trim()];
    const isNumber = /^(?:int|integer|float|double)$/.test(type);
    properties.set(attr.attributes.name, isNumber ? numberOrText(text) : type === 'bool' ? text === 'true' : text);
  }
  return properties;
}
