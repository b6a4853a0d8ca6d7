import type { FieldValue } from '../../../engine/graph-data.ts';
import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { ReadSettings } from '../read-options.ts';
import { isLiteralObject, LINE, type LiteralObject, parseJsonFile, propertiesOf } from '../syntax/literal.ts';
import { numberOrText } from '../text/numbers.ts';
import type { TextFile } from '../text/text-file.ts';
import { idText, listAt, statedDirection } from './json-values.ts';

type Kind = 'nodes' | 'edges';
type Aspect = (name: string) => LiteralObject[];
type PropertyMap = Map<string, FieldValue>;

/** The exchange format of NDEx and Cytoscape, in both versions: a list of fragments, each with elements of one aspect. */
export async function readCx(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const [root] = await parseJsonFile(file);
  const fragments = listAt(file, 1, 'CX', root).filter(isLiteralObject);
  const aspect: Aspect = (name) =>
    fragments.flatMap((fragment) => listAt(file, fragment[LINE], name, fragment[name])).filter(isLiteralObject);
  const isSecond = fragments.some(({ CXVersion }) => CXVersion !== undefined);
  const [ofNode, ofEdge] = (['nodes', 'edges'] as const).map((kind) => (isSecond ? inPlace : apart)(aspect, kind));
  const elements = new Elements(file, draft, options, true);
  for (const node of aspect('nodes')) {
    const properties = ofNode(node);
    if (properties.has('name') && !properties.has('label')) properties.set('label', properties.get('name') ?? null);
    draft.badLines.attempt(() => elements.vertex(idText(node.id ?? node['@id']), node[LINE], properties));
  }
  for (const edge of aspect('edges')) {
    const properties = ofEdge(edge);
    const directed = statedDirection(properties.get('directed'));
    draft.badLines.attempt(() => elements.edge(idText(edge.s), idText(edge.t), edge[LINE], properties, directed));
  }
  elements.finish();
}

/** In version 2 an element holds its properties, under short names and without their defaults. */
function inPlace(aspect: Aspect, kind: Kind): (element: LiteralObject) => PropertyMap {
  const names = new Map<string, string>();
  const defaults: PropertyMap = new Map();
  for (const declared of aspect('attributeDeclarations').map((all) => all[kind])) {
    for (const [name, declaration] of isLiteralObject(declared) ? Object.entries(declared) : []) {
      const { a: alias, v: value } = Object.fromEntries(propertiesOf(declaration));
      if (alias !== undefined) names.set(String(alias), name);
      if (value !== undefined) defaults.set(name, value);
    }
  }
  return (element) => {
    const properties = new Map([...defaults, ...propertiesOf(element, ['id', 's', 't', 'v'])]);
    for (const [name, value] of propertiesOf(element.v)) properties.set(names.get(name) ?? name, value);
    return properties;
  };
}

/** In version 1 each property is an element of another aspect, and its value is text. */
function apart(aspect: Aspect, kind: Kind): (element: LiteralObject) => PropertyMap {
  const byId = new Map<string | undefined, PropertyMap>();
  const of = (id: string | undefined): PropertyMap => {
    const properties = byId.get(id) ?? new Map();
    byId.set(id, properties);
    return properties;
  };
  for (const attribute of aspect(kind === 'nodes' ? 'nodeAttributes' : 'edgeAttributes')) {
    const value = propertiesOf(attribute).get('v') ?? null;
    const isNumber = /^(?:double|float|integer|long)$/.test(String(attribute.d));
    const typed = isNumber ? numberOrText(String(value)) : attribute.d === 'boolean' ? String(value) === 'true' : value;
    for (const id of [attribute.po].flat()) of(idText(id)).set(String(attribute.n), typed);
  }
  for (const place of kind === 'nodes' ? aspect('cartesianLayout') : [])
    of(idText(place.node)).set('x', Number(place.x)).set('y', Number(place.y));
  return (element) => {
    const properties = of(idText(element['@id']));
    for (const [short, name] of Object.entries({ n: 'name', r: 'represents', i: 'interaction' }))
      if (element[short] !== undefined) properties.set(name, String(element[short]));
    return properties;
  };
}
