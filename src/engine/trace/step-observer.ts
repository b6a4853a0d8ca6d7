import { LoopProbe } from '../debugging/loop-probe.ts';
import type { Finding } from '../debugging/types.ts';
import type { Applied } from '../messaging/apply-loop.ts';
import type { MessageBuffer } from '../messaging/message-buffer.ts';
import type { Outbox } from '../messaging/outbox.ts';
import type { Merge } from '../messaging/reducers.ts';
import { isListenedTo, WATCHED } from '../messaging/send-flags.ts';
import type { MessageListener, SendCounts } from '../messaging/send-job.ts';
import type { Shipped } from '../messaging/shipper.ts';
import { VALUE } from '../messaging/shuffle-block.loops.ts';
import type { ShuffleBlock } from '../messaging/shuffle-block.ts';
import { now } from '../runtime/host.ts';
import { type Owned, runtime, type Transfers } from '../runtime/runtime.ts';
import { runAt } from '../storage/counting-sort.ts';
import { DST, SRC } from '../storage/edge-partition.ts';
import type { Column } from '../values/column.ts';
import { snapshot } from '../values/copy.ts';
import { byteSize } from '../values/size.ts';
import type { DrawnPart } from './drawn-part.ts';
import type { GroupTally } from './group-tally.ts';
import type { OverviewNotes } from './overview.ts';
import type { Recorder } from './recorder.ts';
import { type DetailShare, emptyShare, type VertexDraft } from './step-share.ts';
import { Tally } from './tally.ts';
import type { Phase, StepRecord } from './types.ts';

/** An address in a block is a 32-bit integer. */
const addressBytes = 4;

export type StepEnding = Pick<StepRecord, 'kind' | 'scan' | 'end' | 'isCheckpoint' | 'style' | 'aggregates'>;

/** Notes what this worker's partitions do in each step of one message-passing operator. */
export class StepObserver {
  private readonly recorder: Recorder;
  private readonly part: DrawnPart;
  /** A compiled operator has no single values to show. It sets these two itself. */
  values: Owned<Column> = [];
  tally: Tally;
  private detail?: DetailShare;
  private groups?: GroupTally;
  private overview?: OverviewNotes;
  private phases: Phase[] = [];
  private workedUntil = 0;
  private readonly probe: LoopProbe;
  private merge?: Merge;
  private findings: Finding[] = [];

  constructor(recorder: Recorder, part: DrawnPart) {
    this.recorder = recorder;
    this.part = part;
    this.probe = new LoopProbe(part.graph.vertices.index, recorder.checker, recorder.diagnoses);
    this.tally = new Tally(part.record);
  }

  begin(values: Owned<Column>): void {
    this.values = values;
    this.tally = new Tally(this.part.record);
    this.groups = this.recorder.startGroupTally();
    this.overview = this.recorder.startOverview(this);
    this.phases = [];
    this.detail = this.recorder.wantsDetail ? emptyShare() : undefined;
    this.part.vertices.forEach((drawn, owner) => {
      for (const { position, slot } of this.detail ? drawn : []) {
        const value = snapshot(values[owner][slot]);
        this.detail?.vertices.set(position, {
          before: value,
          after: value,
          active: false,
          changed: false,
          shippedTo: [],
        });
      }
    });
    this.workedUntil = now() - runtime.exchange.waited;
  }

  phaseEnded(phase: Phase): void {
    const worked = now() - runtime.exchange.waited;
    this.tally.milliseconds[phase][runtime.exchange.rank] = worked - this.workedUntil;
    this.workedUntil = worked;
    this.phases.push(phase);
  }

  applying(owner: number, slots: Int32Array, inbox: MessageBuffer, fallback?: { readonly value: unknown }): void {
    this.probe.applying(slots, this.values[owner], inbox, fallback?.value);
    this.activated(owner, slots);
    this.eachDrawn(owner, (draft, slot) => {
      const message = inbox.counts[slot] ? { value: inbox.values[slot] } : fallback;
      if (message && draft.active) draft.applied = { value: snapshot(message.value) };
    });
  }

  activated(owner: number, slots: Int32Array): void {
    this.tally.active[owner] = slots.length;
    // A copy, since the list is used again for the next superstep before this one is recorded.
    if (this.overview) this.overview.active[owner] = slots.slice();
    this.groups?.setMembers('active', owner, this.part.graph.vertices.index.members[owner], slots);
    this.eachDrawn(owner, (draft, slot) => {
      draft.active = slots[runAt(slots, slot, slots.length)] === slot;
    });
  }

