import type { VertexId } from '../graph-data.ts';
import type { MessageBuffer } from './message-buffer.ts';
import type { Merge } from './reducers.ts';
import type { ShuffleBlock } from './shuffle-block.ts';
import type { LoopHelpers } from './specialise.ts';

export interface MergeJob {
  readonly merge: Merge;
  readonly inbox: MessageBuffer;
  readonly superstep: number | undefined;
  idOf(slot: number): VertexId;
}

/** Folds one edge partition's block into a vertex partition's inbox. Compiled once per program. */
export function mergeLoop(helpers: LoopHelpers): (job: MergeJob, block: ShuffleBlock) => void {
  return ({ merge, inbox, superstep, idOf }, { addresses, values }) => {
    const { counts, used } = inbox;
    let merged = inbox.values;
    let { size } = inbox;
    let i = 0;
    try {
      for (; i < addresses.length; i++) {
        const slot = addresses[i];
        let value = values[i];
        if (counts[slot]++ === 0) used[size++] = slot;
        else {
          const earlier = merged[slot];
          value = merge(earlier, value);
          if (typeof value !== 'number' || typeof earlier !== 'number') helpers.checkMerged(earlier, value);
        }
        if (typeof value !== 'number' && merged instanceof Float64Array) merged = helpers.widen(merged);
        merged[slot] = value;
      }
    } catch (error) {
      const args = { a: merged[addresses[i]], b: values[i] };
      throw helpers.atPlace(error, { functionName: 'mergeMsg', superstep, vertex: idOf(addresses[i]), args });
    }
    inbox.values = merged;
    inbox.size = size;
  };
}
