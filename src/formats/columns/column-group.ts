import type { FormatsArena } from '../loops/formats-arena.ts';
import type { TypedCells } from './cell-column.ts';
import type { Cells } from './cells.ts';

/** The ids in two columns. An id that a dictionary lists is one value, however many rows have it. */
export interface IdValues {
  /** Texts, or integers as their low and high halves. They lie in `arena`. */
  readonly values: Cells | Int32Array;
  readonly arena: FormatsArena;
  /** By row, the place of its source and of its target among the values. */
  readonly sources: Int32Array;
  readonly targets: Int32Array;
}

/** Some rows of a table that is stored by column. Columns are counted from 0. */
export interface ColumnGroup {
  readonly count: number;
  /** Nothing unless every cell is an id that needs no further look, and all are of one kind. */
  ids(source: number, target: number): Promise<IdValues | undefined>;
  cells(column: number): Promise<TypedCells | string[]>;
}
