import { checkFunction } from '../checks.ts';
import { locatedVprog } from '../debugging/locate.ts';
import type { EdgeDirection } from '../edge.ts';
import { type Owned, runtime } from '../runtime/runtime.ts';
import { DST, SRC } from '../storage/edge-partition.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { presentSlots } from '../storage/vertices.ts';
import type { StepEnding, StepObserver } from '../trace/step-observer.ts';
import type { Column } from '../values/column.ts';
import { applyLoop, type Settled, type Vprog } from './apply-loop.ts';
import { isCheckpointDue } from './checkpoints.ts';
import { type MessageOptions, Messenger } from './messenger.ts';
import { shippedSides } from './replicated-view.ts';
import type { Shipment } from './route-packer.ts';
import { Shipper } from './shipper.ts';
import { ACTIVE } from './shuffle-block.loops.ts';
import { specialise } from './specialise.ts';

const activeSides: Record<EdgeDirection | 'all', number> = {
  all: 0,
  out: SRC,
  in: DST,
  either: SRC | DST,
  both: SRC | DST,
};

export interface ApplyRequest {
  /** The vertices to run, ascending. By default, those that have a message. */
  readonly slots?: Owned<Int32Array>;
  /** What a vertex without a message is given. */
  readonly fallback?: { readonly value: unknown };
  readonly total?: number;
  readonly settled?: Settled;
}

/** The changing state of a loop of supersteps, with its phases. `pregel` and `iterate` decide what runs and when to stop. */
export class Supersteps {
  superstep = 0;
  /** By vertex partition. */
  readonly values: Column[];
  readonly present: Owned<Int32Array>;
  readonly messenger: Messenger;
  private readonly graph: GraphState;
  private readonly observer?: StepObserver;
  private readonly vprog: Vprog;
  private readonly runApply: ReturnType<typeof applyLoop>;
  private readonly shipper: Shipper;
  private readonly flags: Owned<Uint8Array>;
  private applied: Owned<Int32Array>;
  private filledSides = 0;
  private readonly ordinal = runtime.loopsStarted++;
  private workSinceCheckpoint = 0;

  constructor(
    graph: GraphState,
    options: MessageOptions<unknown, unknown, unknown> & { vprog: Vprog },
    observer?: StepObserver,
  ) {
    checkFunction('vprog', options.vprog);
    const { vertices, edges } = graph;
    const { numPartitions } = vertices.index;
    this.graph = graph;
    this.observer = observer;
    this.vprog = locatedVprog(options.vprog);
    this.runApply = specialise(applyLoop, this.vprog, options.sendMsg);
    this.messenger = new Messenger(edges, options);
    this.shipper = new Shipper(edges);
    this.values = runtime.eachOwned(numPartitions, (owner) => vertices.values[owner].slice());
    this.present = runtime.eachOwned(numPartitions, (owner) => presentSlots(vertices.masks[owner]));
    this.flags = runtime.eachOwned(numPartitions, (owner) => new Uint8Array(vertices.masks[owner].length));
    this.applied = this.present;
  }

  begin(superstep: number): void {
    this.superstep = superstep;
    runtime.superstep = superstep;
    runtime.settings.progress?.(runtime.stageName, superstep);
    this.observer?.begin(this.values);
  }

  /** Runs `vprog`. Returns, for each of this worker's partitions, how many vertices have not settled. */
  apply({ slots: chosen, fallback, total = 0, settled }: ApplyRequest): Owned<number> {
    const { index } = this.graph.vertices;
    const applied = new Array<Int32Array>(index.numPartitions);
    const unsettled = runtime.eachOwned(index.numPartitions, (owner) => {
      const inbox = this.messenger.inboxes[owner];
      const slots = chosen?.[owner] ?? inbox.sorted();
      const flags = this.flags[owner];
      applied[owner] = slots;
      this.observer?.applying(owner, slots, inbox, fallback);
      const outcome = this.runApply({
        vprog: this.vprog,
        settled,
        ids: index.ids,
        dense: index.members[owner],
        values: this.values[owner],
        slots,
        inbox,
        fallback: fallback?.value,
        total,
        flags,
        superstep: this.superstep,
      });
      this.values[owner] = outcome.values;
      this.observer?.applied(owner, slots, flags, outcome);
      return outcome.unsettled;
    });
    this.applied = applied;
    this.observer?.phaseEnded('apply');
    return unsettled;
  }

