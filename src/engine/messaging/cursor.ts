import type { EdgeContext, EdgeTriplet } from '../edge.ts';
import type { VertexId } from '../graph-data.ts';
import type { EdgeReader } from '../storage/edge-values.ts';
import type { Merge } from './reducers.ts';
import type { ActiveEnds, SendJob, SendMsg } from './send-job.ts';
import type { LoopHelpers } from './specialise.ts';

/** What is read at every edge. */
export interface Fixed {
  readonly sendMsg: SendMsg;
  readonly merge: Merge;
  readonly dst: Int32Array;
  /** By local number. */
  readonly srcValues: ArrayLike<unknown>;
  readonly dstValues: ArrayLike<unknown>;
  readonly edgeNumbers: Float64Array | undefined;
  /** The outbox's values, if numbers can be combined in them. */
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

    // So short that the JIT always inlines them.
    get srcAttr(): unknown {
      return this.fixed.srcValues[this.src];
    }

    get dstAttr(): unknown {
      return this.fixed.dstValues[this.dst];
    }

    get attr(): unknown {
      return (this.fixed.edgeNumbers as Float64Array)[this.edge];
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
      // A cursor that the user has kept must not write to the outbox, whose memory may serve another operator by then.
      this.detours = 2;
      // This function is cached, and must not keep the graph alive.
      running = readAttr = job = undefined as never;
    }
  }

  class DecodingCursor extends EdgeCursor {
    override get attr(): unknown {
      readAttr ??= job.edgeReader();
      return readAttr(this.edge);
    }
  }

  const idOf = (local: number): VertexId => job.ids[job.partition.dense[local]];

  const send = (at: EdgeCursor, to: number, message: unknown): void => {
    const { sums, counts, used } = at.fixed as Fixed & { sums: Float64Array };
    if (at.detours & 1) job.tap?.see(at.edge, at.src + at.dst - to, to, message);
    if (typeof message !== 'number' || at.detours > 1) {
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
    if (at !== running) throw new helpers.SuperstepError('A message can be sent only while sendMsg runs.');
    const { outbox, forward } = job;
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

  return (fixed) => new (fixed.edgeNumbers ? EdgeCursor : DecodingCursor)(fixed);
}
