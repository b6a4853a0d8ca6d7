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
  /** Whether any mark has bit 2. */
  readonly watchesAny: boolean;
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
  /** The edges' values, if they lie ready in a column. */
  readonly edgeColumn: unknown;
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

/**
 * Runs `sendMsg` over one edge partition and combines the messages as they are made. Compiled once per program.
 * The paths for numbers are kept apart and short: once the JIT has inlined them all, no number is ever boxed.
 */
export function sendLoop(helpers: LoopHelpers): (job: SendJob) => SendCounts {
  const noNumbers = new Float64Array(0);

  /** One per loop, and constant, so that `({ srcAttr, sendToDst }) => …` works and its fields are cheap to reach. */
  class Cursor implements EdgeContext<unknown, unknown, unknown>, ActiveEnds {
    job = undefined as unknown as SendJob;
    /** Each is the job's column if that is readable and holds numbers, and otherwise empty. */
    srcNumbers: Float64Array = noNumbers;
    dstNumbers: Float64Array = noNumbers;
    edgeNumbers: Float64Array = noNumbers;
    sums: Float64Array = noNumbers;
    counts: Int32Array = new Int32Array(0);
    readAttr: EdgeReader | undefined = undefined;
    edge = 0;
    src = 0;
    dst = 0;
    isTapped = false;

    get srcId(): VertexId {
      return idOf(at.src);
    }

    get dstId(): VertexId {
      return idOf(at.dst);
    }

    get srcAttr(): unknown {
      return at.srcNumbers !== noNumbers ? at.srcNumbers[at.src] : replica(at.job.readsSrc, at.src, 'srcAttr');
    }

    get dstAttr(): unknown {
      return at.dstNumbers !== noNumbers ? at.dstNumbers[at.dst] : replica(at.job.readsDst, at.dst, 'dstAttr');
    }

    get attr(): unknown {
      return at.edgeNumbers !== noNumbers ? at.edgeNumbers[at.edge] : edgeValue();
    }

    get isSrcActive(): boolean {
      return at.job.active[at.src] !== 0;
    }

    get isDstActive(): boolean {
      return at.job.active[at.dst] !== 0;
    }

    sendToSrc(message: unknown): void {
      send(at.src, message);
    }

    sendToDst(message: unknown): void {
      send(at.dst, message);
    }

    toEdgeTriplet(): EdgeTriplet<unknown, unknown> {
      return new helpers.EdgeTriplet(at.srcId, at.dstId, at.attr, at.srcAttr, at.dstAttr);
    }
  }
  const at = new Cursor();

  const idOf = (local: number): VertexId => at.job.ids[at.job.partition.dense[local]];

  const replica = (isShipped: boolean, local: number, field: string): unknown => {
    if (isShipped) return at.job.replicas[local];
    return helpers.refuseUnshipped(field);
  };

  const edgeValue = (): unknown => {
    at.readAttr ??= at.job.edgeReader();
    return at.readAttr(at.edge);
  };

  const send = (to: number, message: unknown): void => {
    if (typeof message !== 'number' || at.isTapped || at.sums === noNumbers) {
      sendAnything(to, message);
    } else if (at.counts[to]++ === 0) {
      at.sums[to] = message;
      at.job.outbox.used[at.job.outbox.size++] = to;
    } else {
      const merged = merge(to, at.sums[to], message);
      if (typeof merged === 'number') at.sums[to] = merged;
      else keep(to, merged);
    }
  };

  const merge = (to: number, a: unknown, b: unknown): unknown => {
    try {
      return at.job.merge(a, b);
    } catch (error) {
      throw mergeFailure(error, to, a, b);
    }
  };

  const mergeFailure = (error: unknown, to: number, a: unknown, b: unknown): Error =>
    helpers.atPlace(error, { functionName: 'mergeMsg', superstep: at.job.superstep, vertex: idOf(to), args: { a, b } });

  const sendAnything = (to: number, message: unknown): void => {
    const { outbox, tap, forward } = at.job;
    if (at.isTapped) tap?.see(at.edge, at.src + at.dst - to, to, message);
    const isFirst = outbox.counts[to]++ === 0;
    if (isFirst) outbox.used[outbox.size++] = to;
    if (forward !== undefined) forward(to, message);
    // A merge may add to its first argument in place, so that must not be a replica or a captured object.
    else keep(to, isFirst ? helpers.copyValue(message) : merge(to, outbox.values[to], message));
  };

  const keep = (to: number, value: unknown): void => {
    const { outbox } = at.job;
    if (typeof value !== 'number' && outbox.values instanceof Float64Array) {
      outbox.values = helpers.widen(outbox.values);
      at.sums = noNumbers;
    }
    outbox.values[to] = value;
  };

  /** Returns how many edges `sendMsg` ran on. `tapped` has the marks of the destinations whose edges are tapped, or 4 for all. */
  const scanRange = (job: SendJob, start: number, end: number, checksDst: boolean, tapped: number): number => {
    const { sendMsg, active, tap } = job;
    const { dst } = job.partition;
    let evaluated = 0;
    for (let edge = start; edge < end; edge++) {
      const target = dst[edge];
      if (checksDst && active[target] === 0) continue;
      at.edge = edge;
      at.dst = target;
      if (tapped !== 0) at.isTapped = (((tap as MessageTap).marks[target] | 4) & tapped) !== 0;
      evaluated++;
      const returned = sendMsg(at);
      if (returned !== undefined && Array.isArray(returned)) refuseList();
    }
    return evaluated;
  };

  const refuseList = (): never => {
    throw new helpers.SuperstepError('it returned a list. Send messages with t.sendToDst(msg) or t.sendToSrc(msg).');
  };

  const scan = (job: SendJob): SendCounts => {
    const { active, direction, tap } = job;
    const { sources, starts, ends } = job.plan;
    const needsSrc = direction === 'out' || direction === 'both';
    const needsDst = direction === 'in' || direction === 'both';
    const needsOne = direction === 'either';
    const tappedByMark = [tap?.watchesAny ? 2 : 0, 3, 4, 4];
    let scanned = 0;
    let evaluated = 0;
    for (let range = 0; range < sources.length; range++) {
      const src = sources[range];
      scanned += ends[range] - starts[range];
      if (needsSrc && active[src] === 0) continue;
      at.src = src;
      at.isTapped = false;
      const tapped = tap === undefined ? 0 : tappedByMark[tap.marks[src]];
      evaluated += scanRange(job, starts[range], ends[range], needsDst || (needsOne && active[src] === 0), tapped);
    }
    return { scanned, evaluated };
  };

  const numbersIn = (isReadable: boolean, column: unknown): Float64Array =>
    isReadable && column instanceof Float64Array ? column : noNumbers;

  return (job) => {
    at.job = job;
    at.srcNumbers = numbersIn(job.readsSrc, job.replicas);
    at.dstNumbers = numbersIn(job.readsDst, job.replicas);
    at.edgeNumbers = numbersIn(true, job.edgeColumn);
    at.sums = numbersIn(job.forward === undefined, job.outbox.values);
    at.counts = job.outbox.counts;
    try {
      return scan(job);
    } catch (error) {
      const args = {
        ...(job.readsSrc && { srcAttr: at.srcAttr }),
        attr: at.attr,
        ...(job.readsDst && { dstAttr: at.dstAttr }),
      };
      const edge = { srcId: at.srcId, dstId: at.dstId };
      throw helpers.atPlace(error, { functionName: 'sendMsg', superstep: job.superstep, edge, args });
    } finally {
      // The loop is cached, and must not keep the graph alive.
      Object.assign(at, new Cursor());
    }
  };
}
