import type { EdgeContext, EdgeTriplet } from '../edge.ts';
import type { VertexId } from '../graph-data.ts';
import type { EdgeReader } from '../storage/edge-values.ts';
import type { Merge } from './reducers.ts';
import type { ActiveEnds, SendJob, SendMsg } from './send-job.ts';
import type { LoopHelpers } from './specialise.ts';

/** What is read at every edge. These never change during a cursor's life, so the JIT can treat them as constants. */
export interface CursorInputs {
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
  readonly inputs: CursorInputs;
  edge: number;
  src: number;
  dst: number;
  /** LISTENED_TO and GENERAL_PATH, from `sendFlags`. While neither is set, a number goes straight into `sums`. */
  flags: number;
  begin(job: SendJob): void;
  end(): void;
}

/**
 * Compiled once per program. The paths for numbers are kept apart and short: once the JIT has inlined them all, no
 * number is ever boxed.
 */
export function cursorMaker(helpers: LoopHelpers): (inputs: CursorInputs) => Cursor {
  const { LISTENED_TO, GENERAL_PATH } = helpers.sendFlags;
  /** The cursor whose job is running. It serves methods that are called without their object, as in `({ srcAttr, sendToDst }) => …`. */
  let running: EdgeCursor | undefined;
  let job: SendJob;
  let readAttr: EdgeReader | undefined;

  class EdgeCursor implements Cursor {
    // A field that is defined here would be set twice, first to undefined, and the JIT would not take it for a constant.
    declare readonly inputs: CursorInputs;
    edge = 0;
    src = 0;
    dst = 0;
    flags = 0;
    /** How many positions of the outbox are in use. It is kept here during a job, and written back at the end. */
    size = 0;

    constructor(inputs: CursorInputs) {
      this.inputs = inputs;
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

    // These getters are kept short enough for the JIT always to inline them.
    get srcAttr(): unknown {
      return this.inputs.srcValues[this.src];
    }

    get dstAttr(): unknown {
      return this.inputs.dstValues[this.dst];
    }

    get attr(): unknown {
      return (this.inputs.edgeNumbers as Float64Array)[this.edge];
    }

    get isSrcActive(): boolean {
      return this.inputs.active[this.src] !== 0;
    }

    get isDstActive(): boolean {
      return this.inputs.active[this.dst] !== 0;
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
      this.flags = this.inputs.sums ? 0 : GENERAL_PATH;
    }

    end(): void {
      job.outbox.size = this.size;
      // A cursor that the user has kept must not write to the outbox, whose memory may serve another operator by then.
      this.flags = GENERAL_PATH;
      // `cursorMaker` is cached with its variables, and must not keep the graph alive.
      running = readAttr = job = undefined as never;
    }
  }

  /** For edge values that are not a ready column of numbers. */
  class DecodingCursor extends EdgeCursor {
    override get attr(): unknown {
      readAttr ??= job.edgeReader();
      return readAttr(this.edge);
    }
  }

  const idOf = (local: number): VertexId => job.ids[job.partition.dense[local]];

  /** Combines a message into the outbox. A number takes the short path here, and anything else goes to `sendAnything`. */
  const send = (at: EdgeCursor, to: number, message: unknown): void => {
    const { sums, counts, used } = at.inputs as CursorInputs & { sums: Float64Array };
    // The message goes to one end of the edge, so the sum of both ends less that one is the sender.
    if (at.flags & LISTENED_TO) job.listener?.see(at.edge, at.src + at.dst - to, to, message);
    if (typeof message !== 'number' || at.flags >= GENERAL_PATH) {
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
      const merged = at.inputs.merge(a, b);
      if (typeof merged !== 'number' || typeof a !== 'number') helpers.checkMerged(a, merged);
      return merged;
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
    else {
      // A merge may change its first argument, and keep its second to be the first next time. So both must be copies.
      const own = helpers.copyValue(message);
      keep(at, to, isFirst ? own : merge(at, to, outbox.values[to], own));
    }
  };

  /** Stores a combined message. The first that is no number turns the outbox's column into a plain array. */
  const keep = (at: EdgeCursor, to: number, value: unknown): void => {
    const { outbox } = job;
    if (typeof value !== 'number' && outbox.values instanceof Float64Array) {
      outbox.values = helpers.widen(outbox.values);
      at.flags |= GENERAL_PATH;
    }
    outbox.values[to] = value;
  };

  return (inputs) => new (inputs.edgeNumbers ? EdgeCursor : DecodingCursor)(inputs);
}
