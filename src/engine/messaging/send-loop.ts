import type { EdgeContext, EdgeDirection, EdgeTriplet } from '../edge.ts';
import type { IdColumn, VertexId } from '../graph-data.ts';
import type { EdgePartition } from '../storage/edge-partition.ts';
import type { EdgeReader } from '../storage/edge-values.ts';
import type { Column } from '../values/column.ts';
import type { MessageBuffer } from './message-buffer.ts';
import type { Merge } from './reducers.ts';
import type { ScanPlan } from './scan-plan.ts';
import type { LoopHelpers } from './specialise.ts';

export type SendMsg = (context: EdgeContext<unknown, unknown, unknown>) => unknown;

/** Sees the messages on an edge if both its ends have bit 1 in `marks`, or either has bit 2. */
export interface MessageTap {
  readonly marks: Uint8Array;
  see(edge: number, from: number, to: number, message: unknown): void;
}

/** What the cursor knows beyond `EdgeContext`, in a step that has an active set. */
export interface ActiveEnds {
  readonly isSrcActive: boolean;
  readonly isDstActive: boolean;
}

export interface SendJob {
  readonly sendMsg: SendMsg;
  readonly merge: Merge;
  readonly ids: IdColumn;
  readonly partition: EdgePartition;
  readonly replicas: Column;
  readonly readsSrc: boolean;
  readonly readsDst: boolean;
  edgeReader(): EdgeReader;
  readonly plan: ScanPlan;
  readonly direction: EdgeDirection | 'all';
  /** By local number: non-zero where active. */
  readonly active: Int32Array;
  readonly outbox: MessageBuffer;
  /** With local combining off, each message goes here, and the outbox only counts. */
  readonly forward: ((to: number, message: unknown) => void) | undefined;
  readonly tap: MessageTap | undefined;
  readonly superstep: number | undefined;
}

export interface SendCounts {
  readonly scanned: number;
  readonly evaluated: number;
}

/** Runs `sendMsg` over one edge partition and combines the messages as they are made. Compiled once per program. */
export function sendLoop(helpers: LoopHelpers): (job: SendJob) => SendCounts {
  // The methods use this rather than `this`, so that `({ srcAttr, sendToDst }) => …` works.
  let cursor: Cursor;

  class Cursor implements EdgeContext<unknown, unknown, unknown>, ActiveEnds {
    declare readonly job: SendJob;
    declare readonly replicas: Column;
    declare readonly counts: Int32Array;
    declare readonly tap: MessageTap | undefined;
    declare readonly forward: SendJob['forward'];
    declare combined: Column;
    declare readAttr: EdgeReader | undefined;
    declare edge: number;
    declare src: number;
    declare dst: number;

    constructor(job: SendJob) {
      this.job = job;
      this.replicas = job.replicas;
      this.counts = job.outbox.counts;
      this.tap = job.tap;
      this.forward = job.forward;
      this.combined = job.outbox.values;
      this.readAttr = undefined;
      this.edge = 0;
      this.src = 0;
      this.dst = 0;
    }

    get srcId(): VertexId {
      return idOf(this.src);
    }

    get dstId(): VertexId {
      return idOf(this.dst);
    }

    get srcAttr(): unknown {
      return this.job.readsSrc ? this.replicas[this.src] : refuse('srcAttr');
    }

    get dstAttr(): unknown {
      return this.job.readsDst ? this.replicas[this.dst] : refuse('dstAttr');
    }

    get attr(): unknown {
      if (this.readAttr === undefined) this.readAttr = this.job.edgeReader();
      return this.readAttr(this.edge);
    }

    get isSrcActive(): boolean {
      return this.job.active[this.src] !== 0;
    }

    get isDstActive(): boolean {
      return this.job.active[this.dst] !== 0;
    }

    sendToSrc(message: unknown): void {
      deliver(cursor, cursor.dst, cursor.src, message);
    }

    sendToDst(message: unknown): void {
      deliver(cursor, cursor.src, cursor.dst, message);
    }

    toEdgeTriplet(): EdgeTriplet<unknown, unknown> {
      return new helpers.EdgeTriplet(cursor.srcId, cursor.dstId, cursor.attr, cursor.srcAttr, cursor.dstAttr);
    }
  }

  function idOf(local: number): VertexId {
    return cursor.job.ids[cursor.job.partition.dense[local]];
  }

  function refuse(field: string): never {
    throw new helpers.SuperstepError(`it reads ${field}, which tripletFields leaves out, so it was not shipped.`);
  }

  function deliver(at: Cursor, from: number, to: number, message: unknown): void {
    const { tap, counts } = at;
    if (tap !== undefined && ((tap.marks[from] & tap.marks[to]) | ((tap.marks[from] | tap.marks[to]) & 2)) !== 0) {
      tap.see(at.edge, from, to, message);
    }
    if (at.forward !== undefined) {
      if (counts[to]++ === 0) at.job.outbox.used[at.job.outbox.size++] = to;
      at.forward(to, message);
      return;
    }
    let value: unknown;
    if (counts[to]++ === 0) {
      at.job.outbox.used[at.job.outbox.size++] = to;
      // A merge may add to its first argument in place, so that must not be a replica or a captured object.
      value = typeof message === 'object' ? helpers.copyValue(message) : message;
    } else {
      try {
        value = at.job.merge(at.combined[to], message);
      } catch (error) {
        const args = { a: at.combined[to], b: message };
        throw helpers.atPlace(error, { functionName: 'mergeMsg', superstep: at.job.superstep, vertex: idOf(to), args });
      }
    }
    if (typeof value !== 'number' && at.combined instanceof Float64Array) at.combined = helpers.widen(at.combined);
    at.combined[to] = value;
  }

  function scan(at: Cursor, job: SendJob): SendCounts {
    const { sendMsg, active, direction } = job;
    const { sources, starts, ends } = job.plan;
    const { dst } = job.partition;
    const needsSrc = direction === 'out' || direction === 'both';
    const needsDst = direction === 'in' || direction === 'both';
    const needsOne = direction === 'either';
    let scanned = 0;
    let evaluated = 0;
    for (let range = 0; range < sources.length; range++) {
      const end = ends[range];
      const src = sources[range];
      scanned += end - starts[range];
      if (needsSrc && active[src] === 0) continue;
      const checksDst = needsDst || (needsOne && active[src] === 0);
      at.src = src;
      for (let edge = starts[range]; edge < end; edge++) {
        if (checksDst && active[dst[edge]] === 0) continue;
        at.edge = edge;
        at.dst = dst[edge];
        evaluated++;
        const returned = sendMsg(at);
        if (returned !== undefined && Array.isArray(returned)) {
          throw new helpers.SuperstepError(
            'it returned a list. Send messages with t.sendToDst(msg) or t.sendToSrc(msg).',
          );
        }
      }
    }
    return { scanned, evaluated };
  }

  return (job) => {
    const at = new Cursor(job);
    cursor = at;
    try {
      return scan(at, job);
    } catch (error) {
      const args = {
        ...(job.readsSrc && { srcAttr: at.srcAttr }),
        attr: at.attr,
        ...(job.readsDst && { dstAttr: at.dstAttr }),
      };
      const edge = { srcId: at.srcId, dstId: at.dstId };
      throw helpers.atPlace(error, { functionName: 'sendMsg', superstep: job.superstep, edge, args });
    } finally {
      job.outbox.values = at.combined;
      // The loop is cached, and must not keep the graph alive.
      cursor = undefined as never;
    }
  };
}
