import type { Cursor } from './cursor.ts';
import type { SendCounts, SendJob } from './send-job.ts';
import type { LoopHelpers } from './specialise.ts';

export type Scan = (job: SendJob) => SendCounts;

/**
 * Runs `sendMsg` over the planned edges of a cursor's partition. Compiled once per program, and for long work once more
 * for each cursor: where a copy has met only one, the JIT builds its columns into the code, which doubles its speed.
 */
export function scanLoop(helpers: LoopHelpers): (cursor: Cursor) => Scan {
  /** A function that is entered often is optimised whole, and better than a long loop is while it runs. */
  const rangesAtOnce = 128;
  /** The ranges in hand, four numbers each: the source, the start, the end, and what to check in each destination. */
  const ranges = new Int32Array(4 * rangesAtOnce);
  // Bits of the checks. The lowest two are the marks that tap an edge.
  const tapsAll = 4;
  const needsActive = 8;
  /** On the first range in hand. The JIT throws its code away on meeting a path that has never run. */
  const anyway = 16;

  const refuseList = (): never => {
    throw new helpers.SuperstepError('it returned a list. Send messages with t.sendToDst(msg) or t.sendToSrc(msg).');
  };

  /** Apart from the scan, so that its cache misses overlap. Returns how many edges the ranges have. */
  const takeRanges = ({ plan, direction, active, tap }: SendJob, first: number, count: number): number => {
    const { sources, starts, ends } = plan;
    const needsSrc = direction === 'out' || direction === 'both' ? 1 : 0;
    const always = direction === 'in' || direction === 'both' ? needsActive : 0;
    const ifIdle = direction === 'either' ? needsActive : 0;
    const watched = tap?.watchesAny ? 2 : 0;
    let scanned = 0;
    for (let i = 0; i < count; i++) {
      const src = sources[first + i];
      const start = starts[first + i];
      const end = ends[first + i];
      const mark = tap === undefined ? 0 : tap.marks[src];
      /** 1 or 0. */
      const isIdle = (active[src] - 1) >>> 31;
      ranges[4 * i] = src;
      ranges[4 * i + 1] = start;
      ranges[4 * i + 2] = isIdle & needsSrc ? start : end;
      ranges[4 * i + 3] = always | (isIdle * ifIdle) | (mark === 0 ? watched : mark === 1 ? 3 : tapsAll);
      scanned += end - start;
    }
    ranges[3] |= anyway;
    return scanned;
  };

  return (cursor) => {
    /** Returns how many edges `sendMsg` ran on. */
    const scanRanges = (count: number, marks: Uint8Array | undefined): number => {
      const at = cursor;
      const { dst, active, sendMsg } = at.fixed;
      let evaluated = 0;
      for (let i = 0; i < (count | 0) * 4; i += 4) {
        const end = ranges[i + 2];
        const checks = ranges[i + 3];
        at.src = ranges[i];
        at.detours &= 2;
        evaluated = (evaluated + end - ranges[i + 1]) | 0;
        for (let edge = ranges[i + 1]; edge < end; edge++) {
          const target = dst[edge];
          if (checks !== 0) {
            if (marks !== undefined) at.detours = (at.detours & 2) | ((marks[target] | tapsAll) & checks ? 1 : 0);
            if (checks >= needsActive) {
              const skips = ((active[target] - 1) >>> 31) & (checks >> 3);
              evaluated = (evaluated - skips) | 0;
              if (skips === 1) continue;
            }
          }
          at.edge = edge;
          at.dst = target;
          const returned = sendMsg(at);
          if (returned !== undefined && Array.isArray(returned)) refuseList();
        }
      }
      return evaluated;
    };

    return (job) => {
      const { length } = job.plan.sources;
      let [scanned, evaluated] = [0, 0];
      for (let first = 0; first < length; first += rangesAtOnce) {
        const count = Math.min(rangesAtOnce, length - first);
        scanned += takeRanges(job, first, count);
        evaluated += scanRanges(count, job.tap?.marks);
      }
      return { scanned, evaluated };
    };
  };
}
