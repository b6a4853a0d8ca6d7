// A replica is read by every edge of its vertex, so a function that changed it would change what the next edge sees.
// Copying it for each edge would make a large value cost its size times its degree. So replicas are frozen, and only a
// function that does try to change one is run again, and from then on, with copies.
import { type EdgeContext, EdgeTriplet } from '../edge.ts';
import type { Column } from '../values/column.ts';
import { ownCopy } from '../values/copy.ts';
import { freezeDeeply } from '../values/freeze.ts';
import type { ActiveEnds, SendMsg } from './send-job.ts';

type Context = EdgeContext<unknown, unknown, unknown>;

/** For each column of replicas that holds objects: whether all of them could be frozen. */
const allFrozen = new WeakMap<Column, boolean>();

export function protectReplica(column: Column, value: object): void {
  const isFrozen = freezeDeeply(value);
  if (!isFrozen || !allFrozen.has(column)) allFrozen.set(column, isFrozen);
}

export function copyOfReplicas(column: unknown[]): unknown[] {
  const copy = column.slice();
  const isFrozen = allFrozen.get(column);
  if (isFrozen !== undefined) allFrozen.set(copy, isFrozen);
  return copy;
}

export function holdsObjects(column: Column): boolean {
  return allFrozen.has(column);
}

export function needsCopies(column: Column): boolean {
  return allFrozen.get(column) === false;
}

/** Engines word it differently, but writing to a frozen object is a `TypeError` in all of them. */
export function mayBeFrozenWrite(error: unknown): boolean {
  return error instanceof TypeError;
}

/** The slow path of one partition's `sendMsg`. */
export class CopyingSender {
  isNeeded = false;
  private readonly sendMsg: SendMsg;
  private readonly freshAttr: () => unknown;

  /** `freshAttr` reads the current edge's value anew, since an attempt that failed may have changed its copy. */
  constructor(sendMsg: SendMsg, freshAttr: () => unknown) {
    this.sendMsg = sendMsg;
    this.freshAttr = freshAttr;
  }

  run(t: Context): unknown {
    return this.sendMsg(standIn(t, t.attr, ownCopy, () => true));
  }

  /** The attempt that failed may have sent messages already. They are counted by failing once more, and not sent again. */
  recover(t: Context, error: unknown): unknown {
    if (!mayBeFrozenWrite(error)) throw error;
    this.isNeeded = true;
    let sent = 0;
    const count = (): boolean => {
      sent++;
      return false;
    };
    try {
      this.sendMsg(standIn(t, this.freshAttr(), (value) => value, count));
    } catch {
      // This is the same failure again.
    }
    return this.sendMsg(standIn(t, this.freshAttr(), ownCopy, () => sent-- <= 0));
  }
}

/** Compiled once per program, so that `sendMsg` can be inlined. */
export function guardedSendMsg(): (sendMsg: SendMsg, copying: CopyingSender) => SendMsg {
  return (sendMsg, copying) => (t) => {
    if (copying.isNeeded) return copying.run(t);
    try {
      return sendMsg(t);
    } catch (error) {
      return copying.recover(t, error);
    }
  };
}

/** A vertex value is read only when it is asked for, since it may not have been shipped. */
function standIn(
  t: Context,
  attr: unknown,
  prepare: (value: unknown) => unknown,
  maySend: () => boolean,
): Context & ActiveEnds {
  const prepared: { src?: [unknown]; dst?: [unknown] } = {};
  const context: Context & ActiveEnds = {
    srcId: t.srcId,
    dstId: t.dstId,
    attr,
    isSrcActive: (t as Context & ActiveEnds).isSrcActive,
    isDstActive: (t as Context & ActiveEnds).isDstActive,
    get srcAttr() {
      prepared.src ??= [prepare(t.srcAttr)];
      return prepared.src[0];
    },
    get dstAttr() {
      prepared.dst ??= [prepare(t.dstAttr)];
      return prepared.dst[0];
    },
    sendToSrc: (message) => (maySend() ? t.sendToSrc(message) : undefined),
    sendToDst: (message) => (maySend() ? t.sendToDst(message) : undefined),
    toEdgeTriplet: () => new EdgeTriplet(context.srcId, context.dstId, attr, context.srcAttr, context.dstAttr),
  };
  return context;
}
