// Ids that a person would take for one: `2` and `2.0`, `Oslo` and `OSLO`, or a name with a no-break space in it.
import { ByteIndex } from './byte-index.ts';

/** At most 15 digits, which a double holds exactly. Only a number that was a double can end in `.0`. */
const WHOLE_NUMBER = /^(?:[+-]?\d+|[+-]?\d{1,15}\.0*|[+-]?\d\.\d+e\+\d\d)$/;
/** A quick test for the commonest names that are their own key: printable ASCII without capitals. */
const OWN_KEY = /^[a-z][!-@[-~]*$/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;

/** The plain spelling of a whole number such as `007` or `2.0`, if the text is one. */
function plainWholeNumber(text: string): string | undefined {
  if (!WHOLE_NUMBER.test(text)) return undefined;
  if (!text.includes('.')) return String(BigInt(text));
  return Number.isSafeInteger(Number(text)) ? String(Number(text)) : undefined;
}

/** Text that is the same for ids that are similar. */
export function similarityKey(id: string): string {
  const plain = /^[!-~]*$/.test(id) ? id : id.normalize('NFKC').replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();
  return plainWholeNumber(plain) ?? plain.toLowerCase();
}

/** Looks through sorted ids for those that are similar to another. `isId` tells whether a text is among them. */
export function findSimilarIds(
  ids: readonly string[],
  isId: (text: string) => boolean,
): { count: number; example: [string, string] } | undefined {
  const keys = new ByteIndex();
  /** By the number of a key: the first id that has it, unless the key is an id itself. */
  const firsts: string[] = [];
  let found: ReturnType<typeof findSimilarIds>;
  for (const id of ids) {
    const key = OWN_KEY.test(id) ? id : similarityKey(id);
    if (key === id) continue;
    const other = isId(key) ? key : firsts[keys.add(key)];
    if (other === undefined) firsts.push(id);
    else found = { count: (found?.count ?? 0) + 1, example: found?.example ?? [other, id] };
  }
  return found;
}
