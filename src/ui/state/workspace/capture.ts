// From the stores to the stored shape. It copies no column, so it is cheap on a graph of any size.

import type { Workspace } from '../../../formats/workspace/contents.ts';
import type { Settings } from '../../../formats/workspace/settings.ts';
import { useGraph } from '../document/graph.ts';
import { useHeld } from '../document/held.ts';
import { pipelineOf } from '../document/transforms.ts';
import type { SavedSettings } from '../persisted.ts';
import { workspaceSettings } from '../persisted.ts';

/** The user's work as it stands. `applyWorkspace` brings it back. */
export function captureWorkspace(): Workspace {
  const { graph } = useGraph.getState();
  const { awaiting } = useHeld.getState();
  const { title = 'No graph', dataset, description, credit, notes = [], warnings, report } = graph ?? {};
  const captured = Object.entries(workspaceSettings).map(([key, row]) => [key, row.capture(graph?.data)]);
  const settings: Settings = {
    origin: { title, dataset, description, credit, notes, warnings, report },
    ...(Object.fromEntries(captured) as SavedSettings),
  };
  if (graph) return { data: pipelineOf(graph).opened, steps: pipelineOf(graph).transforms, settings };
  if (!awaiting) return { steps: [], settings };
  const { origin, selection, layout } = awaiting.settings;
  return { steps: awaiting.steps, settings: { ...settings, origin, selection, layout } };
}
