import { checkFunction } from '../checks.ts';
import { locatedSendMsg } from '../debugging/locate.ts';
import type { EdgeContext, EdgeDirection, TripletFields } from '../edge.ts';
import type { VertexId } from '../graph-data.ts';
import { type Mail, type Owned, runtime } from '../runtime/runtime.ts';
import { DST, SRC } from '../storage/edge-partition.ts';
import type { Edges } from '../storage/edges.ts';
import type { StepObserver } from '../trace/step-observer.ts';
import type { Column } from '../values/column.ts';
import { tabulate } from '../values/column.ts';
import { arenaFor, type EngineArena, engineArenas, heap } from '../wasm/engine-arena.ts';
import { type MergeJob, mergeLoop } from './merge-loop.ts';
import type { Parcel } from './message-block.ts';
import { MessageBuffer } from './message-buffer.ts';
import { Outbox } from './outbox.ts';
import { type Merge, type MergeMsg, mergeOf } from './reducers.ts';
import { sidesOf } from './replicated-view.ts';
import { fullScan, planScan } from './scan-plan.ts';
import type { SendMsg } from './send-job.ts';
import { Sender } from './sender.ts';
import { specialise } from './specialise.ts';

export interface MessageOptions<VD, ED, Msg, Id extends VertexId = VertexId> {
  /** Runs on each edge, and may send any number of messages to either end. */
  sendMsg(t: EdgeContext<VD, ED, Msg, Id>): void;
  /** Combines two messages to one vertex. It must be commutative and associative. */
  readonly mergeMsg: MergeMsg<Msg>;
  /** The vertex values that `sendMsg` reads: `'all'` by default. */
  readonly tripletFields?: TripletFields;
}

export const messageOptionNames = ['sendMsg', 'mergeMsg', 'tripletFields'];

export interface ActiveEdges {
  readonly direction: EdgeDirection | 'all';
  readonly replicas: Owned<MessageBuffer>;
}

/** The send and merge phases: from replicas in the edge partitions to one merged message per vertex. */
export class Messenger {
  /** The sides that `sendMsg` reads. */
  readonly sides: number;
  /** By vertex partition. */
  readonly inboxes: Owned<MessageBuffer>;
  readonly merge: Merge;
  private readonly edges: Edges;
  private readonly arena: EngineArena;
  private readonly sendMsg: SendMsg;
  private readonly outboxes: Owned<Outbox>;
  private readonly senders: Owned<Sender>;
  private readonly runMerge: ReturnType<typeof mergeLoop>;

  constructor(edges: Edges, options: MessageOptions<unknown, unknown, unknown>) {
    checkFunction('sendMsg', options.sendMsg);
    const { index, partitions } = edges;
    this.edges = edges;
    this.sides = sidesOf(options.tripletFields);
    this.sendMsg = locatedSendMsg(options.sendMsg);
    this.merge = mergeOf(options.mergeMsg);
    const arena = arenaFor(
      MessageBuffer.bytesFor(index.ids.length + index.numPartitions) +
        8 * index.ids.length +
        partitions.reduce((sum, { dense }) => sum + Outbox.bytesWithParcels(dense.length, index.numPartitions), 0),
    );
    this.arena = arena;
    const homes = { owner: arena.hold(index.owner), slot: arena.hold(index.slot) };
    this.inboxes = runtime.eachOwned(
      index.numPartitions,
      (owner) => new MessageBuffer(index.members[owner].length, arena),
    );
    this.outboxes = partitions.map(({ dense }) => new Outbox(dense, index, homes, arena));
    this.senders = partitions.map(() => new Sender());
    this.runMerge = specialise(mergeLoop, this.sendMsg, this.merge);
  }

  /** Runs `sendMsg` on the active edges, or on all. */
  send(replicas: Owned<Column>, active: ActiveEdges | undefined, superstep?: number, observer?: StepObserver): void {
    const { index, partitions, values } = this.edges;
    observer?.merges(this.merge);
    runtime.eachOwned(partitions.length, (number) => {
      const partition = partitions[number];
      const outbox = this.outboxes[number];
      outbox.clear();
      const counts = this.senders[number].run({
        sendMsg: this.sendMsg,
        merge: this.merge,
        ids: index.ids,
        partition,
        replicas: replicas[number],
        readsSrc: (this.sides & SRC) !== 0,
        readsDst: (this.sides & DST) !== 0,
        edgeReader: () => values.reader(number),
        edgeColumn: values.readyColumn(number),
        plan:
          active && runtime.optimisations.indexScan
            ? planScan(partition, active.direction, active.replicas[number])
            : fullScan(partition),
        direction: active?.direction ?? 'all',
        active: (active?.replicas[number] ?? outbox).counts,
        outbox,
        forward: runtime.optimisations.localCombining ? undefined : this.forwarder(number, observer),
        tap: observer?.tapFor(number, replicas[number], this.sides),
        superstep,
      });
      observer?.sent(number, counts, outbox);
    });
    observer?.phaseEnded('send');
  }

  /** Takes the combined messages to their owners, which merge them in partition order. Returns how many vertices got one. */
  deliver(superstep?: number, observer?: StepObserver): number {
    const sent = runtime.eachOwned(this.edges.partitions.length, (partition) =>
      runtime.optimisations.localCombining ? this.outboxes[partition].pack(superstep) : this.outboxes[partition].seal(),
    );
    return this.receive(sent, superstep, observer);
  }

  /** The second half of `deliver`, for parcels from anywhere. */
  receive(sent: Mail<Parcel>, superstep?: number, observer?: StepObserver): number {
    const { index } = this.edges;
    observer?.delivered(sent);
    const received = runtime.shuffle('deliver messages', sent, index.numPartitions);
    const receivers = runtime.sum('count receivers', index.numPartitions, (owner) => {
      const inbox = this.inboxes[owner];
      const idOf = (slot: number): VertexId => index.ids[index.members[owner][slot]];
      inbox.clear();
      const job = { merge: this.merge, inbox, superstep, idOf };
      for (const parcel of received[owner]) {
        if (parcel) this.runMerge(job, runtime.optimisations.localCombining ? parcel : this.combine(job, parcel));
      }
      observer?.merged(owner, inbox);
      return inbox.size;
    });
    observer?.phaseEnded('merge');
    return receivers;
  }

  /** Nothing of the messenger may be used afterwards, its inboxes included. */
  release(): void {
    engineArenas.release(this.arena);
  }

  private forwarder(partition: number, observer?: StepObserver): (to: number, message: unknown) => void {
    return (to, message) => {
      this.outboxes[partition].forward(to, message);
      observer?.forwarded(partition, to, message);
    };
  }

  /** Does at the owner what the sender left undone, so that sums are grouped alike and come out the same to the bit. */
  private combine(job: MergeJob, parcel: Parcel): Parcel {
    const inbox = new MessageBuffer(job.inbox.counts.length, heap);
    this.runMerge({ ...job, inbox }, parcel);
    const addresses = inbox.sorted();
    return { addresses, values: tabulate(addresses.length, (i) => inbox.values[addresses[i]]) };
  }
}
