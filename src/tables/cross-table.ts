import type { FieldValue } from '../engine/graph-data.ts';
import { normalizedMutualInformation } from '../engine/summary/mutual-information.ts';
import { type Grouping, groupingOf } from './grouping.ts';

const maxGroups = 60;

/** How two groupings of the same rows overlap. */
export interface CrossTable {
  readonly rows: Grouping;
  readonly columns: Grouping;
  /** For the largest groups of each, by row and then by column. */
  readonly counts: readonly (readonly number[])[];
  /** Over all groups, and the `numCompared` rows that have a value in both columns. */
  readonly nmi: number;
  readonly numCompared: number;
}

export function crossTableOf(first: ArrayLike<FieldValue>, second: ArrayLike<FieldValue>): CrossTable {
  const [rows, columns] = [groupingOf(first), groupingOf(second)];
  const hasBoth = (_: number, row: number): boolean => rows.groupOf[row] >= 0 && columns.groupOf[row] >= 0;
  const [down, across] = [rows.groupOf.filter(hasBoth), columns.groupOf.filter(hasBoth)];
  const counts = rows.sizes.slice(0, maxGroups).map(() => columns.sizes.slice(0, maxGroups).fill(0));
  for (const [at, row] of down.entries()) if (row < maxGroups && across[at] < maxGroups) counts[row][across[at]]++;
  return { rows, columns, counts, nmi: normalizedMutualInformation(down, across), numCompared: down.length };
}
