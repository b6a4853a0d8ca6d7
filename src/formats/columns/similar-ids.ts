// Ids that a person would take for one: `2` and `2.0`, `Oslo` and `OSLO`, or a name with a no-break space in it.
import { positionOf } from '../../engine/vertex-ids.ts';

/** At most 15 digits, which a double holds exactly. Only a number that was a double can end in `.0`. */
const WHOLE_NUMBER = /^(?:[+-]?\d+|[+-]?\d{1,15}\.0*|[+-]?\d\.\d+e\+\d\d)$/;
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

/** Looks through sorted ids for those that are similar to another. */
export function findSimilarIds(ids: readonly string[]): { count: number; example: [string, string] } | undefined {
  const firstByKey = new Map<string, string>();
  let found: ReturnType<typeof findSimilarIds>;
  for (const id of ids) {
    const key = similarityKey(id);
    if (key === id) continue;
    const other = firstByKey.get(key) ?? (positionOf(ids, key) >= 0 ? key : undefined);
    if (other === undefined) firstByKey.set(key, id);
    else found = { count: (found?.count ?? 0) + 1, example: found?.example ?? [other, id] };
  }
  return found;
}
