import type { EdgeDirection } from '../../edge.ts';
import type { LoopShare } from '../../messaging/checkpoints.ts';
import { activeSides, Loop, type LoopOptions, type LoopPlace } from '../../messaging/loop.ts';
import { sidesOf } from '../../messaging/replicated-view.ts';
import { type Owned, runtime } from '../../runtime/runtime.ts';
import type { GraphState } from '../../storage/graph-state.ts';
import type { StepEnding } from '../../trace/step-observer.ts';
import type { Column } from '../../values/column.ts';
import { type Packed, pack, shapeOfColumn, unpack } from '../../values/packed.ts';
import { joinShapes, type Shape, widthOf } from '../../values/shape.ts';
import type { WriteRoutine } from '../emit/module.ts';
import { addTotal, applyCounts, applyVprog, isKept } from '../emit/vertices.ts';
import type { LoopProgram } from '../translate/programs.ts';
import { CompiledMessenger, messengerRoutines } from './compiled-messenger.ts';
import { countShipped } from './counters.ts';
import type { EdgeInputs } from './edge-inputs.ts';
import { type Bound, LinkedProgram, numbered, once } from './linked-program.ts';
import { type Owner, Replicas } from './replicas.ts';
import { type StoredValues, verticesWith } from './stored-values.ts';
import { idsAt, listPresent } from './workspace.ts';

/** From this share of active vertices on, shipping all of them without addresses costs less. */
const denseShare = 1 / 4;

interface Applier {
  readonly present: Int32Array;
  readonly counts: Int32Array;
  readonly total: Float64Array;
  /** Which vertices had a message in the superstep before. */
  readonly hadMessage: Uint8Array;
  readonly first: Bound;
  readonly toAll: Bound;
  readonly toReceivers: Bound;
  readonly addTotal?: Bound;
}

/** A loop of supersteps whose functions are WebAssembly. It does what `Supersteps` does, in the same order. */
export class CompiledLoop extends Loop {
  private readonly options: LoopOptions;
  private readonly translated: LoopProgram;
  private readonly inputs: EdgeInputs;
  private readonly program: LinkedProgram;
  private readonly owners: Owned<Owner>;
  private readonly appliers: Owned<Applier>;
  private readonly replicas: Replicas;
  private readonly messenger: CompiledMessenger;
  /** The vertices that `vprog` last ran on: all, or the first so many of each inbox's list. */
  private numApplied?: Owned<number>;
  private hasShipped = false;
  private wasDense = false;
  /** Whether the frontiers hold the vertices of `hadMessage`, and those are many. */
  private isFrontierKnown = false;

  constructor(
    graph: GraphState,
    options: LoopOptions,
    place: LoopPlace,
    translated: LoopProgram,
    given: StoredValues,
    inputs: EdgeInputs,
  ) {
    super(graph, place);
    const { first, apply, total, messaging } = translated;
    const { index, masks } = graph.vertices;
    const { arena } = inputs.workspace;
    const exits = [first, messaging, messaging.merge, total, apply].flatMap((part) => part?.exits ?? []);
    const routines: Record<string, WriteRoutine> = {
      first: applyVprog(first, exits),
      apply: applyVprog(apply, exits),
      ...(total && { addTotal: addTotal(total, exits) }),
      ...inputs.routines,
      ...messengerRoutines(messaging, exits, place.observer !== undefined),
    };
    const program = new LinkedProgram(routines, exits, arena);
    this.options = options;
    this.translated = translated;
    this.inputs = inputs;
    this.program = program;
    this.owners = masks.map(({ length }, owner) => ({
      values: Array.from({ length: Math.max(widthOf(given.shape), widthOf(translated.values)) }, (_, at) => {
        const column = given.columnsOf(owner)[at];
        return column ? arena.copy(column) : arena.numbers(length);
      }),
      changed: arena.bytes(length),
    }));
    this.replicas = new Replicas(inputs, program, this.owners, options.initial !== undefined);
    this.messenger = new CompiledMessenger(messaging, inputs, program, this.replicas);
    this.appliers = this.owners.map(({ values, changed }, owner) => {
      const inbox = this.messenger.inboxes[owner];
      const own = { present: listPresent(masks[owner], arena), counts: arena.ints(2), total: arena.numbers(1) };
      const id = once(() => idsAt(index.ids, index.members[owner], arena));
      const arrays = { ...own, ...inbox.arrays, ...numbered('value', values), changed, id, slots: own.present };
      return {
        ...own,
        hadMessage: arena.bytes(changed.length),
        first: program.bind('first', arrays),
        toAll: program.bind('apply', arrays),
        toReceivers: program.bind('apply', { ...arrays, slots: inbox.used }),
        addTotal: total && program.bind('addTotal', arrays),
      };
    });
    if (!options.initial) this.appliers.forEach((applier) => void applier.first(applier.present.length));
  }

  override begin(superstep: number): void {
    super.begin(superstep);
    this.observer?.begin(this.graph.vertices.values);
  }

  /** A trace of counters needs the values only to tell what the next operator changes. */
  override finish(ending: Omit<StepEnding, 'kind'>): void {
    const { observer } = this;
    if (observer && ending.end) observer.values = this.result().vertices.values;
    super.finish(ending);
  }

  applyInitial(): void {
    this.apply('first');
  }

  applyReceived(): void {
    this.apply('toReceivers');
  }