  applied(owner: number, slots: Int32Array, flags: Uint8Array, outcome: Applied): void {
    const { values, changed } = outcome;
    this.probe.applied(owner, slots, flags, outcome, runtime.superstep ?? 0);
    this.tally.changed[owner] = changed;
    if (this.overview) {
      this.overview.applied[owner] = slots.slice();
      this.overview.changed[owner] = slots.filter((slot) => flags[slot] & VALUE);
    }
    this.groups?.setMembers(
      'changed',
      owner,
      this.part.graph.vertices.index.members[owner],
      slots.filter((slot) => flags[slot] & VALUE),
    );
    this.eachDrawn(owner, (draft, slot) => {
      draft.changed = draft.active && (flags[slot] & VALUE) !== 0;
      if (draft.changed) draft.after = snapshot(values[slot]);
    });
  }

  shipped({ sent, countValues, destinationsOf }: Shipped): void {
    sent.forEach((blocks, owner) => {
      blocks.forEach((block, partition) => {
        if (!block) return;
        const { addresses, values } = block;
        const count = countValues(block);
        let bytes = addressBytes * addresses.length;
        if (values instanceof Float64Array) bytes += 8 * count;
        else for (let i = 0; i < addresses.length; i++) bytes += addresses[i] & VALUE ? byteSize(values[i]) : 0;
        this.tally.shipped[owner * blocks.length + partition] = count;
        this.tally.count('shippedBytes', bytes);
      });
      this.eachDrawn(owner, (draft, slot) => {
        draft.shippedTo = destinationsOf(owner, slot);
      });
    });
    this.phaseEnded('ship');
  }

  merges(merge: Merge): void {
    this.merge = merge;
  }

  /** Whether the finding was taken, which it is only when the run is being diagnosed. */
  find(finding: Finding): boolean {
    if (this.recorder.diagnoses) this.findings.push(finding);
    return this.recorder.diagnoses;
  }

  listenerFor(partition: number, replicas: Column, sides: number): MessageListener | undefined {
    const listener = this.checkingListener(partition, replicas, sides);
    const { partitions } = this.part.graph.edges;
    const { groups } = this;
    const sample = this.overview?.sampleOf(partition, partitions.length);
    if (!groups && !sample) return listener;
    // Groups and the sample need every message. Those that the other listener asks for are passed on.
    const { dense } = partitions[partition];
    const see: MessageListener['see'] = (edge, from, to, message) => {
      groups?.countMessage(dense[from], dense[to]);
      sample?.add(dense[from], dense[to]);
      if (listener && isListenedTo(listener.marks[from], listener.marks[to])) listener.see(edge, from, to, message);
    };
    return { marks: new Uint8Array(dense.length).fill(WATCHED), watchesAny: true, see };
  }

  private checkingListener(partition: number, replicas: Column, sides: number): MessageListener | undefined {
    const recording = this.recordingListener(partition);
    const { checker } = this.recorder;
    if (checker.onMessages.length === 0) return recording;
    const { index, partitions, values } = this.part.graph.edges;
    const { dense, dst } = partitions[partition];
    const readAttr = values.reader(partition);
    const see: MessageListener['see'] = (edge, from, to, message) => {
      const [fromSide, toSide] = dst[edge] === to ? [SRC, DST] : [DST, SRC];
      const ends = [sides & fromSide ? replicas[from] : undefined, sides & toSide ? replicas[to] : undefined];
      checker.checkMessage(
        message,
        index.ids[dense[from]],
        index.ids[dense[to]],
        ends,
        readAttr(edge),
        runtime.superstep ?? 0,
      );
      const [a, b] = [recording?.marks[from], recording?.marks[to]];
      if (isListenedTo(a, b)) recording?.see(edge, from, to, message);
    };
    return { marks: new Uint8Array(dense.length).fill(WATCHED), watchesAny: true, see };
  }

  /** With local combining off, each message is its own partial. */
  forwarded(partition: number, local: number, message: unknown): void {
    if (!this.detail || !this.part.edges[partition].marks[local]) return;
    const { index, partitions } = this.part.graph.edges;
    this.detail.partials.push({
      to: index.ids[partitions[partition].dense[local]],
      partition,
      value: snapshot(message),
      count: 1,
    });
  }

