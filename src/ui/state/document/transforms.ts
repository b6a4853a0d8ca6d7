// The no-code steps. The open graph carries its own pipeline, so whatever replaces or restores it does so for both.
import { create } from 'zustand';
import type { GraphData } from '../../../engine/graph-data.ts';
import { findId } from '../../../engine/vertex-ids.ts';
import type { ColumnsTransform, Transform } from '../../../tables/transform.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { messageOf } from '../../kit/text.ts';
import { forgetSelection } from '../view/selection.ts';
import { type OpenGraph, type Pipeline, useGraph } from './graph.ts';
import { programOf, setProgram, takesVertices, useProgram } from './program.ts';

type Steps = readonly Transform[];

interface History {
  readonly past: readonly Steps[];
  readonly future: readonly Steps[];
}

interface StepsState extends History {
  readonly working?: AbortController;
  readonly problem?: string;
}

const noSteps: Steps = [];

export const useSteps = create<StepsState>(() => ({ past: [], future: [] }));

/** What to save. To restore it, give `opened` to `setGraph` as the data, and then `steps` to `setSteps`. */
export function pipelineOf(graph: OpenGraph): Pipeline {
  return graph.pipeline ?? { opened: graph.data, steps: noSteps };
}

function currentSteps(): Steps {
  return useGraph.getState().graph?.pipeline?.steps ?? noSteps;
}

/** The kept result that a vertex column comes from, if any. */
export function resultStepOf(column: string): ColumnsTransform | undefined {
  return currentSteps()
    .filter((step) => step.kind === 'columns')
    .findLast(({ from, fields }) => from === 'result' && fields.some(({ name }) => name === column));
}

/** Tells of a graph that takes the place of the open one, and not of one that a step made from it. */
export function onOtherGraph(listener: () => void): void {
  useGraph.subscribe(({ graph }, { graph: before }) => {
    if (graph && before && pipelineOf(graph).opened.ids !== pipelineOf(before).opened.ids) listener();
  });
}

onOtherGraph(() => {
  cancelSteps();
  useSteps.setState({ past: [], future: [] }, true);
});

export function cancelSteps(): void {
  useSteps.getState().working?.abort();
  useSteps.setState({ working: undefined, problem: undefined });
}

export function sameCells(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (!Object.is(a[at], b[at])) return false;
  return true;
}

/** A parameter that names a vertex which is gone starts afresh. */
function forgetMissingVertices(data: GraphData): void {
  forgetSelection();
  const state = useProgram.getState();
  const params = { ...state.params };
  for (const { name, type } of state.algorithm.parameters.filter(takesVertices)) {
    const ids = type === 'vertices' ? params[name]?.split(',') : [params[name]];
    if (ids?.some((id) => id && findId(data.ids, id.trim()) < 0)) delete params[name];
  }
  if (Object.keys(params).length < Object.keys(state.params).length) setProgram(programOf({ ...state, params }), data);
}

/** Changes nothing unless every step applies. Resolves to whether they did. */
async function change(steps: Steps, history: History, directed?: boolean): Promise<boolean> {
  const { graph } = useGraph.getState();
  if (!graph) return false;
  cancelSteps();
  const now = pipelineOf(graph);
  const opened = directed === undefined ? now.opened : { ...now.opened, directed };
  const goesOn = opened === now.opened && now.steps.every((step, place) => step === steps[place]);
  const [start, done] = goesOn ? [graph.data, now.steps.length] : [opened, 0];
  const working = new AbortController();
  useSteps.setState({ working });
  try {
    const made =
      steps.length > done ? await tableJob(working.signal, 'applyTransforms', start, steps.slice(done), done) : start;
    // The same column of ids keeps the layout.
    const isKept = sameCells(graph.data.ids, made.ids);
    const data = isKept && steps.length > 0 ? { ...made, ids: graph.data.ids } : made;
    if (!isKept) forgetMissingVertices(data);
    useGraph.setState({ graph: { ...graph, data, pipeline: steps.length > 0 ? { opened, steps } : undefined } });
    useSteps.setState(history, true);
    return true;
  } catch (error) {
    if (!working.signal.aborted) useSteps.setState({ working: undefined, problem: messageOf(error) });
    return false;
  }
}

export function setSteps(steps: Steps): Promise<boolean> {
  return change(steps, { past: [...useSteps.getState().past, currentSteps()], future: [] });
}

export function addSteps(...added: Steps): Promise<boolean> {
  return setSteps([...currentSteps(), ...added]);
}

/** Once what came before them has changed, kept results are only values: running again would give others. */
function asValues(steps: Steps): Steps {
  return steps.map((step) => (step.kind === 'columns' && step.call ? { ...step, call: undefined } : step));
}

export function removeStep(place: number): Promise<boolean> {
  const steps = currentSteps();
  return setSteps([...steps.slice(0, place), ...asValues(steps.slice(place + 1))]);
}

export function undoStep(): void {
  const { past, future } = useSteps.getState();
  const steps = past.at(-1);
  if (steps) void change(steps, { past: past.slice(0, -1), future: [currentSteps(), ...future] });
}

export function redoStep(): void {
  const { past, future } = useSteps.getState();
  if (future.length > 0) void change(future[0], { past: [...past, currentSteps()], future: future.slice(1) });
}

/** The direction belongs to the graph as it was opened, so the steps are applied again. */
export function setDirected(directed: boolean): Promise<boolean> {
  const { past, future } = useSteps.getState();
  return change(asValues(currentSteps()), { past: past.map(asValues), future: future.map(asValues) }, directed);
}
