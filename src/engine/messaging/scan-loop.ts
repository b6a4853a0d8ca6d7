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

  /** Bits of `checks`, which says what to look at in an edge's destination. The lowest two are the marks that tap the edge. */
  const tapsAll = 4;
  const needsActive = 8;
  const anyway = 16;

  return (at) => {
    const scanRanges = (job: SendJob, first: number, last: number, counts: Int32Array): void => {
      const { dst, active, sendMsg } = at.fixed;
      const { direction, tap } = job;
      const { sources, starts, ends } = job.plan;
      const needsSrc = +(direction === 'out') | +(direction === 'both');
      const needsDst = +(direction === 'in') | +(direction === 'both');
      const needsOne = +(direction === 'either');
      const marks = tap === undefined ? noMarks : tap.marks;
      const watched = tap?.watchesAny ? 2 : 0;
      let scanned = 0;
      let skipped = 0;
      // The JIT throws its code away on meeting a path that never ran. So this is arithmetic, and one range is checked anyway.
      for (let range = first | 0, extra = anyway; range < (last | 0); range++, extra = 0) {
        const src = sources[range];
        const start = starts[range];
        const end = ends[range];
        const isIdle = +(active[src] === 0);
        scanned = (scanned + end - start) | 0;
        skipped = (skipped + Math.imul(isIdle & needsSrc, end - start)) | 0;
        if (isIdle & needsSrc) continue;
        let checks = extra | ((needsDst | (isIdle & needsOne)) << 3);
        if (tap !== undefined) checks |= marks[src] === 0 ? watched : marks[src] === 1 ? 3 : tapsAll;
        at.src = src;
        at.detours &= 2;
        for (let edge = start; edge < end; edge++) {
          const target = dst[edge];
          if (checks !== 0) {
            if (tap !== undefined) at.detours = (at.detours & 2) | +(((marks[target] | tapsAll) & checks) !== 0);
            if (checks >= needsActive) {
              const skips = +(active[target] === 0) & (checks >> 3);
              skipped = (skipped + skips) | 0;
              if (skips) continue;
            }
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
