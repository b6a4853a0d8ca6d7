import type { CellColumn } from '../../columns/cell-column.ts';
import type { PagedArray } from '../../columns/paged-array.ts';
import type { GraphDraft } from '../graph-draft.ts';

/** What the shortcuts need to know of an edge table, as plain data. Columns are counted from 0. */
export interface EdgeShape {
  /** Only delimited text has one. */
  readonly separator?: string;
  readonly width: number;
  readonly header: readonly string[];
  readonly source: number;
  readonly target: number;
  readonly weight?: number;
  readonly others: readonly number[];
  /** What the table writes for a missing value. */
  readonly missing?: string;
  /** In two-mode data, what the ids of sources and of targets start with. */
  readonly prefixes?: readonly [string, string];
}

/** Where the columns of an edge table go. */
export interface EdgeSinks {
  readonly draft: GraphDraft;
  readonly weights?: PagedArray<Float64Array>;
  readonly others: ReadonlyMap<number, CellColumn>;
}
