// Every way into a workspace. None of them overwrites the one that was open.

import type { Workspace } from '../../../formats/workspace/contents.ts';
import { holdCode } from '../../../formats/workspace/held-code.ts';
import type { WorkspaceRecord } from '../../../formats/workspace/record.ts';
import { workspaceJob } from '../../../workers/browser/workspace.ts';
import { messageOf } from '../../kit/text.ts';
import { setBreakpoints } from '../document/breakpoints.ts';
import { openDataset, useDatasets } from '../document/datasets.ts';
import { useDrafts } from '../document/drafts.ts';
import { cancelLoading, showLoading, showProblem, useGraph } from '../document/graph.ts';
import { useHeld } from '../document/held.ts';
import { resetPartitioning } from '../document/partitioning.ts';
import { setProgram } from '../document/program.ts';
import { webStorage } from '../persisted.ts';
import { useWholeRun } from '../run/run.ts';
import { prepareWorkspace } from './apply.ts';
import { currentSlot, pauseAutosave, saveNow, switchSlot } from './autosave.ts';
import { captureWorkspace } from './capture.ts';
import { getRecord } from './database.ts';
import { loadParts } from './parts.ts';
import { showDialog, showNotice, useSaving } from './saving.ts';
import { lock, newSlot, type Slot } from './slot.ts';

/** `yielded`: the user cancelled, or opened something else meanwhile. */
type Outcome = 'opened' | 'failed' | 'yielded';

/** How long a reloaded page waits for its former self to let go of the workspace. */
const handOverMilliseconds = 500;

async function open(title: string, read: (signal: AbortSignal) => Promise<Workspace>, slot: Slot): Promise<Outcome> {
  cancelLoading();
  showProblem(undefined);
  const [loading, working] = [{ title }, new AbortController()];
  showLoading(loading);
  const unsubscribe = useGraph.subscribe((state) => state.loading !== loading && working.abort());
  try {
    const apply = await prepareWorkspace(await read(working.signal), working.signal);
    unsubscribe();
    showNotice(undefined);
    switchSlot(slot, apply);
    return 'opened';
  } catch (error) {
    unsubscribe();
    if (slot !== currentSlot()) slot.release?.();
    if (working.signal.aborted) return 'yielded';
    showLoading(undefined);
    showProblem(`Could not open ${title}. ${messageOf(error)}`);
    return 'failed';
  }
}

async function openForeign(title: string, read: (signal: AbortSignal) => Promise<Workspace>): Promise<Outcome> {
  const withOwnDrafts = async (signal: AbortSignal): Promise<Workspace> => {
    const workspace = await read(signal);
    return { ...workspace, settings: { ...workspace.settings, drafts: useDrafts.getState() } };
  };
  const outcome = await open(title, withOwnDrafts, newSlot(false));
  if (outcome === 'opened' && useHeld.getState().held.length > 0) showDialog('code');
  return outcome;
}

export async function openWorkspaceFile(file: File): Promise<void> {
  await openForeign(file.name, (signal) => workspaceJob('readWorkspaceFile', file, signal));
}

/** The link leaves the address once it is saved, so that a reload brings back the work done since. */
export async function openLink(fragment: string): Promise<Outcome> {
  const outcome = await openForeign('the link', (signal) => workspaceJob('readLink', fragment, signal));
  if (outcome === 'opened') await saveNow();
  const isNeeded = outcome === 'opened' && useSaving.getState().status === 'Not saved';
  if (!isNeeded && location.hash === fragment) history.replaceState(null, '', location.pathname + location.search);
  return outcome;
}

/** Returns the function that takes the mark away. */
function markOpening(id: string): () => void {
  const mark = webStorage.openingMark(id);
  mark.write(new Date().toISOString());
  const clear = (): void => mark.write(undefined);
  window.addEventListener('pagehide', clear, { once: true });
  return clear;
}

function afterTheRun(action: () => void): void {
  const unsubscribe = useWholeRun.subscribe(({ status }) => {
    if (status === 'idle' || status === 'running') return;
    unsubscribe();
    action();
  });
}

