// What a user should know about the ids of a graph that was read.
import type { IdColumn } from '../../engine/graph-data.ts';
import { fits64Bits, type IdCodes } from '../columns/id-codes.ts';
import { findSimilarIds } from '../columns/similar-ids.ts';
import { excerpt } from './errors.ts';
import { message } from './message.ts';
import { type Note, plural, warning } from './notes.ts';
import { looksNumeric } from './text/numbers.ts';

const COLON = 58;

/** Call it once `codes` has been turned into `ids`. */
export function notesOnIds(ids: IdColumn, { respelled, texts, aliases }: IdCodes): Note[] {
  if (!Array.isArray(ids)) return [];
  const notes: Note[] = [];
  if (respelled !== undefined)
    notes.push(`Ids that differ only in how accents are encoded, such as "${excerpt(respelled)}", are one vertex.`);
  const similar = findSimilarIds(ids, (text) => {
    const index = texts.find(text);
    return index >= 0 && !aliases.has(index);
  });
  if (similar) {
    const [one, other] = similar.example.map(visibly);
    const more = similar.count > 1 ? ` (${plural(similar.count, 'such pair')} in all)` : '';
    notes.push(
      warning(
        message`"${one}" and "${other}" are two vertices${more}. If they are one, ${{ use: { joinSimilarIds: true } }}.`,
      ),
    );
  }
  // A word or a `1.0` among numbers is often a slip, and it changes the kind and order of every id.
  // Whatever looks like a number starts with a sign, a point or a digit, which all come before the colon.
  if (ids.some((id) => id.charCodeAt(0) < COLON && looksNumeric(id))) {
    const cause = ids.find((id) => !fits64Bits(id));
    notes.push(`All ids are kept as text, since "${excerpt(cause)}" is not a plainly written 64-bit integer.`);
  }
  return notes;
}

/** Spells out the characters that would print as a space or as nothing. */
function visibly(id: string): string {
  const code = (character: string): string =>
    (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return excerpt(id).replace(/(?! )[\s\p{Cf}]/gu, (character) => `<U+${code(character)}>`);
}
