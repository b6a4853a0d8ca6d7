import type { Check } from '../../../engine/debugging/types.ts';
import type { VertexId } from '../../../engine/graph-data.ts';
import type { Coding } from '../../../engine/trace/codes.ts';
import type {
  GraphRecord,
  RecoveryRecord,
  StageRecord,
  StepRecord,
  TraceEvent,
  VertexStep,
} from '../../../engine/trace/types.ts';
import type { FailurePlace, LogLine } from '../../../workers/job.ts';
import type { Folding } from '../../../workers/layout/fold.ts';
import type { Fold } from '../document/large-graph.ts';
import type { PartitioningSettings } from '../document/partitioning.ts';
import type { ProgramState } from '../document/program.ts';
import type { Scene } from './scene.ts';

/** Everything that decides what a run records. */
export interface RunRequest {
  readonly scene: Scene;
  readonly program: ProgramState;
  readonly partitioning: PartitioningSettings;
  /** Vertices whose messages are recorded even where the other end is not drawn. */
  readonly watched: readonly VertexId[];
  readonly checks: readonly Check[];
  readonly diagnose: boolean;
  /** If not, only the drawn part's placement and the result are recorded. */
  readonly stepped: boolean;
  readonly fold?: Fold;
  /** Set while the whole graph is drawn: which part of each value to record for every vertex. */
  readonly coding?: Coding;
}

/** The trace so far, with the request that made it. */
export interface Recording extends RunRequest {
  readonly detailFrom: number;
  readonly overviewFrom: number;
  readonly graphs: readonly GraphRecord[];
  readonly stages: readonly StageRecord[];
  readonly steps: readonly StepRecord[];
  /** Without steps: the result of each vertex of the first graph record. */
  readonly outcome?: readonly VertexStep[];
  /** The groups that the request's `fold` came to. */
  readonly folding?: Folding;
  readonly recoveries: readonly RecoveryRecord[];
  readonly logs: readonly LogLine[];
  readonly failure?: { readonly message: string; readonly place: FailurePlace };
  /** Whether the run reached its end. */
  readonly complete: boolean;
}

export function startRecording(request: RunRequest, detailFrom: number, overviewFrom = 0): Recording {
  return {
    ...request,
    detailFrom,
    overviewFrom,
    graphs: [],
    stages: [],
    steps: [],
    recoveries: [],
    logs: [],
    complete: false,
  };
}

/** A built-in that is one vertex program has a stage named after its style, which says less than its title. */
function titled(stage: StageRecord, { algorithm, script }: ProgramState): StageRecord {
  return stage.name === 'Pregel' && !script ? { ...stage, name: algorithm.title } : stage;
}

export function withEvents(recording: Recording, events: readonly TraceEvent[]): Recording {
  const [graphs, stages, steps] = [[...recording.graphs], [...recording.stages], [...recording.steps]];
  const recoveries = [...recording.recoveries];
  for (const event of events) {
    if (event.type === 'graph') graphs[event.graph.index] = event.graph;
    else if (event.type === 'stage') stages[event.stage.index] = titled(event.stage, recording.program);
    else if (event.type === 'recovery') recoveries.push(event.recovery);
    else steps.push(event.step);
  }
  return { ...recording, graphs, stages, steps, recoveries };
}

/** Runs are reproducible, so an earlier recording of the same run can supply what it knows of every vertex. */
export function withOverviewOf(earlier: Recording, event: TraceEvent): TraceEvent {
  if (event.type === 'step')
    return { ...event, step: { ...event.step, overview: earlier.steps[event.step.index]?.overview } };
  if (event.type !== 'graph') return event;
  return { ...event, graph: { ...event.graph, placement: earlier.graphs[event.graph.index]?.placement } };
}
