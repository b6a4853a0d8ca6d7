import { upTo } from '../../../engine/storage/int-arrays.ts';
import { bytesOfText, copyOfCells, gathered, leadingNumbers, type PickedCells } from '../../columns/cells.ts';
import { hashOf } from '../../loops/byte-index.ts';
import { arenaFor, type FormatsArena } from '../../loops/formats-arena.ts';
import { PLAIN_INTEGER, parseNumber } from '../text/numbers.ts';
import type { EdgeShape, EdgeSinks } from './edge-sinks.ts';

const TAB = 9;
const SPACE = 32;
const PAIRS = 8192;
const MOST_CELLS = 2 ** 15;
const FEWEST_LINES = 16;
/** The loops look this far beyond the end of a block. */
const SPARE_BYTES = 32;

interface Buffers {
  readonly arena: FormatsArena;
  readonly bytes: Uint8Array;
  readonly pairs: Int32Array;
  readonly spans: Int32Array;
  readonly lineStarts: Int32Array;
  readonly stops: Int32Array;
  /** Which of `spans` are the two ends of each line, and which are each further column's cells. */
  readonly endPicks: Int32Array;
  readonly picks: readonly Int32Array[];
}

/**
 * Reads the ordinary lines of an edge table straight from bytes. It never reports an error or makes a note. At any
 * other line it stops, and the general reader takes that line, so both give the same graph and the same errors.
 */
export class EdgeScanner {
  private readonly shape: EdgeShape;
  private readonly sinks: EdgeSinks;
  private readonly separator: number;
  /** Whether a line is the two ends, perhaps a weight, and no more. */
  private readonly isPlain: boolean;
  /** How many lines to split at once. It shrinks where a weight ends the batch early, which wastes the rest. */
  private room = 1;
  /** The start of the first line not yet taken. */
  private position = 0;
  private buffers?: Buffers;
  /** The block that `buffers` has a copy of. */
  private copied?: Uint8Array;

  constructor(shape: EdgeShape, sinks: EdgeSinks) {
    const { source, target, others, missing, prefixes, separator = ' ' } = shape;
    this.shape = shape;
    this.sinks = sinks;
    this.separator = separator.charCodeAt(0);
    this.isPlain = source === 0 && target === 1 && others.length === 0 && !prefixes && missing === undefined;
  }

  /** Reads from `start` to the first line that it cannot take. `block` ends in a line break. */
  scan(block: Uint8Array, start: number): { end: number; lines: number } {
    if (!this.buffers || this.buffers.bytes.length < block.length + SPARE_BYTES)
      this.buffers = this.allocate(2 * block.length + SPARE_BYTES);
    const { buffers } = this;
    if (this.copied !== block) buffers.bytes.set(block);
    this.copied = block;
    this.position = start;
    const hasPairs = this.isPlain && !this.sinks.weights;
    let lines = 0;
    for (let isFull = true; isFull && this.position < block.length; ) {
      for (let pairs = PAIRS; hasPairs && pairs === PAIRS; lines += pairs)
        pairs = this.scanPairs(buffers, block.length);
      const { room } = this;
      const count = buffers.arena.briefly(() => this.scanCells(buffers, block.length));
      isFull = count === room;
      lines += count;
    }
    return { end: this.position, lines };
  }

  private allocate(numBytes: number): Buffers {
    const { width, source, target } = this.shape;
    const mostLines = Math.ceil(Math.min(MOST_CELLS, numBytes / 4) / width);
    // A line has some 16 bytes or more.
    const arena = arenaFor(numBytes / 16);
    const lines = upTo(mostLines);
    const ends = [source, target];
    return {
      arena,
      bytes: arena.bytes(numBytes),
      pairs: arena.ints(2 * PAIRS + 1),
      spans: arena.ints(2 * width * mostLines),
      lineStarts: arena.ints(mostLines + 1),
      stops: arena.copy(this.stopWords()),
      endPicks: arena.copy(upTo(2 * mostLines).map((end) => (end >> 1) * width + ends[end & 1])),
      picks: Array.from({ length: width }, (_, column) => arena.copy(lines.map((line) => line * width + column))),
    };
  }

  /** A line that starts with a column's name may repeat the header. Under pandas' header `0,1`, the line `0,1` is an edge. */
  private stopWords(): Int32Array {
    const { header, missing } = this.shape;
    const names = header.filter((name) => !(this.isPlain && PLAIN_INTEGER.test(name)));
    const words = (missing === undefined ? names : [...names, missing]).map(bytesOfText);
    const lengths = words.reduce((bits, { length }) => bits | (1 << (length % 32)), 0);
    return Int32Array.from([words.length + 2, lengths, ...words.map((word) => hashOf(word, 0, word.length))]);
  }

  /** Takes the lines that are two small ids and no more, and returns how many. */
  private scanPairs({ arena, bytes, pairs }: Buffers, end: number): number {
    const { separator, position } = this;
    const count = arena.loops.scanPairs(
      bytes,
      position,
      end,
      separator,
      separator === SPACE ? TAB : separator,
      PAIRS,
      pairs,
    );
    this.sinks.draft.ends.append(pairs.subarray(0, 2 * count));
    this.position = pairs[2 * count];
    return count;
  }

  /** Takes up to `room` lines of any cells, and returns how many. */
  private scanCells({ arena, bytes, spans, lineStarts, stops, endPicks, picks }: Buffers, end: number): number {
    const { position, separator, room } = this;
    const { draft, weights, others } = this.sinks;
    const { width, source, target, weight, missing } = this.shape;
    const checked = missing === undefined ? 1 : width;
    const split = arena.loops.splitLines(
      bytes,
      position,
      end,
      separator,
      width,
      source,
      target,
      stops,
      checked,
      room,
      spans,
      lineStarts,
    );
    if (split === 0) return 0;
    const cellsOf = (all: Int32Array, count: number): PickedCells => ({
      bytes,
      spans,
      picks: all.subarray(0, count),
      arena,
    });
    const numbers =
      weight === undefined
        ? undefined
        : leadingNumbers(cellsOf(picks[weight], split), (cell) => parseNumber(cell, false));
    const count = numbers?.length ?? split;
    this.room = Math.min(lineStarts.length - 1, count < split ? Math.max(FEWEST_LINES, count) : 2 * room);
    this.position = lineStarts[count];
    if (numbers) weights?.append(numbers);
    const ends = cellsOf(endPicks, 2 * count);
    const { prefixes } = this.shape;
    draft.ends.append(
      draft.codes.ofCells(prefixes ? { ...ends, ...gathered(ends, prefixes), picks: upTo(2 * count) } : ends),
    );
    for (const [column, cells] of others) cells.append(copyOfCells(cellsOf(picks[column], count)));
    return count;
  }
}
