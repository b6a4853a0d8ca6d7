import type { GraphState } from '../storage/graph-state.ts';
import type { Vertices } from '../storage/vertices.ts';

/** What an operator produced, as far as the trace shows it. */
export interface Outcome {
  readonly graph?: GraphState;
  /** The values of a vertex table. */
  readonly vertices?: Vertices;
  readonly table?: { readonly count: number; readonly rows: readonly unknown[] };
}

/** How many of a table's rows the trace keeps. */
export const shownRows = 100;
