import { runtime } from '../runtime/runtime.ts';
import type { GraphState } from '../storage/graph-state.ts';
import type { Placement } from './types.ts';

const maxEdges = 300_000;

/** Every worker calls it. Above `maxEdges`, the same share is taken of each partition's edges. */
export function placementOf({ edges: { index, partitions } }: GraphState, numEdges: number): Placement {
  const stride = Math.max(1, Math.ceil(numEdges / maxEdges));
  const taken = runtime.gather('record the placement', partitions.length, (number) => {
    const { dense, clusterSource, clusterStart, dst } = partitions[number];
    const pairs = new Int32Array(2 * Math.ceil(partitions[number].numEdges / stride));
    for (let at = 0, edge = 0, cluster = 0; at < pairs.length; at += 2, edge += stride) {
      while (clusterStart[cluster + 1] <= edge) cluster++;
      pairs[at] = dense[clusterSource[cluster]];
      pairs[at + 1] = dense[dst[edge]];
    }
    return pairs;
  });
  const count = taken.reduce((sum, pairs) => sum + pairs.length / 2, 0);
  const [src, dst, partition] = [new Int32Array(count), new Int32Array(count), new Uint16Array(count)];
  let edge = 0;
  for (const [number, pairs] of taken.entries()) {
    for (let at = 0; at < pairs.length; at += 2, edge++) {
      src[edge] = pairs[at];
      dst[edge] = pairs[at + 1];
      partition[edge] = number;
    }
  }
  return { owners: new Uint16Array(index.owner), src, dst, partition, share: 1 / stride };
}
