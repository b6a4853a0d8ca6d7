import { characterEntitiesHtml4 } from 'character-entities-html4';
import type { FieldValue } from '../../../engine/graph-data.ts';
import { checkCount, checkSize, LIMITS } from '../../limits.ts';
import { Elements } from '../elements.ts';
import { excerpt } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { ReadSettings } from '../read-options.ts';
import { PLAIN_INTEGER, parseNumber } from '../text/numbers.ts';
import type { TextFile } from '../text/text-file.ts';

const TOKEN = /"[^"]*"?|#.*|[[\]]|[^\s"[\]]+/g;
const ENTITIES = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'" }));
/** Of the drawing data, only these are kept. */
const DRAWING = new Map(
  Object.entries({ 'graphics.x': 'x', 'graphics.y': 'y', 'graphics.fill': 'color', 'LabelGraphics.text': 'label' }),
);

/** A `node` or an `edge` that is being read. */
interface Item {
  readonly line: number;
  readonly ends: Map<string, string>;
  readonly properties: Map<string, FieldValue>;
}

/** A nested list becomes properties such as `address.city`. */
export async function readGml(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options, true);
  const path: { key: string; line: number }[] = [];
  let key: string | undefined;
  let item: Item | undefined;
  let graphs = 0;
  let directed = false;

  const close = (line: number): void => {
    const closed = path.pop();
    if (!closed) throw file.error(line, 'this "]" closes nothing.');
    if (path.length !== 1 || !item) return;
    const { ends, properties, line: start } = item;
    item = undefined;
    draft.badLines.attempt(() => {
      if (closed.key === 'node') elements.vertex(ends.get('id'), start, properties);
      else elements.edge(ends.get('source'), ends.get('target'), start, properties);
    });
  };
  const open = (name: string, line: number): void => {
    const list = path.length < 2 ? name.toLowerCase() : name;
    if (path.length === 0 && list === 'graph' && ++graphs > 1) throw file.error(line, 'a second graph starts here.');
    if (path.length === 1 && path[0].key === 'graph' && (list === 'node' || list === 'edge')) {
      item = { line, ends: new Map(), properties: new Map() };
    }
    checkCount(`${file.name}, line ${line}`, path.push({ key: list, line }), LIMITS.nesting, 'levels of nesting');
  };
  const assign = (name: string, token: string): void => {
    if (path.length === 1 && name === 'directed') directed = /^"?(?:1|true)/i.test(token);
    if (!item) return;
    const names = path[1].key === 'node' ? ['id'] : ['source', 'target'];
    if (path.length === 2 && names.includes(name)) item.ends.set(name, textOf(token));
    else addProperty(item.properties, [...path.slice(2).map((list) => list.key), name].join('.'), typedValue(token));
  };

  await eachToken(file, (token, line) => {
    if (key === undefined) {
      if (token === ']') close(line);
      else if (/^[\p{L}_]/u.test(token)) key = token;
      else throw file.error(line, `expected a name, but found ${excerpt(token)}.`);
      return;
    }
    if (token === ']') throw file.error(line, `"${excerpt(key)}" has no value.`);
    if (token === '[') open(key, line);
    else assign(key, token);
    key = undefined;
  });
  const unclosed = path.at(-1);
  if (unclosed && !file.cut) throw file.error(unclosed.line, `"${excerpt(unclosed.key)} [" is not closed.`);
  if (graphs === 0) throw file.error(1, 'expected "graph [", which GML starts with.');
  elements.finish(directed);
}

async function eachToken(file: TextFile, visit: (token: string, line: number) => void): Promise<void> {
  let open: { text: string; line: number } | undefined;
  await file.eachLine((content, line) => {
    let text = content;
    if (open) {
      const end = text.indexOf('"') + 1;
      open.text += `\n${end > 0 ? text.slice(0, end) : text}`;
      checkSize(`${file.name}, line ${open.line}: the text`, open.text.length, LIMITS.lineBytes, 'a value');
      if (end === 0) return;
      visit(open.text, open.line);
      open = undefined;
      text = text.slice(end);
    }
    for (const token of text.match(TOKEN) ?? []) {
      if (token[0] === '"' && (token.length === 1 || !token.endsWith('"'))) open = { text: token, line };
      else if (token[0] !== '#') visit(token, line);
    }
  });
  if (open && !file.cut) throw file.error(open.line, 'a quote opens here and is not closed.');
}

function addProperty(properties: Map<string, FieldValue>, name: string, value: FieldValue): void {
  const drawn = DRAWING.get(name);
  if (drawn) {
    if (!properties.has(drawn)) properties.set(drawn, value);
  } else if (!/^(?:Label)?graphics\./i.test(name)) {
    // A repeated key is GML's list.
    const isList = properties.has(name) && ![...DRAWING.values()].includes(name);
    properties.set(name, isList ? `${properties.get(name)};${value}` : value);
  }
}

function textOf(token: string): string {
  if (token[0] !== '"') return token;
  return token.slice(1, -1).replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (written, code?: string, name = '') => {
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : (ENTITIES.get(name) ?? written);
  });
}

function typedValue(token: string): FieldValue {
  if (/^nan$/i.test(token)) return null;
  if (/^[+-]?inf$/i.test(token)) return token[0] === '-' ? -Infinity : Infinity;
  const number = parseNumber(token, false);
  if (Number.isNaN(number)) return textOf(token);
  return PLAIN_INTEGER.test(token) && !Number.isSafeInteger(number) ? BigInt(token) : number;
}
