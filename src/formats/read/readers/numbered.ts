// What Matrix Market, DIMACS and Pajek share: vertices numbered from 1, and counts that are declared at the top.

import { checkCount, LIMITS } from '../../limits.ts';
import { excerpt } from '../errors.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { message } from '../message.ts';
import { plural, warning } from '../notes.ts';
import type { TextFile } from '../text/text-file.ts';

export function wordsOf(text: string): string[] {
  const trimmed = text.trim();
  return trimmed === '' ? [] : trimmed.split(/\s+/);
}

export function declaredCount(
  file: TextFile,
  line: number,
  word: string | undefined,
  of: 'vertices' | 'edges',
): number {
  if (!word || !/^\d+$/.test(word)) {
    throw file.error(line, `expected the number of ${of}, but found ${word ? `"${excerpt(word)}"` : 'nothing'}.`);
  }
  const limit = of === 'edges' ? LIMITS.declaredEdges : LIMITS.declaredVertices;
  checkCount(`${file.name}, line ${line}`, Number(word), limit, `declared ${of}`);
  return Number(word);
}

/** The id of a vertex whose number must be from 1 to `count`. */
export function numberedId(file: TextFile, line: number, word: string | undefined, count: number): string {
  const number = word && /^\d+$/.test(word) ? Number(word) : 0;
  if (number >= 1 && number <= count) return String(number);
  const found = word === undefined ? 'nothing' : `"${excerpt(word)}"`;
  throw file.error(line, `expected a vertex number from 1 to ${count}, but found ${found}.`);
}

export function declareNumbered(file: TextFile, draft: GraphDraft, count: number, prefix = ''): void {
  if (file.cut) return;
  // Ids with a prefix are text, which has a lower limit.
  if (prefix) checkCount(file.name, 2 * count, LIMITS.describedVertices, 'vertices in two-mode data');
  for (let id = 1; id <= count; id++) draft.declared.push(prefix ? draft.codes.ofText(prefix + id) : id);
}

/** Too few records usually means a download that was cut short. */
export function checkRecordCount(
  file: TextFile,
  draft: GraphDraft,
  line: number,
  declared: number,
  found: number,
): void {
  if (file.cut || found === declared) return;
  const reason = `this line declares ${plural(declared, 'entry', 'entries')}, but the file has ${found.toLocaleString('en-US')}.`;
  if (found > declared || draft.badLines.skipping) draft.notes.push(warning(`Line ${line}: ${reason}`));
  else throw file.error(line, message`${reason} To read an incomplete file, ${{ use: { skipBadLines: true } }}.`);
}
