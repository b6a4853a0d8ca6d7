import { checkFunction } from '../checks.ts';
import type { EdgeContext, EdgeDirection, TripletFields } from '../edge.ts';
import type { VertexId } from '../graph-data.ts';
import { type Owned, runtime, type Transfers } from '../runtime/runtime.ts';
import { DST, SRC } from '../storage/edge-partition.ts';
import { countVertexCopies, type Edges } from '../storage/edges.ts';
import type { StepObserver } from '../trace/step-observer.ts';
import type { Column } from '../values/column.ts';
import { tabulate } from '../values/column.ts';
import { arenaFor, type EngineArena, engineArenas, heap } from '../wasm/engine-arena.ts';
import { type MergeJob, mergeLoop } from './merge-loop.ts';
import { MessageBuffer } from './message-buffer.ts';
import { Outbox } from './outbox.ts';
import { type Merge, type MergeMsg, mergeOf } from './reducers.ts';
import { sidesOf } from './replicated-view.ts';
import { fullScan, planScan } from './scan-plan.ts';
import type { SendMsg } from './send-job.ts';
import { Sender } from './sender.ts';
import type { ShuffleBlock } from './shuffle-block.ts';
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
    this.sendMsg = options.sendMsg;
    this.merge = mergeOf(options.mergeMsg);
    const arena = arenaFor(countVertexCopies(edges));
    this.arena = arena;
    const locations = { owner: arena.hold(index.owner), slot: arena.hold(index.slot) };
    this.inboxes = runtime.eachOwned(
      index.numPartitions,
      (owner) => new MessageBuffer(index.members[owner].length, arena),
    );
    this.outboxes = partitions.map(({ dense }) => new Outbox(dense, index, locations, arena));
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
        listener: observer?.listenerFor(number, replicas[number], this.sides),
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

  /** The second half of `deliver`, for blocks from anywhere. */
  receive(sent: Transfers<ShuffleBlock>, superstep?: number, observer?: StepObserver): number {
    const { index } = this.edges;
    observer?.delivered(sent);
    const received = runtime.shuffle('deliver messages', sent, index.numPartitions);
    const receivers = runtime.sum('count receivers', index.numPartitions, (owner) => {
      const inbox = this.inboxes[owner];
      const idOf = (slot: number): VertexId => index.ids[index.members[owner][slot]];
      inbox.clear();
      const job = { merge: this.merge, inbox, superstep, idOf };
      for (const block of received[owner]) {
        if (block) this.runMerge(job, runtime.optimisations.localCombining ? block : this.combine(job, block));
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

  /**
   * With local combining off, the owner first combines each block by itself, as its sender would have. Sums are then
   * grouped in the same way, and come out the same to the bit.
   */
  private combine(job: MergeJob, block: ShuffleBlock): ShuffleBlock {
    const inbox = new MessageBuffer(job.inbox.counts.length, heap);
    this.runMerge({ ...job, inbox }, block);
    const addresses = inbox.sorted();
    return { addresses, values: tabulate(addresses.length, (i) => inbox.values[addresses[i]]) };
  }
}
