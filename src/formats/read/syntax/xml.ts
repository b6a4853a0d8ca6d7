import { SaxesParser } from 'saxes';
import { SuperstepError } from '../../../engine/errors.ts';
import { checkCount, LIMITS, sizeText } from '../../limits.ts';
import { excerpt } from '../errors.ts';
import type { TextFile } from '../text/text-file.ts';

export interface XmlElement {
  /** Without a namespace prefix. Real files get their namespaces wrong too often to insist on them. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
  readonly parent?: XmlElement;
  /** The text directly inside, and the elements inside. Both are kept only within a record. */
  text: string;
  readonly children: XmlElement[];
}

export interface XmlHandler {
  readonly root: string;
  /** The elements that are passed on whole, once they close. One inside another is passed on by itself. */
  readonly records: readonly string[];
  record(element: XmlElement): void;
  open?(element: XmlElement): void;
}

/** Streams an XML file. Only the five predefined entities and character references are ever expanded. */
export async function readXml(file: TextFile, handler: XmlHandler): Promise<void> {
  const parser = new SaxesParser();
  let current: XmlElement | undefined;
  let [depth, openRecords, sinceTag, blankLines] = [0, 0, 0, 0];
  const line = (): number => parser.line + blankLines;
  const addText = (text: string): void => {
    if (current && openRecords > 0) current.text += text;
  };
  parser.on('error', (error) => {
    throw file.error(line(), `this is not well-formed XML: ${excerpt(error.message.replace(/^\d+:\d+: /, ''))}`);
  });
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY'))
      throw file.error(line(), 'the file declares XML entities, which are never expanded.');
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    sinceTag = 0;
    if (++depth > LIMITS.nesting)
      checkCount(`${file.name}, line ${line()}`, depth, LIMITS.nesting, 'levels of nesting');
    const parent = current;
    current = { name: name.slice(name.indexOf(':') + 1), attributes, line: line(), parent, text: '', children: [] };
    if (!parent && current.name !== handler.root) {
      throw file.error(line(), `expected <${handler.root}>, but the file starts with <${excerpt(name)}>.`);
    }
    if (handler.records.includes(current.name)) openRecords++;
    else if (openRecords > 0) parent?.children.push(current);
    handler.open?.(current);
  });
  parser.on('closetag', () => {
    depth--;
    if (current && handler.records.includes(current.name)) {
      openRecords--;
      handler.record(current);
    }
    current = current?.parent;
  });

  let started = false;
  for await (const piece of file.pieces()) {
    // XML forbids blanks before its declaration, but pasted text has them.
    const text: string = started ? piece : piece.trimStart();
    if (!started) blankLines += piece.slice(0, piece.length - text.length).split('\n').length - 1;
    started ||= text !== '';
    sinceTag += text.length;
    if (sinceTag > LIMITS.lineBytes) {
      throw new SuperstepError(
        `${file.name} has a tag or text longer than ${sizeText(LIMITS.lineBytes)}, which is the limit.`,
      );
    }
    parser.write(text);
  }
  if (!file.cut) parser.close();
}

export function descendant(element: XmlElement, name: string): XmlElement | undefined {
  for (const child of element.children) {
    const found = child.name === name ? child : descendant(child, name);
    if (found) return found;
  }
  return undefined;
}
