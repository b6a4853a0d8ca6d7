import type { EdgeContext, EdgeTriplet } from '../edge.ts';
import type { VertexId } from '../graph-data.ts';
import type { EdgeReader } from '../storage/edge-values.ts';
import type { Merge } from './reducers.ts';
import type { ActiveEnds, SendJob, SendMsg } from './send-job.ts';
import type { LoopHelpers } from './specialise.ts';

/** What is read at every edge. A column of numbers is absent unless it is readable and holds only numbers. */
export interface Fixed {
  readonly sendMsg: SendMsg;
  readonly merge: Merge;
  readonly dst: Int32Array;
  readonly srcNumbers: Float64Array | undefined;
  readonly dstNumbers: Float64Array | undefined;
  readonly edgeNumbers: Float64Array | undefined;
  readonly sums: Float64Array | undefined;
  readonly counts: Int32Array;
  readonly used: Int32Array;
  readonly active: Int32Array;
}

/** What `sendMsg` is given: it stands on one edge of a partition, and combines messages into the outbox as they are made. */
export interface Cursor extends EdgeContext<unknown, unknown, unknown>, ActiveEnds {
  readonly fixed: Fixed;
  edge: number;
  src: number;
  dst: number;
  /** 0 while a number can go straight into the sums. Bit 1: the edge is tapped. Bit 2: the outbox takes no plain numbers. */
  detours: number;
  begin(job: SendJob): void;
  end(): void;
}

/**
 * Compiled once per program. The paths for numbers are kept apart and short: once the JIT has inlined them all, no
 * number is ever boxed.
 */
export function cursorMaker(helpers: LoopHelpers): (fixed: Fixed) => Cursor {
  /** For methods called without their object, as in `({ srcAttr, sendToDst }) => …`. */
  let running: EdgeCursor | undefined;
  let job: SendJob;
  let readAttr: EdgeReader | undefined;

  class EdgeCursor implements Cursor {
    // Only declared: the JIT takes a field for a constant only if it is set once.
    declare readonly fixed: Fixed;
    edge = 0;
    src = 0;
    dst = 0;
    detours = 0;
    /** The outbox's, during a job. */
    size = 0;

    constructor(fixed: Fixed) {
      this.fixed = fixed;
    }

    get isCursor(): boolean {
      return true;
    }

    get srcId(): VertexId {
      return idOf(this.src);
    }

    get dstId(): VertexId {
      return idOf(this.dst);
    }

    get srcAttr(): unknown {
      const numbers = this.fixed.srcNumbers;
      return numbers !== undefined ? numbers[this.src] : replica(job.readsSrc, this.src, 'srcAttr');
    }

    get dstAttr(): unknown {
      const numbers = this.fixed.dstNumbers;
      return numbers !== undefined ? numbers[this.dst] : replica(job.readsDst, this.dst, 'dstAttr');
    }

    get attr(): unknown {
      const numbers = this.fixed.edgeNumbers;
      return numbers !== undefined ? numbers[this.edge] : edgeValue(this.edge);
    }

    get isSrcActive(): boolean {
      return this.fixed.active[this.src] !== 0;
    }

    get isDstActive(): boolean {
      return this.fixed.active[this.dst] !== 0;
    }

    sendToSrc(message: unknown): void {
      if (this?.isCursor) send(this, this.src, message);
      else running?.sendToSrc(message);
    }

    sendToDst(message: unknown): void {
      if (this?.isCursor) send(this, this.dst, message);
      else running?.sendToDst(message);
    }

    toEdgeTriplet(): EdgeTriplet<unknown, unknown> {
      const at = running as EdgeCursor;
      return new helpers.EdgeTriplet(at.srcId, at.dstId, at.attr, at.srcAttr, at.dstAttr);
    }

    begin(next: SendJob): void {
      running = this;
      job = next;
      this.size = 0;
      this.detours = this.fixed.sums ? 0 : 2;
    }

    end(): void {
      job.outbox.size = this.size;
      // This function is cached, and must not keep the graph alive.
      running = readAttr = job = undefined as never;
    }
  }

  const idOf = (local: number): VertexId => job.ids[job.partition.dense[local]];

  const replica = (isShipped: boolean, local: number, field: string): unknown =>
    isShipped ? job.replicas[local] : helpers.refuseUnshipped(field);

  const edgeValue = (edge: number): unknown => {
    readAttr ??= job.edgeReader();
    return readAttr(edge);
  };

  const send = (at: EdgeCursor, to: number, message: unknown): void => {
    const { sums, counts, used } = at.fixed as Fixed & { sums: Float64Array };
    if (typeof message !== 'number' || at.detours !== 0) {
      sendAnything(at, to, message);
    } else if (counts[to]++ === 0) {
      sums[to] = message;
      used[at.size++] = to;
    } else {
      const merged = merge(at, to, sums[to], message);
      if (typeof merged === 'number') sums[to] = merged;
      else keep(at, to, merged);
    }
  };

  const merge = (at: EdgeCursor, to: number, a: unknown, b: unknown): unknown => {
    try {
      return at.fixed.merge(a, b);
    } catch (error) {
      throw mergeFailure(error, to, a, b);
    }
  };

  const mergeFailure = (error: unknown, to: number, a: unknown, b: unknown): Error =>
    helpers.atPlace(error, { functionName: 'mergeMsg', superstep: job.superstep, vertex: idOf(to), args: { a, b } });

  const sendAnything = (at: EdgeCursor, to: number, message: unknown): void => {
    const { outbox, tap, forward } = job;
    if (at.detours & 1) tap?.see(at.edge, at.src + at.dst - to, to, message);
    const isFirst = outbox.counts[to]++ === 0;
    if (isFirst) outbox.used[at.size++] = to;
    if (forward !== undefined) forward(to, message);
    // A merge may add to its first argument in place, so that must not be a replica or a captured object.
    else keep(at, to, isFirst ? helpers.copyValue(message) : merge(at, to, outbox.values[to], message));
  };

  const keep = (at: EdgeCursor, to: number, value: unknown): void => {
    const { outbox } = job;
    if (typeof value !== 'number' && outbox.values instanceof Float64Array) {
      outbox.values = helpers.widen(outbox.values);
      at.detours |= 2;
    }
    outbox.values[to] = value;
  };

  return (fixed) => new EdgeCursor(fixed);
}
