import { SuperstepError } from '../../engine/errors.ts';
import { upTo } from '../../engine/storage/int-arrays.ts';
import { LIMITS, sizeText } from '../limits.ts';
import { addKeys, hashOf, slotOf } from '../loops/byte-index.ts';
import { arenaFor, type FormatsArena } from '../loops/formats-arena.ts';
import { bytesOfText, type Cells, type PickedCells } from './cells.ts';

/** The slots and entries of this many keys stay in the cache while they are added. */
const KEYS_AT_ONCE = 512;
/** An entry's number, its length and its padding. */
const ENTRY_BYTES = 11;
/** The loops look a little beyond the last entry. */
const SPARE_BYTES = 32;

const one = {
  bytes: new Uint8Array(256),
  spans: new Int32Array(2),
  hash: new Int32Array(1),
  number: new Int32Array(1),
};

/** Numbers distinct keys in order of first sight. They are kept as bytes, outside the JavaScript heap. */
export class ByteIndex {
  private arena: FormatsArena = arenaFor(0);
  private slots: Int32Array = new Int32Array(2);
  private words: Int32Array = new Int32Array(0);
  private store: Uint8Array = new Uint8Array(0);
  private spans: Int32Array = new Int32Array(0);
  private used: Int32Array = new Int32Array(2);

  get size(): number {
    return this.used[0];
  }

  /** Of all keys together, or a few more for each. */
  get numBytes(): number {
    return 4 * this.used[1] - 8 * this.size;
  }

  /** It is valid until a key is added. */
  get keys(): Cells {
    return { bytes: this.store, spans: this.spans };
  }

  /** All keys, or those with the given numbers, for loops to work on. It is valid until a key is added. */
  picked(numbers: Int32Array = upTo(this.size)): PickedCells {
    return { ...this.keys, picks: this.arena.copy(numbers), arena: this.arena };
  }

  /** Writes each key's number to `numbers`. The keys must lie end to end. */
  addAll({ bytes, spans }: Cells, numbers: Int32Array): void {
    const count = spans.length / 2;
    if (count === 0) return;
    this.reserve(count, bytes.length);
    const { arena, slots, words, store, used } = this;
    arena.briefly(() => {
      const [keys, keySpans] = [arena.hold(bytes), arena.hold(spans)];
      const [hashes, found] = [arena.ints(KEYS_AT_ONCE), arena.ints(count)];
      for (let first = 0; first < count; first += KEYS_AT_ONCE) {
        const [some, into] = [keySpans.subarray(2 * first), found.subarray(first)];
        const length = Math.min(KEYS_AT_ONCE, count - first);
        arena.loops.addKeys(slots, slots.length - 2, words, store, this.spans, used, keys, some, length, hashes, into);
      }
      numbers.set(found);
    });
  }

  add(key: string | Uint8Array): number {
    const bytes = asOneKey(key);
    this.reserve(1, one.spans[1]);
    const { slots, words, store, spans, used } = this;
    // For one key, the call into WebAssembly would cost more than the loop.
    addKeys(slots, slots.length - 2, words, store, spans, used, bytes, one.spans, 1, one.hash, one.number);
    return one.number[0];
  }

  /** The key's number, or -1. */
  find(key: string | Uint8Array): number {
    const [bytes, length] = [asOneKey(key), one.spans[1]];
    const { slots, words, store } = this;
    const entry = slots[slotOf(slots, slots.length - 2, words, store, bytes, 0, length, hashOf(bytes, 0, length)) + 1];
    return entry === 0 ? -1 : words[entry - 2];
  }

  /** An arena frees nothing, so the index moves to a new one when it has to grow. */
  private reserve(numKeys: number, numBytes: number): void {
    const keys = this.size + numKeys;
    const bytes = 4 * this.used[1] + numBytes + ENTRY_BYTES * numKeys + SPARE_BYTES;
    if (4 * keys <= this.slots.length && bytes <= this.store.length) return;
    if (bytes >= LIMITS.heldBytes)
      throw new SuperstepError(
        `The limit is ${sizeText(LIMITS.heldBytes)} of distinct ids, or of texts in one column.`,
      );
    const numSlots = 2 ** Math.ceil(Math.log2(3 * keys));
    const arena = arenaFor(numSlots);
    const slots = arena.ints(2 * numSlots);
    arena.loops.moveSlots(this.slots, this.slots.length, slots, slots.length - 2);
    const words = arena.ints(Math.min(bytes, LIMITS.heldBytes / 4));
    words.set(this.words.subarray(0, this.used[1]));
    const spans = arena.ints(numSlots);
    spans.set(this.spans.subarray(0, 2 * this.size));
    const store = new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
    Object.assign(this, { arena, slots, words, spans, store, used: arena.copy(this.used) });
  }
}

/** Returns bytes that start with the key, and leaves its length in `one.spans`. Short ASCII needs no allocation. */
function asOneKey(key: string | Uint8Array): Uint8Array {
  let bytes = typeof key === 'string' ? one.bytes : key;
  let { length } = key;
  if (typeof key === 'string') {
    let at = 0;
    for (; at < length && at < bytes.length && key.charCodeAt(at) < 128; at++) bytes[at] = key.charCodeAt(at);
    if (at < length) {
      bytes = bytesOfText(key);
      length = bytes.length;
    }
  }
  one.spans[1] = length;
  return bytes;
}
