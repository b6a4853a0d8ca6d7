// From the stored shape to the stores.

import type { GraphData } from '../../../engine/graph-data.ts';
import { allOptimisations } from '../../../engine/messaging/optimisations.ts';
import { findId } from '../../../engine/vertex-ids.ts';
import type { Workspace } from '../../../formats/workspace/contents.ts';
import type { SavedPoints, Settings } from '../../../formats/workspace/settings.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import type { Point } from '../../../workers/layout/force-layout.ts';
import { views } from '../../app/views.ts';
import { useColumnLooks } from '../../render/picture/column-marks.ts';
import { setBreakpoints } from '../document/breakpoints.ts';
import { builtIns } from '../document/built-ins.ts';
import { setColouring } from '../document/colouring.ts';
import { useDatasets } from '../document/datasets.ts';
import { useDrafts } from '../document/drafts.ts';
import { useDragged } from '../document/dragged.ts';
import { cancelLoading, type OpenGraph, setGraph, useGraph } from '../document/graph.ts';
import { useLarge } from '../document/large-graph.ts';
import { type Strategy, usePartitioning } from '../document/partitioning.ts';
import { setProgram } from '../document/program.ts';
import { scriptFilename } from '../document/script.ts';
import { setWatches } from '../document/watches.ts';
import { end } from '../run/cursor.ts';
import { seek, setSpeed, speeds } from '../run/playback.ts';
import { discardRun } from '../run/run.ts';
import { showScene } from '../run/scene.ts';
import { showTool, type Tool, toolTitles } from '../view/debugger-tool.ts';
import { usePanes } from '../view/panes.ts';
import { forgetSelection, selectEdge, selectVertex } from '../view/selection.ts';
import { type TableSettings, useTables } from '../view/tables.ts';
import { useView } from '../view/views.ts';
import { useWorkspace } from './saving.ts';

function applyProgram({ program, drafts }: Settings, data: GraphData | undefined): void {
  useDrafts.setState(drafts, true);
  if (program.kind === 'algorithm') setProgram(program, data);
  else setProgram({ ...program, filename: scriptFilename, parametersOf: program.copyOf }, data);
}

function applyPartitioning({ strategy, without, ...rest }: Settings['partitioning']): void {
  const optimisations = { ...allOptimisations };
  for (const name of Object.keys(optimisations) as (keyof typeof optimisations)[])
    optimisations[name] = !without.includes(name);
  // A run refuses a name that is no strategy, and says which there are.
  const chosen = strategy === 'own' ? { source: rest.ownSource ?? '' } : (strategy as Strategy);
  usePartitioning.setState({ ...rest, strategy: chosen, optimisations }, true);
}

function applyView({ name, tool, ...options }: Settings['view']): void {
  useView.setState({ ...options, view: views.find((view) => view.name === name)?.name ?? 'graph' });
  showTool(tool !== undefined && Object.hasOwn(toolTitles, tool) ? (tool as Tool) : undefined);
}

function applyTables({ shown, vertices, edges, triplets }: Settings['tables']): void {
  const keyed = ({ filters, ...table }: typeof vertices): TableSettings => ({
    ...table,
    filters: filters.map((filter, key) => ({ ...filter, key })),
  });
  useTables.setState({ shown, vertices: keyed(vertices), edges: keyed(edges), triplets: keyed(triplets) });
}

function applySelection(selection: readonly string[], { ids }: GraphData): void {
  const [first, second] = selection.map((id) => ids[findId(ids, id)]);
  if (first === undefined) return;
  if (second === undefined) selectVertex(first);
  else selectEdge({ srcId: first, dstId: second });
}

/** The points are left as an earlier layout of the same vertices, whose places the next one keeps. */
function applyPoints(saved: SavedPoints, data: GraphData): void {
  const points = new Map<number, Point>(saved.map(([id, x, y]) => [findId(data.ids, id), { x, y }]));
  points.delete(-1);
  if (points.size === 0) return;
  const layout = { points, edgeCount: 0, given: false, drawnIn: false };
  showScene({ graph: { ...data }, layout, drawn: [], whole: false });
}

/** For the graph that is open. The order matters, since a new program resets the colouring. */
export function applySettings(settings: Settings): void {
  const data = useGraph.getState().graph?.data;
  const { position, speed, layout } = settings;
  // With a recording left, the new run would start by rewinding.
  discardRun(false);
  applyProgram(settings, data);
  setBreakpoints(settings.breakpoints);
  setWatches(settings.watches);
  setColouring(settings.colouring);
  applyPartitioning(settings.partitioning);
  useColumnLooks.setState(settings.columnLooks, true);
  useLarge.setState(settings.large, true);
  applyView(settings.view);
  applyTables(settings.tables);
  forgetSelection();
  if (data) applySelection(settings.selection, data);
  seek(position === 'end' ? end : position);
  setSpeed(speeds.includes(speed) ? speed : 1);
  if (data) applyPoints(layout.points, data);
  useDragged.setState({ points: new Map(layout.dragged.map(([id, x, y]) => [id, { x, y }])) });
  usePanes.setState(Object.fromEntries(layout.panes), true);
  useWorkspace.setState({ held: settings.held });
}

async function graphOf({ data, steps, settings }: Workspace, signal: AbortSignal): Promise<OpenGraph | undefined> {
  if (!data) return undefined;
  const dataset = useDatasets.getState().datasets.find(({ name }) => name === settings.origin.dataset)?.name;
  const opened = { ...settings.origin, dataset, data };
  if (steps.length === 0) return opened;
  return {
    ...opened,
    data: await tableJob(signal, 'applyTransforms', data, steps, 0),
    pipeline: { opened: data, steps },
  };
}

/** Does what can take time or fail. The function that it resolves to then changes every store at once. */
export async function prepareWorkspace(workspace: Workspace, signal: AbortSignal): Promise<() => void> {
  const { program } = workspace.settings;
  if (program.kind === 'algorithm' && !builtIns.some(({ name }) => name === program.name))
    throw new Error(`It uses the algorithm ${program.name}, which this version of Superstep does not have.`);
  const graph = await graphOf(workspace, signal);
  signal.throwIfAborted();
  return () => {
    cancelLoading();
    if (graph) setGraph(graph);
    else useGraph.setState({ graph });
    applySettings(workspace.settings);
    useWorkspace.setState({ awaiting: graph ? undefined : workspace });
  };
}

/** Replaces the work on screen with a workspace of the user's own, whose code runs. If it rejects, nothing changed. */
export async function applyWorkspace(workspace: Workspace): Promise<void> {
  (await prepareWorkspace(workspace, new AbortController().signal))();
}
