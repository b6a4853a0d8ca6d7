import { Checker } from '../debugging/checker.ts';
import { Diagnosis } from '../debugging/diagnosis.ts';
import type { Finding } from '../debugging/types.ts';
import { SuperstepError } from '../errors.ts';
import type { IdColumn } from '../graph-data.ts';
import type { Merge } from '../messaging/reducers.ts';
import { runtime } from '../runtime/runtime.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { countPresent, presentSlots, type Vertices } from '../storage/vertices.ts';
import { snapshot } from '../values/copy.ts';
import { equalValues } from '../values/equal.ts';
import { compareIds } from '../vertex-ids.ts';
import { digestOf, ownValues } from './all-values.ts';
import { changedSlots } from './changes.ts';
import { DrawnPart } from './drawn-part.ts';
import { GroupTally, joinFigures, regroup } from './group-tally.ts';
import type { Outcome } from './outcome.ts';
import { type OverviewNotes, OverviewRecorder, sizeOf } from './overview.ts';
import { placementOf } from './placement.ts';
import { StepObserver } from './step-observer.ts';
import { type DetailShare, emptyShare, joinShares, sizeOfShare } from './step-share.ts';
import { Tally } from './tally.ts';
import type { Execution, Grouping, StageRecord, StepRecord, TraceEvent, TraceRequest } from './types.ts';

const defaultDetailBudget = 400_000;
/** What is always kept (counters and graph records) may take about this much on the receiving side. */
const maxKeptBytes = 200e6;
const bytesPerStep = 1500;
const bytesPerRecord = 100;

type StepHead = Pick<
  StepRecord,
  'kind' | 'phases' | 'scan' | 'end' | 'table' | 'isCheckpoint' | 'style' | 'aggregates'
>;

/** What one worker has to say about a step. */
interface StepNotes {
  readonly tally: Tally;
  readonly detail: DetailShare | undefined;
  readonly groups: GroupTally | undefined;
  readonly overview: OverviewNotes | undefined;
  readonly shown: Vertices;
  readonly findings?: readonly Finding[];
  readonly merge?: Merge;
}

/** How far a recording has come, so that a run that goes on from a checkpoint numbers its steps as before. */
export interface RecorderProgress {
  readonly numSteps: number;
  readonly numStages: number;
  readonly stageSteps: number;
  readonly detailLeft: number;
  readonly keptBytes: number;
  readonly overviewBytesLeft?: number;
}

/** Turns a run into trace events. Every worker has one, and they act in step; only the leader's emits. */
export class Recorder {
  readonly checker: Checker;
  private readonly request: TraceRequest;
  private readonly listener: (event: TraceEvent) => void;
  private readonly inputIds: IdColumn;
  private readonly overview?: OverviewRecorder;
  private part: DrawnPart;
  /** For the graph of `part`. */
  private grouping?: Grouping;
  /** The vertex values that the last step left on screen. */
  private shown: Vertices;
  private stage: Omit<StageRecord, 'index'> = { name: '' };
  private diagnosis = new Diagnosis();
  private execution?: Execution;
  private stageSteps = 0;
  private numStages = 0;
  private numSteps = 0;
  private detailLeft: number;
  private keptBytes = 0;

  constructor(input: GraphState, request: TraceRequest, listener: (event: TraceEvent) => void) {
    this.request = request;
    this.listener = listener;
    this.detailLeft = request.detailBudget ?? defaultDetailBudget;
    this.inputIds = input.vertices.index.ids;
    this.overview = request.overview && new OverviewRecorder(request.overview, this.inputIds);
    this.part = this.draw(input);
    this.shown = input.vertices;
    this.checker = new Checker(request.checks ?? []);
  }

  get wantsDetail(): boolean {
    return this.detailLeft > 0 && this.numSteps >= (this.request.detailFrom ?? 0);
  }

  get diagnoses(): boolean {
    return this.request.diagnose === true;
  }

  /** Whether steps need nothing but counters, and so no single value or message. */
  get onlyCounts(): boolean {
    const { drawn, watched = [], checks = [], diagnose, digests, allValuesAt, groups, overview } = this.request;
    const looksCloser = diagnose || digests || allValuesAt !== undefined || groups || overview;
    return drawn.length + watched.length + checks.length === 0 && !looksCloser;
  }

  /** Says how the functions of the coming steps run. Where one step stands for several operators, a failure to compile wins. */
  noteExecution(execution: Execution): void {
    if (this.execution?.compiled !== false) this.execution = execution;
  }

  get progress(): RecorderProgress {
    const { numSteps, numStages, stageSteps, detailLeft, keptBytes } = this;
    return { numSteps, numStages, stageSteps, detailLeft, keptBytes, overviewBytesLeft: this.overview?.bytesLeft };
  }

  startGroupTally(): GroupTally | undefined {
    return this.grouping && new GroupTally(this.grouping);
  }

  /** `loop` is the same object for the steps of one loop. */
  startOverview(loop?: object): OverviewNotes | undefined {
    return this.overview?.startStep(this.numSteps, loop);
  }

  skipTo({ overviewBytesLeft = 0, ...progress }: RecorderProgress): void {
    Object.assign(this, progress);
    if (this.overview) this.overview.bytesLeft = overviewBytesLeft;
  }

