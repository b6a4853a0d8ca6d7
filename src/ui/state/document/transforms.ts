// Transforms are the changes to a graph that need no code, which the screen calls steps.
// The open graph carries its own pipeline, so whatever replaces or restores it does so for both.

import { create } from 'zustand';
import type { ColumnsTransform, Transform } from '../../../tables/transform.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { messageOf } from '../../kit/text.ts';
import { changeGraph, type OpenGraph, type Pipeline, useGraph } from './graph.ts';

type Transforms = readonly Transform[];

interface History {
  readonly past: readonly Transforms[];
  readonly future: readonly Transforms[];
}

interface TransformsState extends History {
  readonly working?: AbortController;
  readonly problem?: string;
}

const noTransforms: Transforms = [];

export const useTransforms = create<TransformsState>(() => ({ past: [], future: [] }));

/** What to save. To restore it, give `opened` to `setGraph` as the data, and then `transforms` to `setTransforms`. */
export function pipelineOf(graph: OpenGraph): Pipeline {
  return graph.pipeline ?? { opened: graph.data, transforms: noTransforms };
}

function currentTransforms(): Transforms {
  return useGraph.getState().graph?.pipeline?.transforms ?? noTransforms;
}

/** The kept result that a vertex column comes from, if any. */
export function resultTransformOf(column: string): ColumnsTransform | undefined {
  return currentTransforms()
    .filter((transform) => transform.kind === 'columns')
    .findLast(({ from, fields }) => from === 'result' && fields.some(({ name }) => name === column));
}

export function forgetTransforms(): void {
  cancelTransforms();
  useTransforms.setState({ past: [], future: [] }, true);
}

export function showTransformProblem(problem: string): void {
  useTransforms.setState({ problem });
}

export function cancelTransforms(): void {
  useTransforms.getState().working?.abort();
  useTransforms.setState({ working: undefined, problem: undefined });
}

export function sameCells(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (!Object.is(a[at], b[at])) return false;
  return true;
}

/** Changes nothing unless every transform applies. Resolves to whether they did. */
async function change(transforms: Transforms, history: History, directed?: boolean): Promise<boolean> {
  const { graph } = useGraph.getState();
  if (!graph) return false;
  cancelTransforms();
  const now = pipelineOf(graph);
  const opened = directed === undefined ? now.opened : { ...now.opened, directed };
  const goesOn = opened === now.opened && now.transforms.every((transform, place) => transform === transforms[place]);
  const [start, done] = goesOn ? [graph.data, now.transforms.length] : [opened, 0];
  const working = new AbortController();
  useTransforms.setState({ working });
  try {
    const made =
      transforms.length > done
        ? await tableJob(working.signal, 'applyTransforms', start, transforms.slice(done), done)
        : start;
    // The same column of ids keeps the layout.
    const isKept = sameCells(graph.data.ids, made.ids);
    const data = isKept && transforms.length > 0 ? { ...made, ids: graph.data.ids } : made;
    changeGraph({ ...graph, data, pipeline: transforms.length > 0 ? { opened, transforms } : undefined });
    useTransforms.setState(history, true);
    return true;
  } catch (error) {
    if (!working.signal.aborted) useTransforms.setState({ working: undefined, problem: messageOf(error) });
    return false;
  }
}

export function setTransforms(transforms: Transforms): Promise<boolean> {
  return change(transforms, { past: [...useTransforms.getState().past, currentTransforms()], future: [] });
}

export function addTransforms(...added: Transforms): Promise<boolean> {
  return setTransforms([...currentTransforms(), ...added]);
}

/** Once what came before them has changed, kept results are only values: running again would give others. */
function asValues(transforms: Transforms): Transforms {
  return transforms.map((transform) =>
    transform.kind === 'columns' && transform.call ? { ...transform, call: undefined } : transform,
  );
}

export function removeTransform(place: number): Promise<boolean> {
  const transforms = currentTransforms();
  return setTransforms([...transforms.slice(0, place), ...asValues(transforms.slice(place + 1))]);
}

export function undoTransform(): void {
  const { past, future } = useTransforms.getState();
  const transforms = past.at(-1);
  if (transforms) void change(transforms, { past: past.slice(0, -1), future: [currentTransforms(), ...future] });
}

export function redoTransform(): void {
  const { past, future } = useTransforms.getState();
  if (future.length > 0) void change(future[0], { past: [...past, currentTransforms()], future: future.slice(1) });
}

/** The direction belongs to the graph as it was opened, so the transforms are applied again. */
export function setDirected(directed: boolean): Promise<boolean> {
  const { past, future } = useTransforms.getState();
  return change(asValues(currentTransforms()), { past: past.map(asValues), future: future.map(asValues) }, directed);
}
