import type { IdColumn, VertexId } from '../graph-data.ts';
import type { Column } from '../values/column.ts';
import type { MessageBuffer } from './message-buffer.ts';
import type { LoopHelpers } from './specialise.ts';

export type Vprog = (id: VertexId, value: unknown, message: unknown, total: number) => unknown;
export type Settled = (before: unknown, after: unknown) => boolean;

export interface ApplyJob {
  readonly vprog: Vprog;
  readonly settled: Settled | undefined;
  readonly ids: IdColumn;
  readonly dense: Int32Array;
  readonly values: Column;
  readonly slots: Int32Array;
  readonly inbox: MessageBuffer;
  /** For the vertices that have nothing in the inbox. */
  readonly fallback: unknown;
  readonly total: number;
  /** Set for each of the slots: ACTIVE, and VALUE as well if its value changed. */
  readonly flags: Uint8Array;
  readonly superstep: number;
}

export interface Applied {
  /** The job's column, changed in place, or a widened copy of it. */
  readonly values: Column;
  readonly changed: number;
  readonly unsettled: number;
  /** The first slot whose `vprog` changed its argument and returned it, or -1. */
  readonly mutated: number;
}

/** Runs `vprog` over some vertices of one partition. Compiled once per program. */
export function applyLoop(helpers: LoopHelpers): (job: ApplyJob) => Applied {
  const { ACTIVE, VALUE } = helpers;
  return ({ vprog, settled, ids, dense, values: initial, slots, inbox, fallback, total, flags, superstep }) => {
    const { counts, values: messages } = inbox;
    let values = initial;
    let changed = 0;
    let unsettled = 0;
    let mutated = -1;
    let slot = 0;
    helpers.runtime.locate = () => ({ functionName: 'vprog', vertex: ids[dense[slot]] });
    try {
      for (let i = 0; i < slots.length; i++) {
        slot = slots[i];
        const before = values[slot];
        // `vprog` gets its own copy of an object, so a change in place is seen and harms no other graph.
        const given = typeof before === 'object' ? helpers.copyValue(before) : before;
        const message = counts[slot] === 0 ? helpers.copyValue(fallback) : messages[slot];
        const after = vprog(ids[dense[slot]], given, message, total);
        const isSame = typeof after === 'object' ? helpers.equalValues(before, after) : Object.is(before, after);
        flags[slot] = isSame ? ACTIVE : ACTIVE | VALUE;
        if (settled !== undefined && !settled(helpers.ownCopy(before), helpers.ownCopy(after))) unsettled++;
        if (isSame) continue;
        changed++;
        if (typeof after !== 'number') {
          if (after === given && mutated < 0) mutated = slot;
          if (values instanceof Float64Array) values = helpers.widen(values);
        }
        values[slot] = after;
      }
    } catch (error) {
      const vertex = ids[dense[slot]];
      const args = { id: vertex, value: values[slot], msg: counts[slot] === 0 ? fallback : messages[slot] };
      throw helpers.atPlace(error, { functionName: 'vprog', superstep, vertex, args });
    }
    return { values, changed, unsettled, mutated };
  };
}
