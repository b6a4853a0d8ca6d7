// The send phase's loop over edges, where a user's program spends most of its time. In plain form it is:
//
//   for each range of edges in the plan, which all leave one source:
//     for each edge of the range:
//       if the edge is not active, skip it
//       tell the cursor whether the trace listens to this edge
//       move the cursor to the edge, and call sendMsg(cursor)
//
// Both decisions depend on the source and on the destination. The source's half is made once per range, by
// `prepareRanges`, which leaves a set of bits that says what is still to be checked at each destination. Mostly that set
// is empty, and an edge then costs one comparison beside `sendMsg` itself.
import type { Cursor } from './cursor.ts';
import type { SendCounts, SendJob } from './send-job.ts';
import type { LoopHelpers } from './specialise.ts';

export type Scan = (job: SendJob) => SendCounts;

/**
 * Runs `sendMsg` over the planned edges of a cursor's partition. `specialise` compiles this function again from its text,
 * so it may use nothing from outside but `helpers`. There is a copy for each program and, for long work, one for each
 * cursor: when a copy has met only one cursor, the JIT builds that cursor's arrays into the code, which doubles its speed.
 */
export function scanLoop(helpers: LoopHelpers): (cursor: Cursor) => Scan {
  const { DRAWN_BIT, WATCHED_BIT, LISTENED_TO, GENERAL_PATH } = helpers.sendFlags;

  // A range's checks are made of the next three bits, and of DRAWN_BIT and WATCHED_BIT. Each of those two means that an
  // edge is listened to if its destination's mark has the same bit.
  /** Every edge of the range is listened to, whatever its destination. */
  const LISTEN_TO_ALL = 4;
  /** An edge is skipped unless its destination is active. */
  const NEEDS_ACTIVE_DST_SHIFT = 3;
  const NEEDS_ACTIVE_DST = 1 << NEEDS_ACTIVE_DST_SHIFT;
  /**
   * Runs the checks without changing their outcome. It is set on the first range of each batch, because the JIT throws
   * its optimised code away when it first meets a branch that had never run.
   */
  const EXERCISE_CHECKS = 16;

  /** Ranges are scanned in batches, because the JIT optimises a function that is called often better than one long loop. */
  const rangesPerBatch = 128;
  /** The batch, with four numbers for each range: its source, its first edge, the edge after its last, and its checks. */
  const ranges = new Int32Array(4 * rangesPerBatch);

  const refuseList = (): never => {
    throw new helpers.SuperstepError('it returned a list. Send messages with t.sendToDst(msg) or t.sendToSrc(msg).');
  };

  /**
   * Fills the batch from the plan, and returns how many edges its ranges have. Looking up a source usually misses the
   * cache. In a short loop of their own, the processor waits for many of those misses at once.
   */
  const prepareRanges = ({ plan, direction, active, listener }: SendJob, first: number, count: number): number => {
    const { sources, starts, ends } = plan;
    const needsActiveSrc = direction === 'out' || direction === 'both' ? 1 : 0;
    const forEverySrc = direction === 'in' || direction === 'both' ? NEEDS_ACTIVE_DST : 0;
    const forIdleSrc = direction === 'either' ? NEEDS_ACTIVE_DST : 0;
    const forUnmarkedSrc = listener?.watchesAny ? WATCHED_BIT : 0;
    let scanned = 0;
    for (let i = 0; i < count; i++) {
      const src = sources[first + i];
      const start = starts[first + i];
      const end = ends[first + i];
      const mark = listener === undefined ? 0 : listener.marks[src];
      const listening = mark === 0 ? forUnmarkedSrc : mark === DRAWN_BIT ? DRAWN_BIT | WATCHED_BIT : LISTEN_TO_ALL;
      // This is 1 if the count is 0, and otherwise 0. A branch here could not be predicted.
      const isIdle = (active[src] - 1) >>> 31;
      ranges[4 * i] = src;
      ranges[4 * i + 1] = start;
      // A range whose source has to be active, and is not, is made empty.
      ranges[4 * i + 2] = isIdle & needsActiveSrc ? start : end;
      ranges[4 * i + 3] = forEverySrc | (isIdle * forIdleSrc) | listening;
      scanned += end - start;
    }
    ranges[3] |= EXERCISE_CHECKS;
    return scanned;
  };

  return (cursor) => {
    /** Scans the batch, and returns how many edges `sendMsg` ran on. Each `| 0` tells the JIT that a number is an integer. */
    const scanRanges = (count: number, marks: Uint8Array | undefined): number => {
      const at = cursor;
      const { dst, active, sendMsg } = at.inputs;
      let evaluated = 0;
      for (let i = 0; i < (count | 0) * 4; i += 4) {
        const start = ranges[i + 1];
        const end = ranges[i + 2];
        const checks = ranges[i + 3];
        at.src = ranges[i];
        // This clears LISTENED_TO, which the last edge of the range before may have left set.
        at.flags &= GENERAL_PATH;
        // The whole range is counted now, and skipped edges are taken off, so that the common path counts nothing.
        evaluated = (evaluated + end - start) | 0;
        for (let edge = start; edge < end; edge++) {
          const target = dst[edge];
          if (checks !== 0) {
            if (marks !== undefined) {
              const listening = (marks[target] | LISTEN_TO_ALL) & checks ? LISTENED_TO : 0;
              at.flags = (at.flags & GENERAL_PATH) | listening;
            }
            // This holds for NEEDS_ACTIVE_DST and for EXERCISE_CHECKS, which are the two highest bits.
            if (checks >= NEEDS_ACTIVE_DST) {
              const isIdle = (active[target] - 1) >>> 31;
              const isSkipped = isIdle & (checks >> NEEDS_ACTIVE_DST_SHIFT);
              evaluated = (evaluated - isSkipped) | 0;
              if (isSkipped === 1) continue;
            }
          }
          at.edge = edge;
          at.dst = target;
          // GraphX's Pregel returns its messages. Done here, that would send nothing, so it is refused.
          const returned = sendMsg(at);
          if (returned !== undefined && Array.isArray(returned)) refuseList();
        }
      }
      return evaluated;
    };

    return (job) => {
      const { length } = job.plan.sources;
      let [scanned, evaluated] = [0, 0];
      for (let first = 0; first < length; first += rangesPerBatch) {
        const count = Math.min(rangesPerBatch, length - first);
        scanned += prepareRanges(job, first, count);
        evaluated += scanRanges(count, job.listener?.marks);
      }
      return { scanned, evaluated };
    };
  };
}
