import { checkFunction } from '../checks.ts';
import type { EdgeDirection } from '../edge.ts';
import { type Owned, runtime } from '../runtime/runtime.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { eachVertex, presentSlots } from '../storage/vertices.ts';
import type { StepObserver } from '../trace/step-observer.ts';
import type { Column } from '../values/column.ts';
import { ownCopy } from '../values/copy.ts';
import { unpack } from '../values/packed.ts';
import { applyLoop, type Settled } from './apply-loop.ts';
import type { LoopShare } from './checkpoints.ts';
import { activeSides, Loop, type LoopOptions, type LoopPlace } from './loop.ts';
import { Messenger } from './messenger.ts';
import { shippedSides } from './replicated-view.ts';
import type { Shipment } from './route-packer.ts';
import { Shipper } from './shipper.ts';
import { ACTIVE } from './shuffle-block.loops.ts';
import { specialise } from './specialise.ts';

export interface ApplyRequest {
  /** The vertices to run, ascending. By default, those that have a message. */
  readonly slots?: Owned<Int32Array>;
  /** What a vertex without a message is given. */
  readonly fallback?: { readonly value: unknown };
  readonly total?: number;
  readonly settled?: Settled;
}

/** A loop of supersteps that calls the user's functions as JavaScript. */
export class Supersteps extends Loop {
  /** By vertex partition. */
  readonly values: Column[];
  readonly present: Owned<Int32Array>;
  readonly messenger: Messenger;
  private readonly options: LoopOptions;
  private readonly runApply: ReturnType<typeof applyLoop>;
  private readonly shipper: Shipper;
  private readonly flags: Owned<Uint8Array>;
  private applied: Owned<Int32Array>;
  private filledSides = 0;

  constructor(
    graph: GraphState,
    options: LoopOptions,
    observer?: StepObserver,
    place: LoopPlace = { ordinal: runtime.loopsStarted++ },
  ) {
    super(graph, { ...place, observer });
    checkFunction('vprog', options.vprog);
    const { vertices, edges } = graph;
    const { numPartitions } = vertices.index;
    this.options = options;
    this.runApply = specialise(applyLoop, options.vprog, options.sendMsg);
    this.messenger = new Messenger(edges, options);
    this.shipper = new Shipper(edges);
    this.values = runtime.eachOwned(numPartitions, (owner) => vertices.values[owner].slice());
    this.present = runtime.eachOwned(numPartitions, (owner) => presentSlots(vertices.masks[owner]));
    this.flags = runtime.eachOwned(numPartitions, (owner) => new Uint8Array(vertices.masks[owner].length));
    this.applied = this.present;
  }

  override begin(superstep: number): void {
    super.begin(superstep);
    this.observer?.begin(this.values);
  }

  applyInitial(): void {
    this.apply({ slots: this.present, fallback: this.options.initial });
  }

  applyReceived(): void {
    this.apply({});
  }

  applyRound(): boolean {
    const { total, until } = this.options;
    const unsettled = this.apply({ slots: this.present, total: total && this.sumOverVertices(total), settled: until });
    return until !== undefined && runtime.sum('count unsettled', unsettled.length, (owner) => unsettled[owner]) === 0;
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
        vprog: this.options.vprog,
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
    this.receivers = messenger.deliver(superstep, observer);
    return this.receivers;
  }

  shares(): LoopShare[] {
    return this.messenger.inboxes.flatMap((inbox, owner) => [
      { owner, values: this.values[owner], inbox: inbox.values, receivers: inbox.sorted() },
    ]);
  }

  restore(shares: readonly LoopShare[]): void {
    for (const { owner, values, inbox, receivers } of shares) {
      this.values[owner] = 'shape' in values ? unpack(values) : values;
      this.messenger.inboxes[owner].restore('shape' in inbox ? unpack(inbox) : inbox, receivers);
    }
    this.filledSides = shippedSides(this.messenger.sides);
    this.shipper.ship(this.shipments(false), { read: this.filledSides, filled: 0, active: 0 });
  }

  result(): GraphState {
    return { vertices: { ...this.graph.vertices, values: this.values }, edges: this.graph.edges };
  }

  private sumOverVertices(term: NonNullable<LoopOptions['total']>): number {
    const { vertices } = this.result();
    return runtime.sum('sum the total', vertices.index.numPartitions, (owner) => {
      const { counts, values } = this.messenger.inboxes[owner];
      let sum = 0;
      eachVertex(vertices, owner, 'total', (id, value, _, slot) => {
        sum += term(id, ownCopy(value), counts[slot] === 0 ? undefined : ownCopy(values[slot]));
      });
      return sum;
    });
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
