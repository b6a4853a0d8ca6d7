// JavaScript holds 1, 1n and '1' to be different, so an id that is written into a script must have the graph's kind.
import type { IdColumn, VertexId } from '../engine/graph-data.ts';
import { positionOf } from '../engine/vertex-ids.ts';
import { ID_ARGUMENT } from './id-parameters.ts';

const LITERAL = `-?\\b\\d+n?\\b(?!\\.)|'[^'\\n]*'|"[^"\\n]*"`;
const KINDS: Readonly<Record<string, string>> = { number: 'numbers', bigint: 'bigints', string: 'text' };

function kindOf(literal: string): string {
  return /^['"]/.test(literal) ? 'string' : literal.endsWith('n') ? 'bigint' : 'number';
}

function written(id: VertexId): string {
  return typeof id === 'string' ? `'${id}'` : typeof id === 'bigint' ? `${id}n` : String(id);
}

/** Warns where a script compares an id with one of the graph's own ids in another kind, which is never equal to it. */
export function warningAboutWrittenIds(source: string, ids: IdColumn): string | undefined {
  // Comments become blanks, so that the lines keep their numbers.
  const code = source.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, (comment) => comment.replace(/./g, ' '));
  const constants = new Map(
    Array.from(
      code.matchAll(new RegExp(`\\bconst\\s+(\\w+)(?:\\s*:\\s*\\w+)?\\s*=\\s*(${LITERAL})\\s*[;\\n]`, 'g')),
      (match) => [match[1], match[2]],
    ),
  );
  const names = ['id', 'vid', ...Array.from(code.matchAll(ID_ARGUMENT), ([, name]) => name)];
  const id = `(?:(?<![.\\w])(?:${names.join('|')})|(?:\\b\\w+\\.)?\\b(?:src|dst)Id)\\b(?![.([])`;
  const value = `(${[LITERAL, ...Array.from(constants.keys(), (name) => `(?<![.\\w])${name}\\b`)].join('|')})`;
  const comparisons = [
    `${id}\\s*[!=]==\\s*${value}`,
    `${value}\\s*[!=]==\\s*${id}`,
    `\\[\\s*${value}[^[\\]]*\\](?:\\.includes|\\)\\.has)\\(${id}\\)`,
  ];
  for (const match of code.matchAll(new RegExp(comparisons.join('|'), 'g'))) {
    const found = match[1] ?? match[2] ?? match[3];
    const literal = constants.get(found) ?? found;
    const text = literal.slice(Number(kindOf(literal) === 'string'), kindOf(literal) === 'number' ? undefined : -1);
    const own = ids[positionOf(ids, text)];
    if (own === undefined || typeof own === kindOf(literal)) continue;
    const line = code.slice(0, match.index).split('\n').length;
    return `Line ${line} compares an id with ${literal}, but this graph's ids are ${KINDS[typeof own]}, so the two are never equal. Write ${written(own)}.`;
  }
  return undefined;
}

/** The texts that the graph has to be asked about before `warningAboutWrittenIds` can tell. */
export function idsWrittenIn(source: string): string[] {
  return [...new Set(source.match(/-?\b\d+/g))];
}
