import type { Field } from '../../engine/graph-data.ts';
import { upTo } from '../../engine/storage/int-arrays.ts';
import { arenaFor } from '../loops/formats-arena.ts';
import { usesDecimalComma } from '../read/text/numbers.ts';
import { ByteIndex } from './byte-index.ts';
import { type Cells, gathered, leadingNumbers, textsOf } from './cells.ts';
import type { HeapTally } from './heap-tally.ts';
import { picked } from './picked.ts';
import { sharedArray } from './shared-array.ts';
import { exactNumber, typedField } from './typed-field.ts';

/** Rows of a typed table, which can be turned into text when that is needed. Such text has no decimal commas. */
export interface TypedCells {
  readonly count: number;
  /** Nothing unless every cell is a finite number that its text would give exactly. */
  numbers(): Float64Array | undefined;
  /** Texts, and for each row the place of its own. Every text is that of some row. */
  texts(): { readonly texts: readonly string[]; readonly rows: Int32Array };
}

type Piece = string[] | Cells | TypedCells;

const COMMA = 44;

const countOf = (piece: Piece): number =>
  Array.isArray(piece) ? piece.length : 'spans' in piece ? piece.spans.length / 2 : piece.count;

/** The cells of a further column, kept as they came. They are typed when they are first read, which most runs never do. */
export class CellColumn {
  private pieces: Piece[];
  private readonly heap: HeapTally;

  constructor(heap: HeapTally, cells: string[] = []) {
    this.heap = heap;
    this.pieces = [cells];
  }

  push(cell: string): void {
    this.heap.add(1, cell.length);
    const last = this.pieces[this.pieces.length - 1];
    if (Array.isArray(last)) last.push(cell);
    else this.pieces.push([cell]);
  }

  /** `Cells` must lie end to end, and are kept. */
  append(cells: Cells | TypedCells): void {
    this.pieces.push(cells);
  }

  /** What was appended as bytes. */
  scanned(): Cells[] {
    return this.pieces.filter((piece) => 'spans' in piece);
  }

  usesDecimalComma(separator: string | undefined): boolean {
    return this.pieces.some((piece) => {
      if (Array.isArray(piece)) return usesDecimalComma(piece, separator);
      return 'spans' in piece && piece.bytes.includes(COMMA) && usesDecimalComma(textsOf(piece), separator);
    });
  }

  field(name: string, decimalComma: boolean, kind?: 'text' | 'number'): Field {
    const [first, ...rest] = this.pieces;
    if (Array.isArray(first) && rest.length === 0) return typedField(name, first, decimalComma, kind);
    let values: Field['values'] | undefined;
    const typed = (): Field['values'] => {
      const found = (decimalComma || kind === 'text' ? undefined : this.numbers()) ?? this.byText(decimalComma, kind);
      this.pieces = [];
      return found;
    };
    return {
      name,
      get values() {
        values ??= typed();
        return values;
      },
    };
  }

  private get length(): number {
    return this.pieces.reduce((sum, piece) => sum + countOf(piece), 0);
  }

  /** Nothing unless every cell is a number. */
  private numbers(): Float64Array | undefined {
    const all = sharedArray<Float64Array>(Float64Array, this.length);
    const arena = arenaFor(all.length);
    const parse = (cell: string): number => exactNumber(cell, false);
    let row = 0;
    const isNumeric = this.pieces.every((piece) =>
      arena.briefly(() => {
        const count = countOf(piece);
        const numbers = Array.isArray(piece)
          ? piece.map(parse).filter((value) => !Number.isNaN(value))
          : 'spans' in piece
            ? leadingNumbers({ ...piece, picks: upTo(count), arena }, parse)
            : piece.numbers();
        all.set(numbers ?? [], row);
        row += count;
        return numbers?.length === count;
      }),
    );
    return isNumeric ? all : undefined;
  }

  /** Types each distinct text once. Rows that have the same text then share one string. */
  private byText(decimalComma: boolean, kind?: 'text' | 'number'): Field['values'] {
    const index = new ByteIndex();
    const rows = new Int32Array(this.length);
    let row = 0;
    for (const piece of this.pieces) {
      if (Array.isArray(piece))
        rows.set(
          piece.map((cell) => index.add(cell)),
          row,
        );
      else if ('spans' in piece) index.addAll(piece, rows.subarray(row));
      else {
        const own = piece.texts();
        const numbers = own.texts.map((cell) => index.add(cell));
        rows.set(
          own.rows.map((text) => numbers[text]),
          row,
        );
      }
      row += countOf(piece);
    }
    // A list of all rows takes about a third as much as that many strings.
    this.heap.add(index.size + rows.length / 3, index.numBytes);
    return picked(typedField('', textsOf(gathered(index.picked())), decimalComma, kind).values, rows);
  }
}
