import type { EdgeDirection } from '../edge.ts';
import type { VertexId } from '../graph-data.ts';
import { runtime } from '../runtime/runtime.ts';
import { DST, SRC } from '../storage/edge-partition.ts';
import type { GraphState } from '../storage/graph-state.ts';
import type { StepEnding, StepObserver } from '../trace/step-observer.ts';
import type { Settled, Vprog } from './apply-loop.ts';
import { isCheckpointDue, type LoopShare } from './checkpoints.ts';
import type { MessageOptions } from './messenger.ts';

/** The sides of an edge that decide whether it is active. */
export const activeSides: Record<EdgeDirection | 'all', number> = {
  all: 0,
  out: SRC,
  in: DST,
  either: SRC | DST,
  both: SRC | DST,
};

export interface LoopOptions extends MessageOptions<unknown, unknown, unknown> {
  readonly vprog: Vprog;
  /** Only Pregel has one. In a loop without it, every vertex runs in every round. */
  readonly initial?: { readonly value: unknown };
  readonly total?: (id: VertexId, value: unknown, message: unknown) => number;
  readonly until?: Settled;
}

/** Where a loop stands in its run. */
export interface LoopPlace {
  /** Which loop of the run it is, counted from 0. */
  readonly ordinal: number;
  readonly observer?: StepObserver;
  /** Earlier supersteps have been run before, and are neither recorded nor saved again. */
  readonly newFrom?: number;
}

/** A loop of supersteps, with its phases, as JavaScript or compiled. Its operator decides what runs and when to stop. */
export abstract class Loop {
  superstep = 0;
  /** How many vertices got a message in the latest superstep. */
  receivers = 0;
  protected readonly graph: GraphState;
  private readonly place: LoopPlace;
  private workSinceCheckpoint = 0;

  constructor(graph: GraphState, place: LoopPlace) {
    this.graph = graph;
    this.place = place;
  }

  /** Runs `vprog` on every vertex, with the initial message. */
  abstract applyInitial(): void;
  /** Runs `vprog` on the vertices that have a message. */
  abstract applyReceived(): void;
  /** Runs `total`, `vprog` and `until` on every vertex. Returns whether there is an `until` and it held for all. */
  abstract applyRound(): boolean;
  /** Ships what was changed, sends on the active edges (or on all) and merges. Returns how many vertices got a message. */
  abstract communicate(direction: EdgeDirection | 'all'): number;
  /** The state between two supersteps. It shares the loop's arrays. */
  abstract shares(): LoopShare[];
  /** Collective. */
  abstract restore(shares: readonly LoopShare[]): void;
  abstract result(): GraphState;

  protected get observer(): StepObserver | undefined {
    return this.isNew ? this.place.observer : undefined;
  }

  private get isNew(): boolean {
    return this.superstep >= (this.place.newFrom ?? 0);
  }

  begin(superstep: number): void {
    this.superstep = superstep;
    this.receivers = 0;
    runtime.superstep = superstep;
    runtime.settings.progress?.(runtime.stageName, superstep);
  }

  reportLimit(message: string): void {
    if (!this.observer?.find({ kind: 'limit', message })) runtime.warn(message);
  }

  /** Records the superstep and, if the loop goes on, saves a checkpoint when one is due. The other styles keep state of their own, and save none. */
  finish(ending: Omit<StepEnding, 'kind'>): void {
    const { checkpoints, recorder } = runtime.settings;
    const { superstep } = this;
    const { ordinal } = this.place;
    this.workSinceCheckpoint += this.receivers;
    const isCheckpoint =
      !ending.end &&
      !ending.style &&
      checkpoints &&
      isCheckpointDue(checkpoints, superstep, this.workSinceCheckpoint, this.graph.vertices.index.ids.length);
    this.observer?.finish({ kind: 'superstep', ...ending, ...(isCheckpoint && { isCheckpoint }) });
    runtime.superstep = undefined;
    // An earlier loop that is being computed again must not replace the later checkpoint.
    if (!isCheckpoint || ordinal < (checkpoints.resumeFrom?.loop ?? 0)) return;
    this.workSinceCheckpoint = 0;
    if (!this.isNew) return;
    checkpoints.save({
      loop: ordinal,
      superstep,
      partitions: this.shares(),
      randomStreams: runtime.randomStreams,
      recorder: recorder?.progress,
    });
  }

  /** Takes up the checkpoint that the run is to go on from, if it is this loop's. Returns the superstep to run next. */
  resume(): number {
    const { checkpoints, recorder } = runtime.settings;
    const checkpoint = checkpoints?.resumeFrom;
    if (checkpoint?.loop !== this.place.ordinal) return 0;
    this.restore(checkpoint.partitions);
    runtime.randomStreams = checkpoint.randomStreams;
    if (checkpoint.recorder && (this.place.newFrom ?? 0) <= checkpoint.superstep) recorder?.skipTo(checkpoint.recorder);
    return checkpoint.superstep + 1;
  }
}
