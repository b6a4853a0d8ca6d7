import type { VertexId } from '../../graph-data.ts';
import { runtime } from '../../runtime/runtime.ts';
import type { Edges } from '../../storage/edges.ts';
import { positionOf } from '../../vertex-ids.ts';
import { gatherAdjacency, transposed } from '../shared/adjacency.ts';
import { hopsFrom } from '../shared/hops.ts';

/** By landmark and dense id: the hops, or `unreached`. The workers divide the landmarks, and search back from each. */
export function hopsToEach(edges: Edges, landmarks: readonly VertexId[]): Int32Array[] {
  const into = transposed(gatherAdjacency(edges));
  return runtime.gather('share hops', landmarks.length, (i) =>
    hopsFrom(into, positionOf(edges.index.ids, landmarks[i])),
  );
}
