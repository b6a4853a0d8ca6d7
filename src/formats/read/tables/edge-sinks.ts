import type { CellColumn } from '../../columns/cell-column.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { WeightColumn } from './weight-column.ts';

/** Where each column of an edge table goes. Columns are counted from 0. */
export interface EdgeSinks {
  readonly draft: GraphDraft;
  readonly source: number;
  readonly target: number;
  readonly weights?: WeightColumn;
  readonly others: ReadonlyMap<number, CellColumn>;
  /** What the table writes for a missing value. */
  readonly missing?: string;
}
