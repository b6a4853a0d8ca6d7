// Puts a lesson's setting on the workbench, through the same stores as the user's own controls.

import { allOptimisations } from '../../../engine/messaging/optimisations.ts';
import { defaultStrategy } from '../../../engine/partitioning/defaults.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import type { FileSource } from '../../../workers/browser/load.ts';
import { setColouring } from '../../state/document/appearance.ts';
import { openDataset, useDatasets } from '../../state/document/datasets.ts';
import { loadProgram } from '../../state/document/drafts.ts';
import { openOrReport, showProblem, useGraph } from '../../state/document/graph.ts';
import {
  type PartitioningSettings,
  setPartitioningSettings,
  showPartitions,
  usePartitioning,
} from '../../state/document/partitioning.ts';
import { scriptFilename } from '../../state/document/script.ts';
import type { Changes } from '../../state/lessons/lesson-file.ts';
import { byPhase, type Cursor, sameCursor } from '../../state/run/cursor.ts';
import { advance, seek } from '../../state/run/playback.ts';
import type { Recording } from '../../state/run/recording.ts';
import { askWhy } from '../../state/run/why.ts';
import { showTool } from '../../state/view/debugger-tool.ts';
import { clearSelection, selectEdge, selectVertex } from '../../state/view/selection.ts';
import { showView } from '../../state/view/views.ts';

function csvFile(name: string, lines: readonly string[]): FileSource {
  return { name, blob: new Blob([lines.join('\n')]) };
}

export async function setUpGraph({
  dataset,
  edges = [],
  vertices,
  directed = true,
}: Changes['graph'] = {}): Promise<void> {
  const { datasets } = useDatasets.getState();
  const bundled = datasets.find(({ name }) => name === dataset);
  if (dataset && !bundled)
    throw new Error(`There is no dataset "${dataset}". There are: ${datasets.map(({ name }) => name).join(', ')}.`);
  const files = { edges: csvFile('edges.csv', edges), vertices: vertices && csvFile('vertices.csv', vertices) };
  if (bundled) await openDataset(bundled);
  else await openOrReport({ kind: 'file', ...files, options: { directed } }, { title: "The lesson's graph" });
  const { problem } = useGraph.getState();
  showProblem(undefined);
  if (problem !== undefined) throw new Error(problem);
}

export function setUpProgram({ algorithm = '', script, params }: Changes['program'] = { params: {} }): void {
  if (script) loadProgram({ kind: 'script', source: `${script.join('\n')}\n`, filename: scriptFilename, params });
  else loadProgram({ kind: 'algorithm', name: algorithm, params });
}

export function partitioningKey({
  strategy,
  partitions,
  optimisations,
  checkpointInterval,
  kills,
}: PartitioningSettings): string {
  return JSON.stringify([strategy, partitions, optimisations, checkpointInterval, kills]);
}

/** After the graph and the program, since a change of either clears the kills. */
export function setUpPartitioning({
  strategy = defaultStrategy,
  off = [],
  kill,
  ...counts
}: Changes['machine'] = {}): void {
  const optimisations = { ...allOptimisations, ...Object.fromEntries(off.map((name) => [name, false])) };
  const { partitions, checkpointInterval } = counts;
  const machine = { strategy, partitions, optimisations, checkpointInterval, kills: kill && [kill] };
  if (partitioningKey(machine) !== partitioningKey(usePartitioning.getState())) setPartitioningSettings(machine);
}

/** Once the run is there. A reveal arrives from the phase before, so that it is seen to happen. */
export function pointAt(setting: Changes, recording: Recording, cursor: Cursor, isAnimated: boolean): void {
  const { ids } = recording.scene.graph;
  const [vertex, srcId, dstId] = [setting.vertex, ...(setting.edge ?? [])].map((id) => {
    if (id !== undefined && positionOf(ids, id) < 0) throw new Error(`The graph has no vertex ${id}.`);
    return id === undefined ? undefined : ids[positionOf(ids, id)];
  });
  showView(setting.view ?? 'graph');
  setColouring(setting.colour ? { kind: setting.colour } : {});
  showPartitions(setting.byPartition === true);
  showTool(undefined);
  clearSelection();
  if (srcId !== undefined && dstId !== undefined) selectEdge({ srcId, dstId });
  if (vertex !== undefined) selectVertex(vertex);
  if (vertex !== undefined && setting.why) askWhy({ vertex, step: cursor.step });
  const from = isAnimated ? byPhase(recording.steps, cursor, -1) : cursor;
  seek(from);
  if (!sameCursor(from, cursor)) advance();
}
