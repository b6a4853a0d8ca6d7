// From the stores to the stored shape. It copies no column, so it is cheap on a graph of any size.

import type { GraphData } from '../../../engine/graph-data.ts';
import type { Workspace } from '../../../formats/workspace/contents.ts';
import type { Settings } from '../../../formats/workspace/settings.ts';
import { useColumnLooks } from '../../render/picture/column-marks.ts';
import { useBreakpoints } from '../document/breakpoints.ts';
import { useColouring } from '../document/colouring.ts';
import { useDrafts } from '../document/drafts.ts';
import { useDragged } from '../document/dragged.ts';
import { useGraph } from '../document/graph.ts';
import { useLarge } from '../document/large-graph.ts';
import { usePartitioning } from '../document/partitioning.ts';
import { useProgram } from '../document/program.ts';
import { pipelineOf } from '../document/transforms.ts';
import { useWatches } from '../document/watches.ts';
import { usePlayback } from '../run/playback.ts';
import { useScene } from '../run/scene.ts';
import { useDebugger } from '../view/debugger-tool.ts';
import { usePanes } from '../view/panes.ts';
import { useSelection } from '../view/selection.ts';
import { useTables } from '../view/tables.ts';
import { useView } from '../view/views.ts';
import { useWorkspace } from './saving.ts';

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
