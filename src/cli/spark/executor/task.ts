// A vertex program as one Spark task calls it: see ScriptProgram.scala.

import { type EdgeContext, EdgeTriplet } from '../../../engine/edge.ts';
import { atPlace, type ProgramPlace, refuseUnshipped, SuperstepError } from '../../../engine/errors.ts';
import type { EdgeRow, VertexId, VertexRow } from '../../../engine/graph-data.ts';
import { CopyingSender, guardedSendMsg } from '../../../engine/messaging/protected-replicas.ts';
import { checkMerged, mergeOf } from '../../../engine/messaging/reducers.ts';
import { copyValue } from '../../../engine/values/copy.ts';
import { freezeDeeply } from '../../../engine/values/freeze.ts';
import type { VertexProgram } from './load.ts';
import { fromWire, toWire, type Wire } from './wire.ts';

export interface Calls {
  begin(superstep: number): void;
  /** The call that is under way. */
  where(): ProgramPlace;
  init(id: Wire, row: Wire): Wire;
  initEdge(source: string, target: string, row: Wire): Wire;
  vprog(id: Wire, value: Wire, message: Wire | null): Wire;
  /** Gives a vertex a slot, by which the calls below know it. */
  place(slot: number, id: Wire, value: Wire | null): void;
  send(srcSlot: number, dstSlot: number, attr: Wire): void;
  post(slot: number, message: Wire): void;
  count(slot: number): number;
  take(slot: number): Wire;
}

export function callsOf(program: VertexProgram): Calls {
  const { init, initEdge, vprog, sendMsg, initialMsg, tripletFields = 'all' } = program;
  const merge = mergeOf(program.mergeMsg);
  const reads = (side: string): boolean => tripletFields === 'all' || tripletFields === side;
  const [readsSrc, readsDst] = [reads('src'), reads('dst')];
  let [ids, values, messages, counts]: [VertexId[], unknown[], unknown[], number[]] = [[], [], [], []];
  let superstep: number | undefined;
  let [src, dst] = [0, 0];
  let attr: Wire = 0;
  let decodedAttr: [unknown] | undefined;
  /** Absent during `sendMsg`, which is too frequent to describe each time. */
  let current: ProgramPlace | undefined;

  const deliver = (slot: number, message: unknown): void => {
    // A merge may change its first argument, and keep its second to be the first next time. So both must be copies.
    const own = copyValue(message);
    if (counts[slot]++ === 0) {
      messages[slot] = own;
      return;
    }
    try {
      const merged = merge(messages[slot], own);
      if (typeof merged !== 'number' || typeof own !== 'number') checkMerged(messages[slot], merged);
      messages[slot] = merged;
    } catch (error) {
      throw atPlace(error, { functionName: 'mergeMsg', superstep, vertex: ids[slot] });
    }
  };
  const cursor: EdgeContext<unknown, unknown, unknown> = {
    get srcId() {
      return ids[src];
    },
    get dstId() {
      return ids[dst];
    },
    get srcAttr() {
      return readsSrc ? values[src] : refuseUnshipped('srcAttr');
    },
    get dstAttr() {
      return readsDst ? values[dst] : refuseUnshipped('dstAttr');
    },
    get attr() {
      if (typeof attr === 'number') return attr;
      decodedAttr ??= [fromWire(attr)];
      return decodedAttr[0];
    },
    sendToSrc: (message) => deliver(src, message),
    sendToDst: (message) => deliver(dst, message),
    toEdgeTriplet: () => new EdgeTriplet(cursor.srcId, cursor.dstId, cursor.attr, cursor.srcAttr, cursor.dstAttr),
  };
  const copying = new CopyingSender(sendMsg, () => fromWire(attr));
  const guarded = guardedSendMsg()(sendMsg, copying);
  let holdsObjects = false;
  const enter = (functionName: string, vertex: VertexId): VertexId => {
    current = { functionName, superstep, vertex };
    return vertex;
  };

  return {
    begin(number) {
      [ids, values, messages, counts] = [[], [], [], []];
      superstep = number < 0 ? undefined : number;
    },
    where: () => current ?? { functionName: 'sendMsg', superstep, edge: { srcId: ids[src], dstId: ids[dst] } },
    init: (id, row) => toWire(init(enter('init', fromWire(id) as VertexId), fromWire(row) as VertexRow)),
    initEdge(srcId, dstId, row) {
      current = { functionName: 'initEdge', edge: { srcId, dstId } };
      return toWire(initEdge?.(fromWire(row) as EdgeRow));
    },
    vprog(id, value, message) {
      const vertex = enter('vprog', fromWire(id) as VertexId);
      return toWire(vprog(vertex, fromWire(value), message === null ? copyValue(initialMsg) : fromWire(message)));
    },
    place(slot, id, value) {
      ids[slot] = fromWire(id) as VertexId;
      values[slot] = value === null ? undefined : fromWire(value);
      if (typeof values[slot] === 'object') {
        holdsObjects = true;
        if (!freezeDeeply(values[slot])) copying.isNeeded = true;
      }
      // Slots are given out in order, and filling them so keeps the arrays dense.
      if (slot === counts.length) [messages[slot], counts[slot]] = [null, 0];
    },
    send(srcSlot, dstSlot, edgeValue) {
      src = srcSlot;
      dst = dstSlot;
      attr = edgeValue;
      decodedAttr = undefined;
      current = undefined;
      const returned: unknown = holdsObjects ? guarded(cursor) : sendMsg(cursor);
      if (returned !== undefined && Array.isArray(returned)) {
        throw new SuperstepError('it returned a list. Send messages with t.sendToDst(msg) or t.sendToSrc(msg).');
      }
    },
    post(slot, message) {
      enter('mergeMsg', ids[slot]);
      deliver(slot, fromWire(message));
    },
    count: (slot) => counts[slot],
    take(slot) {
      enter('mergeMsg', ids[slot]);
      return toWire(messages[slot]);
    },
  };
}
