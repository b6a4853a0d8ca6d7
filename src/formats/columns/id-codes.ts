import { SuperstepError } from '../../engine/errors.ts';
import { plural } from '../read/notes.ts';
import { PLAIN_INTEGER } from '../read/text/numbers.ts';
import { IntegerIndex } from './integer-index.ts';
import { similarityKey } from './similar-ids.ts';

export const MAX_SMALL_ID = 0x7fffffff;
// The most that a Map holds in V8.
const MAX_TEXT_IDS = 2 ** 24;

/**
 * Gives each id a 32-bit code while a file is read, before the graph's id kind is known. A small id (0 to 2^31 − 1) is
 * its own code. Any other gets a negative one: `~(2i)` for the ith integer, `~(2i + 1)` for the ith text.
 */
export class IdCodes {
  readonly integers = new IntegerIndex();
  readonly texts = new Map<string, number>();
  /** An id that was also written with its accents encoded another way. */
  respelled?: string;
  /** The composed form of each id that was first written in another. */
  private readonly composed = new Map<string, number>();
  /** Where similar ids are joined: the first spelling of each. */
  private readonly spellings?: Map<string, string>;

  constructor(joinsSimilar = false) {
    if (joinsSimilar) this.spellings = new Map();
  }

  ofText(written: string): number {
    const text = this.spellings ? firstSpelling(this.spellings, written) : written;
    if (PLAIN_INTEGER.test(text)) {
      const value = Number(text);
      if (Number.isSafeInteger(value)) return this.ofInteger(value);
    }
    let index = this.texts.get(text) ?? this.sameLetters(text);
    if (index === undefined) {
      index = this.texts.size;
      if (index === MAX_TEXT_IDS) {
        throw new SuperstepError(`The limit is ${plural(MAX_TEXT_IDS, 'distinct id')} that are text or beyond 2^53.`);
      }
      this.texts.set(text, index);
    }
    return ~(2 * index + 1);
  }

  /** macOS stores `é` as two characters. Both spellings are one id, which is shown as it was first spelled. */
  private sameLetters(text: string): number | undefined {
    if (!/[^ -~]/.test(text)) return undefined;
    const form = text.normalize('NFC');
    const index = this.composed.get(form) ?? this.texts.get(form);
    if (index !== undefined) this.respelled ??= form;
    else if (form !== text) this.composed.set(form, this.texts.size);
    return index;
  }

  ofInteger(value: number): number {
    return value >= 0 && value <= MAX_SMALL_ID ? value : this.hashed(value);
  }

  hashed(value: number): number {
    return ~(2 * this.integers.add(value));
  }
}

function firstSpelling(spellings: Map<string, string>, written: string): string {
  const key = similarityKey(written);
  if (PLAIN_INTEGER.test(key)) return key;
  if (!spellings.has(key) && spellings.size < MAX_TEXT_IDS) spellings.set(key, written);
  return spellings.get(key) ?? written;
}