  applyRound(): boolean {
    const { appliers } = this;
    if (this.options.total) {
      const sum = runtime.sum('sum the total', appliers.length, (owner) => {
        const { total, addTotal, present } = appliers[owner];
        total[0] = 0;
        addTotal?.(present.length);
        return total[0];
      });
      appliers.forEach(({ total }) => void total.fill(sum));
    }
    this.apply('toAll');
    const unsettled = appliers.reduce((sum, { counts }) => sum + counts[applyCounts.unsettled], 0);
    return this.program.sumUnlessLeft('count unsettled', unsettled) === 0 && this.options.until !== undefined;
  }

  communicate(direction: EdgeDirection | 'all'): number {
    const { observer, messenger } = this;
    this.ship(direction);
    messenger.send(direction, observer);
    this.receivers = this.program.sumUnlessLeft('count receivers', messenger.deliver(observer));
    observer?.phaseEnded('merge');
    this.wasDense = this.receivers >= denseShare * this.graph.vertices.index.ids.length;
    return this.receivers;
  }

  shares(): LoopShare[] {
    const { values: shape, messaging } = this.translated;
    return this.messenger.inboxes.flatMap(({ columns, used, sizes, hasMessage: { length } }, owner) => [
      {
        owner,
        values: { shape, length, columns: this.owners[owner].values.slice(0, widthOf(shape)) },
        inbox: { shape: messaging.shape, length, columns },
        receivers: used.slice(0, sizes[0]).sort(),
      },
    ]);
  }

  restore(shares: readonly LoopShare[]): void {
    for (const { owner, values, inbox, receivers } of shares) {
      const box = this.messenger.inboxes[owner];
      box.empty();
      box.used.set(receivers);
      box.sizes[0] = receivers.length;
      for (const slot of receivers) box.hasMessage[slot] = 1;
      this.refill(this.owners[owner].values, this.translated.values, values, this.graph.vertices.masks[owner]);
      this.refill(box.columns, this.translated.messaging.shape, inbox, box.hasMessage);
    }
    this.program.sumUnlessLeft('restore a loop', 0);
    this.replicas.shipAll();
    [this.hasShipped, this.isFrontierKnown, this.wasDense] = [true, false, false];
  }

  result(): GraphState {
    const { values: shape } = this.translated;
    const columns = this.owners.map(({ values }) => values.slice(0, widthOf(shape)).map((column) => column.slice()));
    return { vertices: verticesWith(this.graph.vertices, shape, columns), edges: this.graph.edges };
  }

  private apply(routine: 'first' | 'toAll' | 'toReceivers'): void {
    const { observer } = this;
    const numApplied = this.appliers.map((applier, owner) => {
      const count = routine === 'toReceivers' ? this.messenger.inboxes[owner].sizes[0] : applier.present.length;
      applier.counts[applyCounts.changed] = applier.counts[applyCounts.unsettled] = 0;
      applier[routine](count);
      if (observer)
        [observer.tally.active[owner], observer.tally.changed[owner]] = [count, applier.counts[applyCounts.changed]];
      return count;
    });
    this.numApplied = routine === 'toReceivers' ? numApplied : undefined;
    observer?.phaseEnded('apply');
  }

  private ship(direction: EdgeDirection | 'all'): void {
    const { observer, inputs, numApplied, hasShipped } = this;
    this.hasShipped = true;
    if (!observer && (direction === 'all' || this.hasSameFrontier())) {
      this.replicas.shipAll(inputs.columns.filter((column) => !hasShipped || !isKept(this.translated.apply, column)));
      return;
    }
    // A trace counts what `tripletFields` asks for.
    const read = observer ? sidesOf(this.options.tripletFields) : inputs.sides;
    const sent = this.replicas.ship(
      numApplied ? this.messenger.inboxes.map(({ used }) => used) : this.appliers.map(({ present }) => present),
      numApplied ?? this.appliers.map(({ present }) => present.length),
      { read, filled: hasShipped ? read : 0, active: activeSides[direction] },
    );
    if (observer) countShipped(observer.tally, sent, inputs.columns.length, inputs.shape);
    observer?.phaseEnded('ship');
  }

  /** Whether the same many vertices are active as in the superstep before, as in PageRank. Their replicas then know it already. */
  private hasSameFrontier(): boolean {
    const { isFrontierKnown, wasDense } = this;
    const { loops } = this.program.arena;
    this.isFrontierKnown = wasDense;
    if (!wasDense) return false;
    const differing = this.appliers.reduce((sum, { hadMessage }, owner) => {
      const { hasMessage } = this.messenger.inboxes[owner];
      if (loops.areEqualMarks(hadMessage, hasMessage, hasMessage.length)) return sum;
      hadMessage.set(hasMessage);
      return sum + 1;
    }, 0);
    return isFrontierKnown && this.program.sumUnlessLeft('compare frontiers', differing) === 0;
  }

  /** Sets the marked positions. Values from a loop that ran as JavaScript may be of another shape. */
  private refill(into: readonly Float64Array[], shape: Shape, from: Column | Packed, marks: Uint8Array): void {
    let packed = 'shape' in from && JSON.stringify(from.shape) === JSON.stringify(shape) ? from : undefined;
    if (!packed) {
      const column = 'shape' in from ? unpack(from, marks) : from;
      if (joinShapes(shape, shapeOfColumn(column, marks)) === shape) packed = pack(column, shape, marks);
      else this.program.reach();
    }
    packed?.columns.forEach((column, at) => {
      for (let slot = 0; slot < marks.length; slot++) if (marks[slot]) into[at][slot] = column[slot];
    });
  }
}
