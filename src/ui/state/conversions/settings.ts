// Between the stores and the stored shape, for the settings of `persisted.ts` where the two differ.

import type { GraphData } from '../../../engine/graph-data.ts';
import { allOptimisations } from '../../../engine/messaging/optimisations.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import type { SavedPoints, Settings } from '../../../formats/workspace/settings.ts';
import type { Point } from '../../../workers/layout/force-layout.ts';
import { useDragged } from '../document/dragged.ts';
import type { Strategy } from '../document/partitioning.ts';
import { usePartitioning } from '../document/partitioning.ts';
import { setProgram, useProgram } from '../document/program.ts';
import { scriptFilename } from '../document/script.ts';
import { usePlayback } from '../run/playback.ts';
import { showScene, useScene } from '../run/scene.ts';
import { arrange, useArrangement } from '../view/arrangement.ts';
import { setCharts } from '../view/charts.ts';
import type { Tool } from '../view/debugger-tool.ts';
import { showTool, toolTitles, useDebugger } from '../view/debugger-tool.ts';
import { usePanes } from '../view/panes.ts';
import { forgetSelection, selectEdge, selectVertex, useSelection } from '../view/selection.ts';
import type { TableSettings } from '../view/tables.ts';
import { useTables } from '../view/tables.ts';
import { useView, viewNames } from '../view/views.ts';

export function captureProgram(): Settings['program'] {
  const { algorithm, params, script } = useProgram.getState();
  return script ? { kind: 'script', ...script, params } : { kind: 'algorithm', name: algorithm.name, params };
}

export function capturePartitioning(): Settings['partitioning'] {
  const { strategy, ownSource, partitions, checkpointInterval, optimisations, shown } = usePartitioning.getState();
  const without = Object.entries(optimisations).flatMap(([name, isOn]) => (isOn ? [] : name));
  const chosen =
    typeof strategy === 'string' ? { strategy, ownSource } : { strategy: 'own', ownSource: strategy.source };
  return { ...chosen, partitions, checkpointInterval, without, shown };
}

export function captureLayout(data: GraphData | undefined): Settings['layout'] {
  const { scene } = useScene.getState();
  // The places of a chosen part are not the core's, which is what a restored graph starts from.
  const laidOut = scene && !scene.part && scene.graph.ids === data?.ids ? [...scene.layout.points] : [];
  return {
    points: laidOut.map(([vertex, { x, y }]) => [String(data?.ids[vertex]), x, y]),
    dragged: [...useDragged.getState().points].map(([id, { x, y }]) => [id, x, y]),
    panes: Object.entries(usePanes.getState()),
  };
}

export function captureView(): Settings['view'] {
  const { view: name, matrixOrder, profileScope, traffic } = useView.getState();
  const { arrangement } = useArrangement.getState();
  return { name, arrangement, tool: useDebugger.getState().tool, matrixOrder, profileScope, traffic };
}

export function captureSelection(): Settings['selection'] {
  const { selected, edge } = useSelection.getState();
  return (edge ? [edge.srcId, edge.dstId] : selected === undefined ? [] : [selected]).map(String);
}

export function capturePosition(): Settings['position'] {
  const { cursor } = usePlayback.getState();
  return Number.isFinite(cursor.step + cursor.phase) ? cursor : 'end';
}

export function restoreProgram(program: Settings['program'], data: GraphData | undefined): void {
  if (program.kind === 'algorithm') setProgram(program, data);
  else setProgram({ ...program, filename: scriptFilename, parametersOf: program.copyOf }, data);
}

export function restorePartitioning({ strategy, without, ...rest }: Settings['partitioning']): void {
  const optimisations = { ...allOptimisations };
  for (const name of Object.keys(optimisations) as (keyof typeof optimisations)[])
    optimisations[name] = !without.includes(name);
  // A run refuses a name that is no strategy, and says which there are.
  const chosen = strategy === 'own' ? { source: rest.ownSource ?? '' } : (strategy as Strategy);
  usePartitioning.setState({ ...rest, strategy: chosen, optimisations }, true);
}

export function restoreView({ name, tool, arrangement = 'debug', ...options }: Settings['view']): void {
  useView.setState({ ...options, view: viewNames.find((known) => known === name) ?? 'graph' });
  arrange(arrangement);
  showTool(tool !== undefined && Object.hasOwn(toolTitles, tool) ? (tool as Tool) : undefined);
}

export function restoreTables({ shown, vertices, edges, triplets }: Settings['tables']): void {
  const keyed = ({ filters, ...table }: typeof vertices): TableSettings => ({
    ...table,
    filters: filters.map((filter, key) => ({ ...filter, key })),
  });
  // In version 1 the summary was among the tables.
  if (shown === 'summary') {
    setCharts({ shown });
    arrange('explore');
  }
  useTables.setState({
    shown: shown === 'summary' ? 'vertices' : shown,
    vertices: keyed(vertices),
    edges: keyed(edges),
    triplets: keyed(triplets),
  });
}

export function restoreSelection(selection: readonly string[], data: GraphData | undefined): void {
  forgetSelection();
  const ids = data?.ids ?? [];
  const [first, second] = selection.map((id) => ids[positionOf(ids, id)]);
  if (first === undefined) return;
  if (second === undefined) selectVertex(first);
  else selectEdge({ srcId: first, dstId: second });
}

/** The points are left as an earlier layout of the same vertices, whose places the next one keeps. */
function restorePoints(saved: SavedPoints, data: GraphData): void {
  const points = new Map<number, Point>(saved.map(([id, x, y]) => [positionOf(data.ids, id), { x, y }]));
  points.delete(-1);
  if (points.size === 0) return;
  const layout = { points, edgeCount: 0, given: false, drawnIn: false };
  showScene({ graph: { ...data }, layout, drawn: [], whole: false });
}

export function restoreLayout({ points, dragged, panes }: Settings['layout'], data: GraphData | undefined): void {
  if (data) restorePoints(points, data);
  useDragged.setState({ points: new Map(dragged.map(([id, x, y]) => [id, { x, y }])) });
  usePanes.setState(Object.fromEntries(panes), true);
}
