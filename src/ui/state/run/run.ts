import { create } from 'zustand';
import { createBrowserCluster } from '../../../workers/browser/cluster.ts';
import {
  type Job,
  JobCancelled,
  JobError,
  type JobListener,
  type JobResult,
  type LogLine,
} from '../../../workers/job.ts';
import { messageOf } from '../../kit/text.ts';
import { programOf } from '../document/program.ts';
import { keepAnswer, outcomeOf } from './answer.ts';
import { foldingOf } from './folding.ts';
import { graphForProgram } from './graph-for-program.ts';
import { advanced, type Progress } from './progress.ts';
import { type Recording, type RunRequest, startRecording, withEvents, withOverviewOf } from './recording.ts';

export interface RunState {
  readonly status: 'idle' | 'running' | 'done' | 'failed' | 'cancelled';
  readonly recording?: Recording;
  readonly result?: JobResult;
  readonly progress?: Progress;
  readonly problem?: string;
  readonly warnings: readonly string[];
}

/** The run as the workers recorded it. The screen reads `useRun`, which a lesson can cut short. */
export const useWholeRun = create<RunState>(() => ({ status: 'idle', warnings: [] }));

const cluster = createBrowserCluster();
const debounceMilliseconds = 150;
/** Each showing redraws the timeline and the colour scale, so a long run is shown in instalments. */
const showingMilliseconds = 400;
let timer: ReturnType<typeof setTimeout> | undefined;
/** The run whose news still counts. */
let latest: Recording | undefined;
let working = new AbortController();
/** The last run without steps. Its result serves every drawing of the same graph. */
let unstepped:
  | { readonly of: RunRequest; readonly result: JobResult; readonly warnings: readonly string[] }
  | undefined;

export function jobFor({ scene, program, partitioning, watched, checks, diagnose, detailFrom }: Recording): Job {
  return {
    graph: graphForProgram(scene.graph, program),
    program: programOf(program),
    ...partitioning,
    trace: { drawn: scene.drawn, watched, checks, diagnose, detailFrom },
  };
}

function isSameRun(a: RunRequest, b: RunRequest): boolean {
  return a.scene.graph === b.scene.graph && a.program === b.program && a.partitioning === b.partitioning;
}

/**
 * A live run is shown as it arrives. Any other replaces the recording on screen only once it has ended. With `earlier`,
 * the overview is taken from that recording and not made again.
 */
async function record(start: Recording, live: boolean, earlier?: Recording): Promise<void> {
  let recording = start;
  let showing: ReturnType<typeof setTimeout> | undefined;
  const warnings: string[] = [];
  const publish = (state: Partial<RunState>): void => {
    if (latest === start) useWholeRun.setState(state);
  };
  const logs: LogLine[] = [];
  const soFar = (): Recording => ({ ...recording, logs: [...logs] });
  const showSoon = (): void => {
    if (!live || showing !== undefined) return;
    const show = (): void => {
      showing = undefined;
      publish({ recording: soFar() });
    };
    showing = setTimeout(show, useWholeRun.getState().recording?.steps.length ? showingMilliseconds : 0);
  };
  const { signal } = working;
  const listener: JobListener = {
    onTrace(events) {
      recording = withEvents(recording, earlier ? events.map((event) => withOverviewOf(earlier, event)) : events);
      showSoon();
    },
    onLog(line) {
      logs.push(line);
      showSoon();
    },
    onProgress: ({ stage, superstep }) =>
      publish({ progress: advanced(useWholeRun.getState().progress, stage, superstep, performance.now()) }),
    onWarning: (warning) => void warnings.push(warning),
  };
  const { trace: detail, ...job } = jobFor(start);
  const overview = start.coding && !earlier ? { ...start.coding, from: start.overviewFrom } : undefined;
  const trace = detail && { ...detail, overview };
  const run = (changes: Partial<Job>, heard = listener): Promise<JobResult> => {
    signal.throwIfAborted();
    return cluster.run({ ...job, ...changes }, heard);
  };
  const runWithoutSteps = async (): Promise<JobResult> => {
    await run({ trace, placementOnly: true });
    if (unstepped && isSameRun(unstepped.of, start)) warnings.push(...unstepped.warnings);
    else unstepped = { of: start, result: await run({}), warnings };
    recording = { ...recording, outcome: outcomeOf(recording.graphs[0], unstepped.result) };
    return unstepped.result;
  };
  try {
    const group = (program: Job['program']): Promise<JobResult> =>
      run({ program }, { onProgress: listener.onProgress });
    const folding = start.fold && (await foldingOf(start.scene.graph, start.fold, group, signal));
    recording = { ...recording, folding };
    const result = await (start.stepped
      ? run({ trace: trace && { ...trace, groups: folding?.grouping } })
      : runWithoutSteps());
    publish({ status: 'done', recording: { ...soFar(), complete: true }, result, warnings });
    if (latest === start) keepAnswer({ graph: start.scene.graph, program: start.program, result });
  } catch (error) {
    if (error instanceof JobCancelled || signal.aborted) return;
    const failure = { message: messageOf(error), place: error instanceof JobError ? error.place : {} };
    publish({
      status: 'failed',
      recording: { ...soFar(), failure },
      result: undefined,
      problem: failure.message,
      warnings,
    });
  } finally {
    clearTimeout(showing);
  }
}

function stop(): void {
  clearTimeout(timer);
  latest = undefined;
  working.abort();
  working = new AbortController();
  if (useWholeRun.getState().status === 'running') cluster.cancel();
}

/** The overview starts a little early, so that stepping back does not need another run at once. */
const overviewStepsBehind = 2;

/** `step` is the one on screen, whose overview is needed. */
export function requestRun(request: RunRequest, detailFrom = 0, step = 0): void {
  stop();
  const shown = useWholeRun.getState().recording;
  const isRepeat =
    shown?.complete &&
    isSameRun(shown, request) &&
    shown.stepped === request.stepped &&
    shown.coding === request.coding;
  const isCovered = isRepeat && (!request.stepped || shown.steps[step]?.overview !== undefined);
  const overviewFrom = !isRepeat ? 0 : isCovered ? shown.overviewFrom : Math.max(0, step - overviewStepsBehind);
  const start = startRecording(request, detailFrom, overviewFrom);
  const live = (!shown?.complete && !shown?.failure) || (request.stepped && !shown.stepped);
  latest = start;
  useWholeRun.setState({ status: 'running', progress: undefined, problem: undefined });
  timer = setTimeout(() => void record(start, live, isCovered ? shown : undefined), debounceMilliseconds);
}

/** Drops the steps and the result, which no longer answer the question. The graph stays on screen if it is the same. */
export function discardRun(keepGraph: boolean): void {
  stop();
  const shown = useWholeRun.getState().recording;
  const recording =
    keepGraph && shown
      ? { ...shown, steps: [], outcome: undefined, logs: [], failure: undefined, complete: false }
      : undefined;
  useWholeRun.setState({ status: 'idle', recording, warnings: [] }, true);
}

export function cancelRun(): void {
  stop();
  useWholeRun.setState({ status: 'cancelled' });
}

/** Shows a recording that was made elsewhere. */
export function showRecording(recording: Recording): void {
  useWholeRun.setState({ status: 'done', recording });
}
