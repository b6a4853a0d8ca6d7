// What the two readers of JSON graphs share.
import { excerpt, type Located } from '../errors.ts';
import { isLiteralObject, type Literal } from '../syntax/literal.ts';
import { cellText } from '../tables/row-source.ts';

/** NetworkX writes a tuple as a list, and that is an id too. */
export function idText(value: Literal | undefined): string | undefined {
  return value === undefined || value === null ? undefined : cellText(value);
}

export function listAt(file: Located, line: number, name: string, value: Literal | undefined): Literal[] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value)) return value;
  const found = isLiteralObject(value) ? 'an object' : `"${excerpt(String(value))}"`;
  throw file.error(line, `"${name}" must be a list, but it is ${found}.`);
}

export function statedDirection(value: Literal | undefined): boolean | undefined {
  const word = String(value).toLowerCase();
  return /^(?:true|1|directed)$/.test(word) ? true : /^(?:false|0|undirected)$/.test(word) ? false : undefined;
}
