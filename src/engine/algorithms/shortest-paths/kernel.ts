import type { VertexId } from '../../graph-data.ts';
import { type Owned, runtime } from '../../runtime/runtime.ts';
import type { Edges } from '../../storage/edges.ts';
import { lookUp } from '../../storage/int-arrays.ts';
import { positionOf } from '../../vertex-ids.ts';
import { gatherAdjacency, transposed } from '../shared/adjacency.ts';
import { hopsFrom, unreached } from '../shared/hops.ts';

/** By landmark and slot: the hops, or Infinity. The workers divide the landmarks, and search back from each. */
export function hopsToEach(edges: Edges, landmarks: readonly VertexId[]): Owned<Float64Array>[] {
  const into = transposed(gatherAdjacency(edges));
  const { ids, members, numPartitions } = edges.index;
  const found = runtime.gather('share hops', landmarks.length, (i) => hopsFrom(into, positionOf(ids, landmarks[i])));
  return found.map((hops) =>
    runtime.eachOwned(numPartitions, (owner) => {
      const column = new Float64Array(lookUp(hops, members[owner]));
      for (let slot = 0; slot < column.length; slot++) if (column[slot] === unreached) column[slot] = Infinity;
      return column;
    }),
  );
}
