import { MAX_SMALL_ID } from '../../columns/id-codes.ts';
import type { PagedArray } from '../../columns/paged-array.ts';
import { arenaFor, type FormatsArena } from '../../loops/formats-arena.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { Separator } from '../text/rows.ts';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const LOWER_E = 101;
/** Setting this bit turns an ASCII capital into its small letter. */
const LOWER_CASE_BIT = 32;
const BATCH = 1024;
const PAIRS = 8192;
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

interface PairBuffers {
  readonly loops: FormatsArena['loops'];
  readonly bytes: Uint8Array;
  readonly ends: Int32Array;
}

function allocatePairBuffers(numBytes: number): PairBuffers {
  // A line of two ids has about 16 bytes.
  const arena = arenaFor(numBytes / 16);
  return { loops: arena.loops, bytes: arena.bytes(numBytes), ends: arena.ints(2 * PAIRS + 1) };
}

/**
 * Reads lines of two plain integers and perhaps a weight straight from bytes. It never reports an error. At any
 * other line it stops, and the general reader takes that line, so both give the same graph and the same errors.
 */
export class EdgeScanner {
  private readonly draft: GraphDraft;
  private readonly weights: PagedArray<Float64Array> | undefined;
  private readonly separator: number;
  private readonly otherSeparator: number;
  private readonly endBatch = new Int32Array(2 * BATCH);
  private readonly weightBatch = new Float64Array(BATCH);
  /** The start of the first line not yet taken. */
  private position = 0;
  private pairs?: PairBuffers;
  /** The block that `pairs` has a copy of. */
  private copied?: Uint8Array;

  constructor(draft: GraphDraft, separator: Separator, weights: PagedArray<Float64Array> | undefined) {
    this.draft = draft;
    this.weights = weights;
    this.separator = separator.charCodeAt(0);
    this.otherSeparator = this.separator === SPACE ? TAB : this.separator;
  }

  /**
   * Reads from `start` to the first line that it cannot take. Unweighted lines go to the WebAssembly loop first, and
   * what that leaves to the slower `scanBatch`. `block` ends in a line break, so no inner loop has to test for its end.
   */
  scan(block: Uint8Array, start: number): { end: number; lines: number } {
    this.position = start;
    let lines = 0;
    for (let count = BATCH; count === BATCH; lines += count) {
      for (let pairs = PAIRS; !this.weights && pairs === PAIRS; lines += pairs) pairs = this.scanPairs(block);
      count = this.scanBatch(block);
      this.draft.ends.append(this.endBatch.subarray(0, 2 * count));
      this.weights?.append(this.weightBatch.subarray(0, count));
    }
    return { end: this.position, lines };
  }

  /** Takes the lines that are two small ids and no more, and returns how many. */
  private scanPairs(block: Uint8Array): number {
    if (!this.pairs || this.pairs.bytes.length < block.length) this.pairs = allocatePairBuffers(2 * block.length);
    const { loops, bytes, ends } = this.pairs;
    if (this.copied !== block) bytes.set(block);
    this.copied = block;
    const { separator, position } = this;
    const count = loops.scanPairs(bytes, position, block.length, separator, this.otherSeparator, PAIRS, ends);
    this.draft.ends.append(ends.subarray(0, 2 * count));
    this.position = ends[2 * count];
    return count;
  }

  /**
   * Reads up to a batch of lines, and returns how many. Each `break` gives up on a line that is not of the plain kind.
   * The two ids are parsed by the same code written out twice, since a function would have to return both the value
   * and the position.
   */
  private scanBatch(bytes: Uint8Array): number {
    const { separator, otherSeparator, endBatch } = this;
    const { codes } = this.draft;
    const padding = separator === SPACE ? TAB : SPACE;
    const weighted = this.weights !== undefined;
    let lineStart = this.position;
    let count = 0;
    while (count < BATCH && lineStart < bytes.length) {
      let at = lineStart;
      let byte = bytes[at];
      while (byte === SPACE) byte = bytes[++at];

      const sourceNegative = byte === MINUS;
      if (sourceNegative) byte = bytes[++at];
      let first = at;
      let source = 0;
      for (; byte >= ZERO && byte <= NINE; byte = bytes[++at]) source = source * 10 + (byte - ZERO);
      // An id such as 007 or -0 is text, since it would not print back as it was written.
      if (at === first || (bytes[first] === ZERO && (at - first > 1 || sourceNegative))) break;
      if (byte !== separator && byte !== otherSeparator) break;
      do byte = bytes[++at];
      while (byte === SPACE || byte === padding);

      const targetNegative = byte === MINUS;
      if (targetNegative) byte = bytes[++at];
      first = at;
      let target = 0;
      for (; byte >= ZERO && byte <= NINE; byte = bytes[++at]) target = target * 10 + (byte - ZERO);
      if (at === first || (bytes[first] === ZERO && (at - first > 1 || targetNegative))) break;

      if (weighted) {
        if (byte !== separator && byte !== otherSeparator) break;
        do byte = bytes[++at];
        while (byte === SPACE || byte === padding);
        at = this.scanWeight(bytes, at, count);
        if (at < 0) break;
        byte = bytes[at];
      }
      if (byte !== LF) {
        while (byte === SPACE || byte === TAB) byte = bytes[++at];
        if (byte === CR && at + 1 < bytes.length) byte = bytes[++at];
        if (byte !== LF) break;
      }

      // A small id is its own code, and any other has to be looked up.
      if (source > MAX_SMALL_ID || target > MAX_SMALL_ID || sourceNegative || targetNegative) {
        if (source > Number.MAX_SAFE_INTEGER || target > Number.MAX_SAFE_INTEGER) break;
        source = codes.ofInteger(sourceNegative ? -source : source);
        target = codes.ofInteger(targetNegative ? -target : target);
      }
      endBatch[2 * count] = source;
      endBatch[2 * count + 1] = target;
      count++;
      // The position is stored inside the loop. V8 optimises the loop before any code after it has run, so a store
      // after the loop would make it throw the optimised code away at the end of every batch.
      this.position = lineStart = at + 1;
    }
    return count;
  }

  /** Stores the number at `start` and returns where it ends, or −1 if there is none. */
  private scanWeight(bytes: Uint8Array, start: number, slot: number): number {
    let at = bytes[start] === MINUS ? start + 1 : start;
    const first = at;
    let byte = bytes[at];
    let digits = 0;
    for (; byte >= ZERO && byte <= NINE; byte = bytes[++at]) digits = digits * 10 + (byte - ZERO);
    if (at === first) return -1;
    let decimals = 0;
    if (byte === POINT) {
      for (byte = bytes[++at]; byte >= ZERO && byte <= NINE; byte = bytes[++at], decimals++) {
        digits = digits * 10 + (byte - ZERO);
      }
    }
    // If a double holds both the digits and the power of ten exactly, one division rounds just as `Number` does.
    if ((byte | LOWER_CASE_BIT) !== LOWER_E && digits <= Number.MAX_SAFE_INTEGER && decimals < POWERS_OF_TEN.length) {
      this.weightBatch[slot] = (first > start ? -digits : digits) / POWERS_OF_TEN[decimals];
      return at;
    }
    while ((byte >= ZERO && byte <= NINE) || (byte | LOWER_CASE_BIT) === LOWER_E || byte === PLUS || byte === MINUS)
      byte = bytes[++at];
    let text = '';
    for (let i = start; i < at; i++) text += String.fromCharCode(bytes[i]);
    this.weightBatch[slot] = Number(text);
    return Number.isFinite(this.weightBatch[slot]) ? at : -1;
  }
}
