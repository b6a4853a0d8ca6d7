// From the stores to the stored shape. It copies no column, so it is cheap on a graph of any size.

import type { GraphData } from '../../engine/graph-data.ts';
import type { Workspace } from '../../formats/workspace/contents.ts';
import type { Settings } from '../../formats/workspace/settings.ts';
import { usePanes } from '../app/pane-store.ts';
import { useColumnLooks } from '../canvas/column-looks.ts';
import { useBreakpoints } from '../debugger/breakpoints/breakpoint-store.ts';
import { useDebugger } from '../debugger/debugger-store.ts';
import { useGraph } from '../graph/graph-store.ts';
import { useLarge } from '../large/large-store.ts';
import { usePartitioning } from '../partitioning/partitioning-store.ts';
import { usePlayback } from '../playback/playback-store.ts';
import { useDrafts } from '../program/draft-store.ts';
import { useProgram } from '../program/program-store.ts';
import { useColouring } from '../run/colouring-store.ts';
import { useDragged } from '../scene/dragged-store.ts';
import { useScene } from '../scene/scene-store.ts';
import { useSelection } from '../selection/selection-store.ts';
import { useWatches } from '../selection/watch-store.ts';
import { pipelineOf } from '../steps/steps-store.ts';
import { useTables } from '../tables/table-store.ts';
import { useView } from '../views/view-store.ts';
import { useWorkspace } from './workspace-store.ts';

function captureProgram(): Settings['program'] {
  const { algorithm, params, script } = useProgram.getState();
  return script ? { kind: 'script', ...script, params } : { kind: 'algorithm', name: algorithm.name, params };
}

function capturePartitioning(): Settings['partitioning'] {
  const { strategy, ownSource, partitions, checkpointInterval, optimisations, shown } = usePartitioning.getState();
  const without = Object.entries(optimisations).flatMap(([name, isOn]) => (isOn ? [] : name));
  const chosen =
    typeof strategy === 'string' ? { strategy, ownSource } : { strategy: 'own', ownSource: strategy.source };
  return { ...chosen, partitions, checkpointInterval, without, shown };
}

function captureLayout(data: GraphData | undefined): Settings['layout'] {
  const { scene } = useScene.getState();
  // The places of a chosen part are not the core's, which is what a restored graph starts from.
  const laidOut = scene && !scene.part && scene.graph.ids === data?.ids ? [...scene.layout.points] : [];
  return {
    points: laidOut.map(([vertex, { x, y }]) => [String(data?.ids[vertex]), x, y]),
    dragged: [...useDragged.getState().points].map(([id, { x, y }]) => [id, x, y]),
    panes: Object.entries(usePanes.getState()),
  };
}

/** The user's work as it stands. `applyWorkspace` brings it back. */
export function captureWorkspace(): Workspace {
  const { graph } = useGraph.getState();
  const { held, awaiting } = useWorkspace.getState();
  const { selected, edge } = useSelection.getState();
  const { cursor, speed } = usePlayback.getState();
  const { view: name, matrixOrder, profileScope, traffic } = useView.getState();
  const { title = 'No graph', dataset, description, credit, notes = [], report } = graph ?? {};
  const settings: Settings = {
    origin: { title, dataset, description, credit, notes, report },
    program: captureProgram(),
    drafts: useDrafts.getState(),
    breakpoints: useBreakpoints.getState().breakpoints,
    watches: useWatches.getState().watches,
    colouring: useColouring.getState(),
    columnLooks: useColumnLooks.getState(),
    tables: useTables.getState(),
    large: useLarge.getState(),
    partitioning: capturePartitioning(),
    view: { name, tool: useDebugger.getState().tool, matrixOrder, profileScope, traffic },
    selection: (edge ? [edge.srcId, edge.dstId] : selected === undefined ? [] : [selected]).map(String),
    position: Number.isFinite(cursor.step + cursor.phase) ? cursor : 'end',
    speed,
    layout: captureLayout(graph?.data),
    held,
  };
  if (graph) return { data: pipelineOf(graph).opened, steps: pipelineOf(graph).steps, settings };
  if (!awaiting) return { steps: [], settings };
  const { origin, selection, layout } = awaiting.settings;
  return { steps: awaiting.steps, settings: { ...settings, origin, selection, layout } };
}
