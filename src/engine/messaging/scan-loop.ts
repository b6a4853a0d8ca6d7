import type { Cursor } from './cursor.ts';
import type { SendCounts, SendJob } from './send-job.ts';
import type { LoopHelpers } from './specialise.ts';

export type Scan = (job: SendJob) => SendCounts;

/**
 * Runs `sendMsg` over the planned edges of a cursor's partition. Compiled once per program, and for long work once more
 * for each cursor: where a copy has met only one, the JIT builds its columns into the code, which doubles its speed.
 */
export function scanLoop(helpers: LoopHelpers): (at: Cursor) => Scan {
  /** A function that is entered often is optimised whole, and better than a long loop is while it runs. */
  const rangesAtOnce = 64;
  const noMarks = new Uint8Array(0);

  const refuseList = (): never => {
    throw new helpers.SuperstepError('it returned a list. Send messages with t.sendToDst(msg) or t.sendToSrc(msg).');
  };

  return (at) => {
    const scanRanges = (job: SendJob, first: number, last: number, counts: Int32Array): void => {
      const { dst, active, sendMsg } = at.fixed;
      const { direction, tap } = job;
      const { sources, starts, ends } = job.plan;
      const needsSrc = direction === 'out' || direction === 'both';
      const needsDst = direction === 'in' || direction === 'both';
      const needsOne = direction === 'either';
      const marks = tap === undefined ? noMarks : tap.marks;
      const watched = tap?.watchesAny ? 2 : 0;
      let scanned = 0;
      let skipped = 0;
      for (let range = first; range < last; range++) {
        const src = sources[range];
        const start = starts[range];
        const end = ends[range];
        scanned = (scanned + end - start) | 0;
        const isIdle = (needsSrc || needsOne) && active[src] === 0;
        if (needsSrc && isIdle) {
          skipped = (skipped + end - start) | 0;
          continue;
        }
        // What to look at in each destination: 8 for whether it is active, and the marks that tap its edge, or 4 for all.
        let checks = needsDst || isIdle ? 8 : 0;
        if (tap !== undefined) checks |= marks[src] === 0 ? watched : marks[src] === 1 ? 3 : 4;
        at.src = src;
        at.detours &= 2;
        for (let edge = start; edge < end; edge++) {
          const target = dst[edge];
          if (checks !== 0) {
            if (checks >= 8 && active[target] === 0) {
              skipped = (skipped + 1) | 0;
              continue;
            }
            if (checks !== 8) at.detours = (at.detours & 2) | (-((marks[target] | 4) & checks) >>> 31);
          }
          at.edge = edge;
          at.dst = target;
          const returned = sendMsg(at);
          if (returned !== undefined && Array.isArray(returned)) refuseList();
        }
      }
      counts[0] += scanned;
      counts[1] += scanned - skipped;
    };

    return (job) => {
      const counts = new Int32Array(2);
      const { length } = job.plan.sources;
      for (let range = 0; range < length; range += rangesAtOnce)
        scanRanges(job, range, Math.min(range + rangesAtOnce, length), counts);
      return { scanned: counts[0], evaluated: counts[1] };
    };
  };
}
