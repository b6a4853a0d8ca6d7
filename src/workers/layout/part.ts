import type { GraphData, IdColumn } from '../../engine/graph-data.ts';

/** Up to here, playback keeps its frame rate. `npm run bench:app` measures it. */
export const wholeLimits = { vertices: 1000, edges: 6000 };

export function isDrawnWhole({ ids, src }: GraphData): boolean {
  return ids.length <= wholeLimits.vertices && src.length <= wholeLimits.edges;
}

/** What to draw of a large graph, in place of its core. */
export type DrawnPart =
  /** Two columns of a result. */
  | { readonly kind: 'top'; readonly ids: IdColumn; readonly values: Float64Array; readonly lowestFirst: boolean }
  /** Positions in the graph's ids, in the order they were expanded. `fromHub` puts the biggest hub first. */
  | { readonly kind: 'around'; readonly fromHub: boolean; readonly centres: readonly number[] };
