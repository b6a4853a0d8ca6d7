import { SuperstepError } from '../../errors.ts';
import { type Owned, runtime } from '../../runtime/runtime.ts';
import type { Edges } from '../../storage/edges.ts';

/** The weights by partition and edge, if every edge of the graph has a finite one of 0 or more. */
export function plainWeights({ partitions, values }: Edges): Owned<Float64Array> | undefined {
  const weights = new Array<Float64Array>(partitions.length);
  const verdicts = runtime.gather('check weights', partitions.length, (partition) => {
    try {
      weights[partition] = values.weights.numbers(partition, partitions[partition].numEdges);
    } catch (error) {
      if (error instanceof SuperstepError) return false;
      throw error;
    }
    return arePlain(weights[partition]);
  });
  return verdicts.includes(false) ? undefined : weights;
}

function arePlain(weights: Float64Array): boolean {
  for (let edge = 0; edge < weights.length; edge++) if (!(weights[edge] >= 0 && weights[edge] < Infinity)) return false;
  return true;
}
