// Transforms are the changes to a graph that need no code, which the screen calls steps.
// The open graph carries its own pipeline, so whatever replaces or restores it does so for both.

import { create } from 'zustand';
import type { Field, GraphData } from '../../../engine/graph-data.ts';
import { sameCells } from '../../../tables/columns.ts';
import { type ColumnsTransform, keepsRows, reshapes, type Transform } from '../../../tables/transform.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { literal } from '../../kit/literal.ts';
import { messageOf } from '../../kit/text.ts';
import { builtIns } from './built-ins.ts';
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

export function currentTransforms(): Transforms {
  return useGraph.getState().graph?.pipeline?.transforms ?? noTransforms;
}

/** The kept results whose columns are there. The graph of groups has none of the columns from before it. */
export function keptResults(transforms: Transforms): ColumnsTransform[] {
  return transforms
    .slice(transforms.findLastIndex(({ kind }) => kind === 'groups') + 1)
    .filter((transform) => transform.kind === 'columns')
    .filter(({ from }) => from === 'result');
}

/** The kept result that a vertex column comes from, if any. */
export function resultTransformOf(column: string): ColumnsTransform | undefined {
  return keptResults(currentTransforms()).findLast(({ fields }) => fields.some(({ name }) => name === column));
}

/** Whether the column's numbers name groups, such as communities. */
export function namesGroups(column: string): boolean {
  const kept = resultTransformOf(column);
  return kept?.measure?.hasGroups ?? builtIns.find(({ title }) => title === kept?.title)?.output.kind === 'category';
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

/** Takes the vertex columns of `before` wherever they have the same cells, since what was made of those can then be kept. */
function withSameVertices(made: GraphData, before: GraphData): GraphData {
  const kept = (field: Field): Field =>
    before.vertexFields.find(({ name, values }) => name === field.name && sameCells(values, field.values)) ?? field;
  return {
    ...made,
    ids: sameCells(made.ids, before.ids) ? before.ids : made.ids,
    vertexFields: made.vertexFields.map(kept),
  };
}

function changingRows(transforms: Transforms): Transforms {
  return transforms.filter((transform) => !keepsRows(transform));
}

/** Changes nothing unless every transform applies. Resolves to whether they did. */
async function change(transforms: Transforms, history: History, directed?: boolean): Promise<boolean> {
  const { graph } = useGraph.getState();
  if (!graph) return false;
  const now = pipelineOf(graph);
  const opened = directed === undefined ? now.opened : { ...now.opened, directed };
  const goesOn = opened === now.opened && now.transforms.every((transform, place) => transform === transforms[place]);
  const [start, done] = goesOn ? [graph.data, now.transforms.length] : [opened, 0];
  const working = new AbortController();
  useTransforms.setState({ working, problem: undefined });
  try {
    const added = transforms.slice(done);
    // Copying a million edges' text to the worker and back takes a second, so it is done only for a step that needs them.
    const given = added.every(keepsRows) ? { ...start, edgeFields: [] } : start;
    const made = added.length > 0 ? await tableJob(working.signal, 'applyTransforms', given, added, done) : start;
    const hasSameEdges = opened === now.opened && sameCells(changingRows(transforms), changingRows(now.transforms));
    const { src, dst, edgeFields } = hasSameEdges ? graph.data : given === start ? made : start;
    // Without transforms, the graph's ids must be those that it was opened with, which is how it is recognised.
    const data = transforms.length > 0 ? { ...withSameVertices(made, graph.data), src, dst, edgeFields } : opened;
    changeGraph({ ...graph, data, pipeline: transforms.length > 0 ? { opened, transforms } : undefined });
    useTransforms.setState(history, true);
    return true;
  } catch (error) {
    if (!working.signal.aborted) useTransforms.setState({ working: undefined, problem: messageOf(error) });
    return false;
  }
}

let lastTurn: Promise<unknown> = Promise.resolve();

/** A measure may end while a filter is being applied, so each change waits for the one before and starts from its result. */
function inTurn(work: () => Promise<boolean> | boolean): Promise<boolean> {
  const { openings } = useGraph.getState();
  const turn = lastTurn.then(() => openings === useGraph.getState().openings && work());
  lastTurn = turn;
  return turn;
}

/** `edit` gives nothing to leave the transforms alone. With `isContinued`, one Undo takes back this and the change before. */
export function editTransforms(
  edit: (now: Transforms) => Transforms | undefined,
  isContinued = false,
): Promise<boolean> {
  return inTurn(() => {
    const [now, { past }] = [currentTransforms(), useTransforms.getState()];
    const transforms = edit(now);
    return transforms !== undefined && change(transforms, { past: isContinued ? past : [...past, now], future: [] });
  });
}

export function setTransforms(transforms: Transforms): Promise<boolean> {
  return editTransforms(() => transforms);
}

export function addTransforms(...added: Transforms): Promise<boolean> {
  return editTransforms((now) => [...now, ...added]);
}

/** Once what came before them has changed, kept results are only values: running again would give others. */
function asValues(transforms: Transforms): Transforms {
  return transforms.map((transform) =>
    transform.kind === 'columns' && transform.call ? { ...transform, call: undefined } : transform,
  );
}

/** With nothing to put in its place, the transform is removed. */
export function replaced(transforms: Transforms, place: number, ...others: Transforms): Transforms {
  const later = transforms.slice(place + 1);
  const isSameGraph = [transforms[place], ...others].every(keepsRows);
  return [...transforms.slice(0, place), ...others, ...(isSameGraph ? later : asValues(later))];
}

export function removeTransform(transform: Transform): Promise<boolean> {
  return editTransforms((now) => (now.includes(transform) ? replaced(now, now.indexOf(transform)) : undefined));
}

export function undoTransform(): Promise<boolean> {
  return inTurn(() => {
    const { past, future } = useTransforms.getState();
    const transforms = past.at(-1);
    return (
      transforms !== undefined &&
      change(transforms, { past: past.slice(0, -1), future: [currentTransforms(), ...future] })
    );
  });
}

export function redoTransform(): Promise<boolean> {
  return inTurn(() => {
    const { past, future } = useTransforms.getState();
    return future.length > 0 && change(future[0], { past: [...past, currentTransforms()], future: future.slice(1) });
  });
}

/** The direction belongs to the graph as it was opened, so the transforms are applied again. */
export function setDirected(directed: boolean): Promise<boolean> {
  return inTurn(() => {
    const { past, future } = useTransforms.getState();
    return change(asValues(currentTransforms()), { past: past.map(asValues), future: future.map(asValues) }, directed);
  });
}

/** It is the same for two graphs if the one can take its positions from the other. */
export function reshapingNow(): string {
  return literal([useGraph.getState().openings, currentTransforms().filter(reshapes)]);
}
