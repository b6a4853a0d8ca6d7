import { SuperstepError } from '../../engine/errors.ts';
import type { FieldValue } from '../../engine/graph-data.ts';
import { excerpt } from '../read/errors.ts';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

export const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe both as text and in an attribute, where a parser would turn a raw tab or line break into a space. */
export function xmlText(value: FieldValue): string {
  if (typeof value !== 'string') return String(value);
  if (FORBIDDEN.test(value)) {
    throw new SuperstepError(
      `"${excerpt(value)}" holds a control character, which XML cannot. Write the graph as Cytoscape JSON instead.`,
    );
  }
  return value.replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
