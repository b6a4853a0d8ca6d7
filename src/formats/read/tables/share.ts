// Other threads read later parts of a large table while this one reads its start.
import type { Cells } from '../../columns/cells.ts';
import type { EdgeShape } from './edge-sinks.ts';

/** A range of bytes between two line breaks, or of a Parquet file's row groups. */
export interface ShareOrder {
  readonly shape: EdgeShape;
  readonly start: number;
  readonly end: number;
}

/** What the shortcuts took of an order. They stop at the first row that needs the general reader. */
export interface Share {
  /** Where they stopped. */
  readonly end: number;
  /** Codes of the thread's own, which count in `longs` and `texts`. */
  readonly ends: readonly Int32Array[];
  readonly longs: BigInt64Array;
  readonly texts: Cells;
  readonly weights: readonly Float64Array[];
  /** For delimited text, the cells of each further column. */
  readonly others: readonly (readonly Cells[])[];
}

/** Threads that can open a file for themselves, and call `readShare` on it. */
export interface ReadThreads {
  readonly count: number;
  /** It never rejects. If it gives nothing, the caller reads the range itself. */
  read(order: ShareOrder, signal: AbortSignal): Promise<Share | undefined>;
}

/** Where each thread's share of `total` starts, and where the last ends. The caller has a head start, and gets more. */
export function shareBorders(total: number, { count }: ReadThreads): number[] {
  const headStart = 0.15;
  return Array.from({ length: count + 1 }, (_, share) =>
    Math.round((total * (share + 1 + headStart)) / (count + 1 + headStart)),
  );
}
