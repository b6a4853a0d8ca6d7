import { checkCount, LIMITS } from '../limits.ts';
import type { FormatsArena } from '../loops/formats-arena.ts';
import { PLAIN_INTEGER } from '../read/text/numbers.ts';
import { ByteIndex } from './byte-index.ts';
import { type Cells, gathered, type PickedCells, textAt, textsOf } from './cells.ts';
import { LongIndex } from './long-index.ts';
import { similarityKey } from './similar-ids.ts';

const MAX_SMALL_ID = 0x7fffffff;

export function fits64Bits(text: string): boolean {
  if (text.length > 20 || !PLAIN_INTEGER.test(text)) return false;
  return text.length < 19 || BigInt.asIntN(64, BigInt(text)) === BigInt(text);
}

/**
 * Gives each id a 32-bit code while a file is read, before the graph's id kind is known. A small id (0 to 2^31 − 1) is
 * its own code. Any other gets a negative one: `~(2i)` for the ith integer of 64 bits, `~(2i + 1)` for the ith text.
 */
export class IdCodes {
  readonly longs = new LongIndex();
  readonly texts = new ByteIndex();
  /** The texts that are no ids of their own, because their accents are only encoded another way than an earlier one's. */
  readonly aliases = new Map<number, number>();
  /** The first of those. */
  respelled?: string;
  /** The composed form of each id that was first written in another. */
  private readonly composed = new Map<string, number>();
  /** Where similar ids are joined: the first spelling of each. */
  private readonly spellings?: Map<string, string>;

  constructor(joinsSimilar = false) {
    if (joinsSimilar) this.spellings = new Map();
  }

  get joinsSimilar(): boolean {
    return this.spellings !== undefined;
  }

  ofText(written: string): number {
    const text = this.spellings ? firstSpelling(this.spellings, written) : written;
    if (fits64Bits(text)) {
      const value = Number(text);
      return value >= 0 && value <= MAX_SMALL_ID ? value : ~(2 * this.longs.add(BigInt(text)));
    }
    const known = this.texts.size;
    const index = this.texts.add(text);
    this.findAliases(known);
    return ~(2 * (this.aliases.get(index) ?? index) + 1);
  }

  /** As `ofText` for each cell in turn. The codes lie in the cells' arena. */
  ofCells(cells: PickedCells): Int32Array {
    const { bytes, spans, picks, arena } = cells;
    const count = picks.length;
    const [codes, halves, textPicks, counts] = [count, 2 * count, count, 2].map((length) => arena.ints(length));
    arena.loops.classifyIds(bytes, spans, picks, count, codes, halves, textPicks, counts);
    const texts = gathered({ ...cells, picks: textPicks.subarray(0, counts[1]) });
    if (this.spellings && counts[1] > 0)
      return arena.copy(Int32Array.from(textsOf(gathered(cells)), (text) => this.ofText(text)));
    const longNumbers = this.addLongs(halves.subarray(0, 2 * counts[0]), arena);
    arena.loops.resolveCodes(codes, count, longNumbers, this.addTexts(texts, arena));
    return codes;
  }

  /** The same for some of the integers in `values`, which has the low and the high half of each. */
  ofLongs(values: Int32Array, picks: Int32Array, arena: FormatsArena): Int32Array {
    const [codes, halves] = [arena.ints(picks.length), arena.ints(2 * picks.length)];
    const count = arena.loops.classifyLongs(values, picks, picks.length, codes, halves);
    arena.loops.resolveCodes(codes, codes.length, this.addLongs(halves.subarray(0, 2 * count), arena), arena.ints(0));
    return codes;
  }

  /** The number in `longs` of each integer, given as a low and a high half. */
  addLongs(halves: Int32Array, arena: FormatsArena): Int32Array {
    const numbers = arena.ints(halves.length / 2);
    this.longs.addAll(halves, numbers);
    return numbers;
  }

  /** Whether it is an id so far, and one that no double holds: a text, or an integer beyond 2^53. */
  hasName(text: string): boolean {
    if (fits64Bits(text)) return !Number.isSafeInteger(Number(text)) && this.longs.has(BigInt(text));
    const index = this.texts.find(text);
    return index >= 0 && !this.aliases.has(index);
  }

  /** The same for texts that lie end to end, and are no integers. */
  addTexts(texts: Cells, arena: FormatsArena): Int32Array {
    const { aliases } = this;
    const [numbers, known] = [arena.ints(texts.spans.length / 2), this.texts.size];
    this.texts.addAll(texts, numbers);
    this.findAliases(known);
    if (aliases.size > 0) for (let i = 0; i < numbers.length; i++) numbers[i] = aliases.get(numbers[i]) ?? numbers[i];
    return numbers;
  }

  /** macOS stores `é` as two characters. Both spellings are one id, which is shown as it was first spelled. */
  private findAliases(from: number): void {
    for (let index = from; index < this.texts.size; index++) {
      const { keys } = this.texts;
      if (isAscii(keys, index)) continue;
      const text = textAt(keys, index);
      const form = text.normalize('NFC');
      const earlier = this.composed.get(form) ?? (form === text ? -1 : this.texts.find(form));
      if (earlier >= 0 && earlier < index) {
        this.aliases.set(index, earlier);
        this.respelled ??= form;
      } else if (form !== text) {
        this.composed.set(form, index);
      }
    }
  }
}

function isAscii({ bytes, spans }: Cells, cell: number): boolean {
  for (let at = spans[2 * cell]; at < spans[2 * cell + 1]; at++) if (bytes[at] >= 128) return false;
  return true;
}

function firstSpelling(spellings: Map<string, string>, written: string): string {
  const key = similarityKey(written);
  if (PLAIN_INTEGER.test(key)) return key;
  const first = spellings.get(key);
  if (first !== undefined) return first;
  checkCount('Joining similar ids', spellings.size + 1, LIMITS.describedVertices, 'distinct names');
  spellings.set(key, written);
  return written;
}