  /** Makes vertices active without running them. */
  activate(slots: Owned<Int32Array>): void {
    this.applied = slots;
    slots.forEach((own, owner) => {
      for (const slot of own) this.flags[owner][slot] = ACTIVE;
      this.observer?.activated(owner, own);
    });
  }

  /** Ships what `apply` changed, sends on the active edges (or on all) and merges. Returns how many vertices got a message. */
  communicate(direction: EdgeDirection | 'all', messenger = this.messenger): number {
    const { shipper, observer, superstep } = this;
    const { incrementalShipping } = runtime.optimisations;
    const sides = {
      read: shippedSides(messenger.sides),
      filled: incrementalShipping ? this.filledSides : 0,
      active: activeSides[direction],
    };
    const shipped = shipper.ship(this.shipments(incrementalShipping), sides);
    observer?.shipped(shipped);
    this.filledSides = sides.read;
    messenger.send(shipper.replicas, { direction, replicas: shipper.active }, superstep, observer);
    const receivers = messenger.deliver(superstep, observer);
    this.workSinceCheckpoint += receivers;
    return receivers;
  }

  reportLimit(message: string): void {
    if (!this.observer?.find({ kind: 'limit', message })) runtime.warn(message);
  }

  /** Records the superstep and, if the loop goes on, saves a checkpoint when one is due. The other styles keep state of their own, and save none. */
  finish(ending: Omit<StepEnding, 'kind'>): void {
    const { checkpoints, recorder } = runtime.settings;
    const { superstep, workSinceCheckpoint } = this;
    const { index } = this.graph.vertices;
    const isCheckpoint =
      !ending.end &&
      !ending.style &&
      checkpoints &&
      isCheckpointDue(checkpoints, superstep, workSinceCheckpoint, index.ids.length);
    this.observer?.finish({ kind: 'superstep', ...ending, ...(isCheckpoint && { isCheckpoint }) });
    runtime.superstep = undefined;
    // An earlier loop that is being computed again must not replace the later checkpoint.
    if (!isCheckpoint || this.ordinal < (checkpoints.resumeFrom?.loop ?? 0)) return;
    this.workSinceCheckpoint = 0;
    const partitions = this.messenger.inboxes.flatMap((inbox, owner) => [
      { owner, values: this.values[owner], inbox: inbox.values, receivers: inbox.sorted() },
    ]);
    checkpoints.save({
      loop: this.ordinal,
      superstep,
      partitions,
      randomStreams: runtime.randomStreams,
      recorder: recorder?.progress,
    });
  }

  /** Takes up the checkpoint that the run is to go on from, if it is this loop's. Returns the superstep to run next. */
  resume(): number {
    const { checkpoints, recorder } = runtime.settings;
    const checkpoint = checkpoints?.resumeFrom;
    if (checkpoint?.loop !== this.ordinal) return 0;
    for (const { owner, values, inbox, receivers } of checkpoint.partitions) {
      this.values[owner] = values;
      this.messenger.inboxes[owner].restore(inbox, receivers);
    }
    runtime.randomStreams = checkpoint.randomStreams;
    if (checkpoint.recorder) recorder?.skipTo(checkpoint.recorder);
    this.filledSides = shippedSides(this.messenger.sides);
    this.shipper.ship(this.shipments(false), { read: this.filledSides, filled: 0, active: 0 });
    return checkpoint.superstep + 1;
  }

  result(): GraphState {
    return { vertices: { ...this.graph.vertices, values: this.values }, edges: this.graph.edges };
  }

  private shipments(onlyApplied: boolean): Owned<Shipment> {
    return this.applied.map((slots, owner) => {
      const values = this.values[owner];
      if (onlyApplied) return { slots, values, flags: this.flags[owner] };
      // Flags are set only where `apply` ran, so the others are from earlier supersteps.
      const flags = new Uint8Array(values.length);
      for (const slot of slots) flags[slot] = this.flags[owner][slot];
      return { slots: this.present[owner], values, flags };
    });
  }
}
