// From the stored shape to the stores.

import type { Workspace } from '../../../formats/workspace/contents.ts';
import type { Settings } from '../../../formats/workspace/settings.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { builtIns } from '../document/built-ins.ts';
import { useDatasets } from '../document/datasets.ts';
import { cancelLoading, changeGraph, type OpenGraph, setGraph, useGraph } from '../document/graph.ts';
import { awaitGraphOf } from '../document/held.ts';
import type { SavedSetting, SavedSettings } from '../persisted.ts';
import { workspaceSettings } from '../persisted.ts';
import { discardRun } from '../run/run.ts';

/** For the graph that is open. */
export function applySettings(settings: Settings): void {
  const data = useGraph.getState().graph?.data;
  // With a recording left, the new run would start by rewinding.
  discardRun(false);
  for (const [key, row] of Object.entries<SavedSetting<unknown>>(workspaceSettings))
    row.restore(settings[key as keyof SavedSettings], data);
}

async function graphOf({ data, steps, settings }: Workspace, signal: AbortSignal): Promise<OpenGraph | undefined> {
  if (!data) return undefined;
  const dataset = useDatasets.getState().datasets.find(({ name }) => name === settings.origin.dataset)?.name;
  const opened = { ...settings.origin, dataset, data };
  if (steps.length === 0) return opened;
  return {
    ...opened,
    data: await tableJob(signal, 'applyTransforms', data, steps, 0),
    pipeline: { opened: data, transforms: steps },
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
    else changeGraph(undefined);
    applySettings(workspace.settings);
    awaitGraphOf(graph ? undefined : workspace);
  };
}

/** Replaces the work on screen with a workspace of the user's own, whose code runs. If it rejects, nothing changed. */
export async function applyWorkspace(workspace: Workspace): Promise<void> {
  (await prepareWorkspace(workspace, new AbortController().signal))();
}
