import { SuperstepError } from '../errors.ts';
import { runtime } from '../runtime/runtime.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { eachVertex, type Vertices } from '../storage/vertices.ts';
import { snapshot } from '../values/copy.ts';
import { equalValues } from '../values/equal.ts';
import { DrawnPart } from './drawn-part.ts';
import type { Outcome } from './outcome.ts';
import { StepObserver } from './step-observer.ts';
import { type DetailShare, emptyShare, joinShares, sizeOfShare } from './step-share.ts';
import { Tally } from './tally.ts';
import type { StepRecord, TraceEvent, TraceRequest } from './types.ts';

const defaultDetailBudget = 400_000;
/** What is always kept (counters and graph records) may take about this much on the receiving side. */
const maxKeptBytes = 200e6;
const bytesPerStep = 1500;
const bytesPerRecord = 100;

type StepHead = Pick<StepRecord, 'kind' | 'phases' | 'scan' | 'end' | 'table'>;

/** Turns a run into trace events. Every worker has one, and they act in step; only the leader's emits. */
export class Recorder {
  private readonly request: TraceRequest;
  private readonly listener: (event: TraceEvent) => void;
  private part: DrawnPart;
  /** The vertex values that the last step left on screen. */
  private shown: Vertices;
  private stageName = '';
  private stageSteps = 0;
  private numStages = 0;
  private numSteps = 0;
  private detailLeft: number;
  private keptBytes = 0;

  constructor(input: GraphState, request: TraceRequest, listener: (event: TraceEvent) => void) {
    this.request = request;
    this.listener = listener;
    this.detailLeft = request.detailBudget ?? defaultDetailBudget;
    this.part = this.draw(input, 0);
    this.shown = input.vertices;
  }

  get wantsDetail(): boolean {
    return this.detailLeft > 0 && this.numSteps >= (this.request.detailFrom ?? 0);
  }

  get isStageEmpty(): boolean {
    return this.stageSteps === 0;
  }

  /** A stage reaches the trace with its first step. */
  openStage(name: string): void {
    this.stageName = name;
    this.stageSteps = 0;
  }

  observe(graph: GraphState): StepObserver {
    this.turnTo(graph);
    return new StepObserver(this, this.part);
  }

  /** Records an operator's result as one step. */
  show({ graph, vertices, table }: Outcome): void {
    if (graph) this.turnTo(graph);
    const before = this.shown;
    const produced = graph?.vertices ?? (vertices?.index === this.part.graph.vertices.index ? vertices : undefined);
    const after = produced ?? before;
    const valueIn = (source: Vertices, owner: number, slot: number): unknown =>
      source.index === after.index && source.masks[owner][slot] ? source.values[owner][slot] : undefined;

    const tally = new Tally(this.part.record);
    const detail = this.wantsDetail ? emptyShare() : undefined;
    runtime.eachOwned(after.index.numPartitions, (owner) => {
      if (produced) {
        eachVertex(produced, owner, 'Recording', (_id, value, _owner, slot) => {
          tally.active[owner]++;
          if (!equalValues(valueIn(before, owner, slot), value)) tally.changed[owner]++;
        });
      }
      for (const { position, slot } of detail ? this.part.vertices[owner] : []) {
        const values = { before: snapshot(valueIn(before, owner, slot)), after: snapshot(valueIn(after, owner, slot)) };
        const active = produced?.masks[owner][slot] === 1;
        const changed = active && !equalValues(values.before, values.after);
        detail?.vertices.set(position, { ...values, active, changed, shippedTo: [] });
      }
    });
    this.record({ kind: 'operator', phases: ['apply'], scan: 'all', table }, tally, detail, after);
  }

  /** Brings the workers' shares of a step together at the leader. */
  record(head: StepHead, tally: Tally, detail: DetailShare | undefined, shown: Vertices): void {
    const size = detail ? sizeOfShare(detail) : 0;
    const outgoing = Array.from({ length: runtime.exchange.size }, (_, worker) =>
      worker === 0 ? { size, counts: tally.all, detail } : { size },
    );
    const shares = runtime.exchange.allToAll('record a step', outgoing);
    for (const share of shares) this.detailLeft -= share.size;
    this.shown = shown;

    if (this.stageSteps === 0) this.emit({ type: 'stage', stage: { index: this.numStages++, name: this.stageName } });
    const place = { index: this.numSteps++, stage: this.numStages - 1, superstep: this.stageSteps++ };
    if (runtime.isLeader) {
      for (const { counts } of shares.slice(1)) if (counts) tally.add(counts);
      const { record } = this.part;
      const joined =
        detail &&
        joinShares(
          record,
          shares.flatMap((share) => share.detail ?? []),
        );
      const step = {
        ...head,
        ...place,
        graph: record.index,
        totals: tally.totals(),
        counters: tally.counters(),
        detail: joined,
      };
      this.emit({ type: 'step', step });
    }
    this.keep(bytesPerStep + tally.all.byteLength);
  }

  private turnTo(graph: GraphState): void {
    if (!this.part.describes(graph)) this.part = this.draw(graph, this.part.record.index + 1);
  }

  private draw(graph: GraphState, index: number): DrawnPart {
    const part = new DrawnPart(graph, this.request, index);
    this.emit({ type: 'graph', graph: part.record });
    this.keep(bytesPerRecord * (part.record.vertices.length + part.record.edges.length));
    return part;
  }

  private emit(event: TraceEvent): void {
    if (runtime.isLeader) this.listener(event);
  }

  private keep(bytes: number): void {
    this.keptBytes += bytes;
    if (this.keptBytes <= maxKeptBytes) return;
    throw new SuperstepError(
      `The run was stopped after ${this.numSteps} steps, which is all that a trace can hold. A program that always ` +
        'sends never ends: set maxIterations, or run it with the superstep command, which keeps no trace.',
    );
  }
}
