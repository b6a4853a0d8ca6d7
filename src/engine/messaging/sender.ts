import { atPlace, refuseUnshipped } from '../errors.ts';
import { runtime } from '../runtime/runtime.ts';
import { type Cursor, type CursorInputs, cursorMaker } from './cursor.ts';
import { CopyingSender, guardedSendMsg, holdsObjects, needsCopies } from './protected-replicas.ts';
import { type Scan, scanLoop } from './scan-loop.ts';
import type { SendCounts, SendJob, SendMsg } from './send-job.ts';
import { ownLoopLimits, specialise, specialiseAlone } from './specialise.ts';

/** Runs one operator's `sendMsg` on one edge partition: in the loop that all partitions share or, for long work, in a copy of its own. */
export class Sender {
  private prepared?: { readonly cursor: Cursor; readonly scan: Scan; readonly isOwn: boolean };
  private scanned = 0;
  private guard?: { readonly copying: CopyingSender; readonly sendMsg: SendMsg };

  run(job: SendJob): SendCounts {
    const { cursor, scan } = this.prepare(job);
    cursor.begin(job);
    runtime.locate = () => ({ functionName: 'sendMsg', edge: { srcId: cursor.srcId, dstId: cursor.dstId } });
    try {
      const counts = scan(job);
      this.scanned += counts.scanned;
      return counts;
    } catch (error) {
      const args = {
        ...(job.readsSrc && { srcAttr: cursor.srcAttr }),
        attr: cursor.attr,
        ...(job.readsDst && { dstAttr: cursor.dstAttr }),
      };
      const edge = { srcId: cursor.srcId, dstId: cursor.dstId };
      throw atPlace(error, { functionName: 'sendMsg', superstep: job.superstep, edge, args });
    } finally {
      runtime.locate = undefined;
      cursor.end();
    }
  }

  private prepare(job: SendJob): { cursor: Cursor; scan: Scan } {
    const { sendMsg, merge, plan, partition } = job;
    const ahead = plan.sources === partition.clusterSource ? partition.numEdges : 0;
    const isOwn = this.prepared?.isOwn || this.scanned + ahead >= ownLoopLimits.fromEdges;
    const inputs = inputsOf(job, holdsObjects(job.replicas) ? this.guarded(job) : sendMsg);
    if (this.prepared?.isOwn !== isOwn || !isSame(this.prepared.cursor.inputs, inputs)) {
      const cursor = specialise(cursorMaker, sendMsg, merge)(inputs);
      const scan = (isOwn ? specialiseAlone(scanLoop) : specialise(scanLoop, sendMsg, merge))(cursor);
      this.prepared = { cursor, scan, isOwn };
    }
    return this.prepared;
  }

  private guarded({ sendMsg, replicas, edgeReader }: SendJob): SendMsg {
    if (!this.guard) {
      const copying = new CopyingSender(sendMsg, () => edgeReader()(this.prepared?.cursor.edge ?? 0));
      this.guard = { copying, sendMsg: specialise(guardedSendMsg, sendMsg)(sendMsg, copying) };
    }
    this.guard.copying.isNeeded ||= needsCopies(replicas);
    return this.guard.sendMsg;
  }
}

const refusing = (field: string): ArrayLike<unknown> => new Proxy([], { get: () => refuseUnshipped(field) });
const unshipped = { srcAttr: refusing('srcAttr'), dstAttr: refusing('dstAttr') };

function inputsOf(job: SendJob, sendMsg: SendMsg): CursorInputs {
  const numbersIn = (isReadable: boolean, column: unknown): Float64Array | undefined =>
    isReadable && column instanceof Float64Array ? column : undefined;
  return {
    sendMsg,
    merge: job.merge,
    dst: job.partition.dst,
    srcValues: job.readsSrc ? job.replicas : unshipped.srcAttr,
    dstValues: job.readsDst ? job.replicas : unshipped.dstAttr,
    edgeNumbers: numbersIn(true, job.edgeColumn),
    sums: numbersIn(job.forward === undefined, job.outbox.values),
    counts: job.outbox.counts,
    used: job.outbox.used,
    active: job.active,
  };
}

function isSame(a: CursorInputs, b: CursorInputs): boolean {
  return (Object.keys(a) as (keyof CursorInputs)[]).every((name) => a[name] === b[name]);
}