  /** A message of classic Pregel, between dense ids. It counts under its sender's vertex partition. */
  sentDirectly(from: number, to: number, message: unknown): void {
    const { ids, owner, slot } = this.part.graph.vertices.index;
    const [partition, crosses] = [owner[from], owner[from] !== owner[to]];
    this.tally.messages[partition % this.tally.messages.length]++;
    if (crosses) this.tally.count('messagesCrossing', 1);
    this.groups?.countMessage(from, to);
    this.overview?.sampleOf(partition, this.part.graph.vertices.index.numPartitions).add(from, to);
    const fromValue = this.values[partition][slot[from]];
    this.recorder.checker.checkMessage(message, ids[from], ids[to], [fromValue], undefined, runtime.superstep ?? 0);
    const [a, b] = [this.part.marks[from], this.part.marks[to]];
    if (!this.detail || !isListenedTo(a, b)) return;
    const edge = this.part.edgeBetween(ids[from], ids[to]);
    this.detail.messages.push({ edge, from: ids[from], to: ids[to], partition, crosses, value: snapshot(message) });
  }

  packedDirectly(partition: number, to: number, message: unknown, count: number): void {
    const { ids } = this.part.graph.vertices.index;
    if (this.part.marks[to]) this.detail?.partials.push({ to: ids[to], partition, value: snapshot(message), count });
  }

  private recordingListener(partition: number): MessageListener | undefined {
    const { detail } = this;
    if (!detail || this.part.edges[partition].locals.length === 0) return undefined;
    const { ids, owner } = this.part.graph.edges.index;
    const { dense } = this.part.graph.edges.partitions[partition];
    const { marks, locals, positions } = this.part.edges[partition];
    const see: MessageListener['see'] = (edge, from, to, message) => {
      detail.messages.push({
        edge: positions.get(edge) ?? -1,
        from: ids[dense[from]],
        to: ids[dense[to]],
        partition,
        crosses: owner[dense[to]] !== partition,
        value: snapshot(message),
      });
    };
    return { marks, watchesAny: locals.some((local) => marks[local] === WATCHED), see };
  }

  sent(partition: number, { scanned, evaluated }: SendCounts, outbox: Outbox): void {
    const { ids } = this.part.graph.edges.index;
    const { dense } = this.part.graph.edges.partitions[partition];
    const { counts, values } = outbox;
    const { messages, crossing } = outbox.count(partition);
    this.tally.scanned[partition] = scanned;
    this.tally.evaluated[partition] = evaluated;
    this.tally.messages[partition] = messages;
    this.tally.count('messagesCrossing', crossing);
    for (const local of this.detail && runtime.optimisations.localCombining ? this.part.edges[partition].locals : []) {
      if (counts[local] === 0) continue;
      this.detail?.partials.push({
        to: ids[dense[local]],
        partition,
        value: snapshot(values[local]),
        count: counts[local],
      });
    }
  }

  delivered(sent: Transfers<ShuffleBlock>): void {
    sent.forEach((blocks, partition) => {
      blocks.forEach((block, owner) => {
        if (!block) return;
        this.tally.combined[(partition % this.tally.messages.length) * blocks.length + owner] += block.addresses.length;
        this.tally.count('combinedBytes', addressBytes * block.addresses.length + byteSize(block.values));
      });
    });
  }

  merged(owner: number, inbox: MessageBuffer): void {
    this.tally.receivers[owner] = inbox.size;
    this.eachDrawn(owner, (draft, slot) => {
      // The count is known only once all workers' shares are joined.
      if (inbox.counts[slot]) draft.inbox = { value: snapshot(inbox.values[slot]), count: 0 };
    });
  }

  finish(step: StepEnding): void {
    const shown = { ...this.part.graph.vertices, values: this.values };
    const findings = [...this.findings, ...this.probe.takeFindings(step.end === 'limit' || step.end === 'count')];
    const { tally, detail, groups, overview, merge, phases } = this;
    this.recorder.record({ ...step, phases }, { tally, detail, groups, overview, shown, findings, merge });
  }

  private eachDrawn(owner: number, visit: (draft: VertexDraft, slot: number) => void): void {
    const { detail } = this;
    if (!detail) return;
    for (const { position, slot } of this.part.vertices[owner])
      visit(detail.vertices.get(position) as VertexDraft, slot);
  }
}