  get isStageEmpty(): boolean {
    return this.stageSteps === 0;
  }

  /** A stage reaches the trace with its first step. */
  openStage(name: string): void {
    this.stage = { name, line: runtime.settings.scriptLine?.() };
    this.diagnosis = new Diagnosis();
    this.execution = undefined;
    this.stageSteps = 0;
  }

  observe(graph: GraphState): StepObserver {
    this.turnTo(graph);
    this.execution = undefined;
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
    const groups = this.startGroupTally();
    const overview = this.startOverview();
    runtime.eachOwned(after.index.numPartitions, (owner) => {
      if (produced) {
        const changed = changedSlots(before, produced, owner);
        tally.active[owner] = countPresent(produced.masks[owner]);
        tally.changed[owner] = changed.length;
        if (overview)
          [overview.active[owner], overview.changed[owner]] = [presentSlots(produced.masks[owner]), changed];
        groups?.setMembers('active', owner, produced.index.members[owner], presentSlots(produced.masks[owner]));
        groups?.setMembers('changed', owner, produced.index.members[owner], changed);
      }
      for (const { position, slot } of detail ? this.part.vertices[owner] : []) {
        const values = { before: snapshot(valueIn(before, owner, slot)), after: snapshot(valueIn(after, owner, slot)) };
        const active = produced?.masks[owner][slot] === 1;
        const changed = active && !equalValues(values.before, values.after);
        detail?.vertices.set(position, { ...values, active, changed, shippedTo: [] });
      }
    });
    this.record(
      { kind: 'operator', phases: ['apply'], scan: 'all', table },
      { tally, detail, groups, overview, shown: after },
    );
  }

  /** Brings the workers' shares of a step together at the leader. */
  record(head: StepHead, { tally, detail, groups, overview, shown, findings = [], merge }: StepNotes): void {
    const { request, checker } = this;
    const codes = overview && this.overview?.share(overview, shown);
    const forAll = {
      size: detail ? sizeOfShare(detail) : 0,
      overviewSize: codes ? sizeOf(codes) : [],
      hits: checker.takeHits(),
    };
    const digest = request.digests ? digestOf(shown) : 0;
    const values = request.allValuesAt === this.numSteps ? ownValues(shown) : undefined;
    const forLeader = { counts: tally.all, detail, groups: groups?.figures(), codes, findings, digest, values };
    const outgoing = Array.from({ length: runtime.exchange.size }, (_, worker) => ({
      ...forAll,
      forLeader: worker === 0 ? forLeader : undefined,
    }));
    const shares = runtime.exchange.allToAll('record a step', outgoing);
    for (const share of shares) this.detailLeft -= share.size;
    const hits = checker.join(shares.flatMap((share) => share.hits));
    this.shown = shown;
    const everyVertex =
      overview &&
      this.overview?.join(
        overview,
        shown.index,
        shares.map((share) => share.overviewSize),
        shares.flatMap((share) => share.forLeader?.codes ?? []),
      );

    if (this.stageSteps === 0) this.emit({ type: 'stage', stage: { index: this.numStages++, ...this.stage } });
    const place = { index: this.numSteps++, stage: this.numStages - 1, superstep: this.stageSteps++ };
    if (runtime.isLeader) {
      const parts = shares.flatMap((share) => share.forLeader ?? []);
      for (const { counts } of parts.slice(1)) tally.add(counts);
      const { record } = this.part;
      const step: StepRecord = {
        ...head,
        ...place,
        graph: record.index,
        totals: tally.totals(),
        counters: tally.counters(),
        detail:
          detail &&
          joinShares(
            record,
            parts.flatMap((part) => part.detail ?? []),
          ),
        ...(this.execution && { execution: this.execution }),
        ...(groups && { groups: joinFigures(parts.flatMap((part) => part.groups ?? [])) }),
        ...(everyVertex && { overview: everyVertex }),
        ...(hits.length > 0 && { hits }),
        ...(request.digests && { digest: parts.reduce((sum, part) => (sum + part.digest) | 0, 0) }),
        ...(values && { allValues: parts.flatMap((part) => part.values ?? []).sort(([a], [b]) => compareIds(a, b)) }),
      };
      const found = this.diagnoses
        ? this.diagnosis.judge(
            step,
            record.numVertices,
            merge,
            parts.flatMap((part) => part.findings),
          )
        : [];
      this.emit({ type: 'step', step: found.length > 0 ? { ...step, findings: found } : step });
    }
    const violation = checker.violation(hits, runtime.superstep ?? place.superstep);
    if (violation) throw violation;
    this.keep(bytesPerStep + tally.all.byteLength + (forLeader.groups?.messages.byteLength ?? 0));
  }

  private turnTo(graph: GraphState): void {
    if (!this.part.describes(graph)) this.part = this.draw(graph, this.part);
  }

  private draw(graph: GraphState, earlier?: DrawnPart): DrawnPart {
    const part = new DrawnPart(graph, this.request, earlier);
    const { groups } = this.request;
    this.grouping = groups && regroup(groups, this.inputIds, graph.vertices.index.ids);
    const placement = this.overview && !earlier ? placementOf(graph, part.record.numEdges) : undefined;
    this.emit({ type: 'graph', graph: placement ? { ...part.record, placement } : part.record });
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
