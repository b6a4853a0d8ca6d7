// Runs the measures that were asked for, one after another. They have workers of their own and record no steps.
import type { GraphData } from '../../../engine/graph-data.ts';
import { namesColumn } from '../../../tables/column-uses.ts';
import { sameEdges } from '../../../tables/columns.ts';
import { type ColumnsTransform, keepsRows, type Transform } from '../../../tables/transform.ts';
import { createBrowserCluster } from '../../../workers/browser/cluster.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import type { Cluster } from '../../../workers/cluster.ts';
import type { Program } from '../../../workers/job.ts';
import { withNeededColumns } from '../../../workers/needed-columns.ts';
import { messageOf } from '../../kit/text.ts';
import { builtIns } from '../document/built-ins.ts';
import { type OpenGraph, useGraph } from '../document/graph.ts';
import { currentTransforms, editTransforms, keptResults, pipelineOf, replaced } from '../document/transforms.ts';
import { besideOthers } from './column-names.ts';
import { type Measure, measuresFor } from './measures.ts';
import { showMeasure } from './vertex-columns.ts';
import { useMeasuring } from './waiting-measures.ts';

/** Whether no step has changed the vertices or edges since the column was measured. */
export function isCurrent(step: ColumnsTransform, transforms: readonly Transform[]): boolean {
  return step.call !== undefined && transforms.slice(transforms.indexOf(step)).every(keepsRows);
}

export function keptAs({ column }: Measure, transforms: readonly Transform[]): ColumnsTransform | undefined {
  return keptResults(transforms).find((step) => step.measure?.name === column && isCurrent(step, transforms));
}

function report({ title }: Measure, problem: string): void {
  useMeasuring.setState(({ problems }) => ({ problems: [...problems, `${title}: ${problem}`] }));
}

async function measured(
  cluster: Cluster,
  graph: GraphData,
  measure: Measure,
  signal: AbortSignal,
): Promise<ColumnsTransform> {
  const { call, column } = measure;
  const { title = call.name, output } = builtIns.find(({ name }) => name === call.name) ?? {};
  const program: Program = { kind: 'algorithm', ...call };
  const result = await cluster.run(
    {
      graph: withNeededColumns(program, { ...graph, vertexFields: [] }),
      program,
    },
    { onWarning: (warning) => report(measure, warning) },
  );
  const [{ name, values }] = await tableJob(signal, 'resultFields', graph.ids, result);
  const hasGroups = output?.kind === 'category';
  const figures = result.figures?.filter(({ value }) => Number.isFinite(value)) ?? [];
  return {
    kind: 'columns',
    from: 'result',
    title,
    ids: graph.ids,
    fields: [{ name: column, values: hasGroups ? await tableJob(signal, 'numberedGroups', values) : values }],
    call: { ...call, outputs: [name] },
    measure: { name: column, hasGroups, figures },
  };
}

/** It takes the place and the name of the same measure of an older graph, unless a later step depends on that. */
async function keep(step: ColumnsTransform, { isUpdate }: Measure, signal: AbortSignal): Promise<void> {
  let { fields } = step;
  const isKept = await editTransforms((now) => {
    const { graph } = useGraph.getState();
    if (signal.aborted || !graph) return undefined;
    const older = keptResults(now).findLast(({ measure }) => measure?.name === step.measure?.name);
    const [place, name] = [older ? now.indexOf(older) : -1, older?.fields[0].name];
    const isReplaced = name !== undefined && !now.slice(place + 1).some((later) => namesColumn(later, name));
    if (isUpdate && !isReplaced) return undefined;
    fields = isReplaced ? [{ ...fields[0], name }] : besideOthers(fields, graph.data);
    return [...(isReplaced ? replaced(now, place) : now), { ...step, fields }];
  }, isUpdate);
  if (isKept && !isUpdate) showMeasure(fields[0].name);
}

/** Resolves to false if it was stopped. After a filter it is still waiting, and so starts again. */
async function attempt(cluster: Cluster, measure: Measure): Promise<boolean> {
  const { graph } = useGraph.getState();
  if (!graph) return true;
  const working = new AbortController();
  const { signal } = working;
  signal.addEventListener('abort', () => cluster.cancel());
  const stops = [
    useGraph.subscribe((now) => (now.graph && sameEdges(now.graph.data, graph.data)) || working.abort()),
    useMeasuring.subscribe(({ waiting }) => waiting.includes(measure) || working.abort()),
  ];
  try {
    await keep(await measured(cluster, graph.data, measure, signal), measure, signal);
  } catch (error) {
    if (!signal.aborted) report(measure, messageOf(error));
  }
  for (const stop of stops) stop();
  return !signal.aborted;
}

let isWorking = false;

async function work(): Promise<void> {
  isWorking = true;
  const cluster = createBrowserCluster();
  for (let [next] = useMeasuring.getState().waiting; next; [next] = useMeasuring.getState().waiting) {
    if (await attempt(cluster, next))
      useMeasuring.setState(({ waiting }) => ({ waiting: waiting.filter((other) => other !== next) }));
  }
  cluster.dispose();
  isWorking = false;
}

function enqueue(measure: Measure): void {
  const { waiting } = useMeasuring.getState();
  if (waiting.some(({ column }) => column === measure.column)) return;
  useMeasuring.setState({ waiting: [...waiting, measure], ...(waiting.length === 0 && { problems: [] }) });
  if (!isWorking) void work();
}

/** A measure that is kept already, and still holds, is only shown. */
export function askFor(measure: Measure): void {
  const kept = keptAs(measure, currentTransforms());
  if (kept) showMeasure(kept.fields[0].name);
  else enqueue(measure);
}

/** Each is tried once, so that one that fails or is cancelled does not start again by itself. */
const updated = new WeakSet<ColumnsTransform>();

/** A measure is of the graph that the steps before it make, so it follows them when they change. */
export function updateMeasures(graph: OpenGraph): void {
  const { transforms } = pipelineOf(graph);
  for (const step of keptResults(transforms)) {
    const measure = measuresFor(graph.data).find(({ column }) => column === step.measure?.name);
    if (!measure || step.call || updated.has(step) || !transforms.slice(transforms.indexOf(step)).every(keepsRows))
      continue;
    updated.add(step);
    enqueue({ ...measure, isUpdate: true });
  }
}
