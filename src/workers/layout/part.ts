import type { GraphData, IdColumn } from '../../engine/graph-data.ts';

/** Up to here, every value and message is recorded, and playback keeps its frame rate. `npm run bench:app` measures it. */
export const detailLimits = { vertices: 1000, edges: 6000 };

export function isRecordedWhole({ ids, src }: GraphData): boolean {
  return ids.length <= detailLimits.vertices && src.length <= detailLimits.edges;
}

/** The most vertices that are drawn all at once. */
export const maxDrawnVertices = 5_000_000;

/** What to record in detail of a large graph, in place of its core. */
export type DrawnPart =
  /** The vertices that a zoom into the whole graph has left in view, as positions in its ids, the most important first. */
  | { readonly kind: 'view'; readonly vertices: readonly number[] }
  /** Two columns of a result. */
  | { readonly kind: 'top'; readonly ids: IdColumn; readonly values: Float64Array; readonly lowestFirst: boolean }
  /** Positions in the graph's ids, in the order they were expanded. `fromHub` puts the biggest hub first. */
  | { readonly kind: 'around'; readonly fromHub: boolean; readonly centres: readonly number[] };