/** Gives a workspace that came back without its graph the next graph of the same name. */
function awaitGraph(slot: Slot): void {
  const { title } = captureWorkspace().settings.origin;
  showNotice({ text: `The graph was not kept. Open ${title} again, and the rest of your work will be applied to it.` });
  let waiting = captureWorkspace();
  const unsubscribe = useGraph.subscribe(({ graph, loading }) => {
    if (loading && !graph) waiting = captureWorkspace();
    if (!graph) return;
    unsubscribe();
    showNotice(undefined);
    if (graph.title !== title) return;
    // The bare graph is not to be saved as a workspace of its own.
    const resumeSaving = pauseAutosave();
    const workspace = { ...waiting, data: graph.data };
    queueMicrotask(async () => {
      if (currentSlot() === slot) await open(title, async () => workspace, slot);
      resumeSaving();
    });
  });
}

async function reopen(record: WorkspaceRecord, release: Slot['release'], withCode = true): Promise<Outcome> {
  // Where another tab has it, this one works on a copy, which is stored once it differs.
  const slot: Slot = release ? { id: record.id, disposable: record.disposable, release } : newSlot(withCode);
  const clearMark = markOpening(record.id);
  const read = async (signal: AbortSignal): Promise<Workspace> => {
    const { data, steps = [] } = await loadParts(record.parts, signal);
    slot.hasGraph = release && data !== undefined;
    const { settings } = record;
    // Recording a large graph's steps is as likely as its code to have used up the memory.
    const careful = (): Workspace['settings'] => holdCode({ ...settings, large: { drawn: 'core', expanded: [] } });
    return { data, steps, settings: withCode ? settings : careful() };
  };
  const outcome = await open(record.title, read, slot);
  if (outcome === 'opened' && useGraph.getState().graph) afterTheRun(clearMark);
  else clearMark();
  if (outcome === 'opened' && !useGraph.getState().graph) awaitGraph(slot);
  return outcome;
}

function reportUnread(error: unknown): undefined {
  showProblem(`Could not open the saved workspace. ${messageOf(error)}`);
}

export async function openSaved(id: string, withCode = true): Promise<void> {
  const record = await getRecord(id).catch(reportUnread);
  if (record) await reopen(record, await lock(id), withCode);
}

/** At the start. Resolves to whether the first graph is taken care of. */
export async function resume(id: string, isThisTabs: boolean, servedName?: string): Promise<boolean> {
  const record = await getRecord(id).catch(reportUnread);
  if (!record) return false;
  const isOfServedFile = record.served === useDatasets.getState().served && (isThisTabs || record.title === servedName);
  if (servedName !== undefined && !isOfServedFile) return false;
  const release = await lock(id, isThisTabs ? handOverMilliseconds : 0);
  const { graph, loading } = useGraph.getState();
  const hasCrashed = webStorage.openingMark(id).read() !== undefined && (release !== undefined || !navigator.locks);
  if (!graph && !loading && !hasCrashed) return (await reopen(record, release)) !== 'failed' && hasWork();
  release?.();
  if (hasCrashed) {
    showNotice({
      text: `Superstep stopped while it was opening or running ${record.title}, so that workspace was not opened again. It is still under Workspaces.`,
      action: { title: 'Open it without its code', run: () => void openSaved(id, false) },
    });
  }
  return false;
}

function hasWork(): boolean {
  const { graph, loading } = useGraph.getState();
  return Boolean(graph || loading || useHeld.getState().awaiting);
}

/** The first screen again. The editor's drafts come along. */
export async function startNewWorkspace(): Promise<void> {
  const [before, [first]] = [useGraph.getState().openings, useDatasets.getState().datasets];
  const unsubscribe = useGraph.subscribe(({ graph, openings }) => {
    if (openings === before || graph?.dataset !== first.name) return;
    unsubscribe();
    setProgram({ kind: 'algorithm', name: first.algorithm, params: first.params ?? {} }, graph.data);
    setBreakpoints([]);
    resetPartitioning();
  });
  await openDataset(first).finally(unsubscribe);
}
