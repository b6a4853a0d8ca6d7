// Notices the user's changes, and decides which saved workspace they belong to. What writes them is loaded on demand.

import { shallow } from 'zustand/shallow';
import type { Workspace } from '../../../formats/workspace/contents.ts';
import { messageOf } from '../../kit/text.ts';
import { useGraph } from '../document/graph.ts';
import { useHeld } from '../document/held.ts';
import { workspaceSettings } from '../persisted.ts';
import { useRunFile } from '../run/run-file.ts';
import { captureWorkspace } from './capture.ts';
import { useSaving } from './saving.ts';
import { newSlot, type Slot } from './slot.ts';

/** The least time between two writes. */
const restMilliseconds = 200;

let slot: Slot | undefined;
/** The value of `openings` in the graph store that the slot belongs to. */
let opening = 0;
let pauses = 0;
/** What has changed since the last save. An edit is what makes a bundled graph worth keeping. */
let change: 'view' | 'edit' | undefined;
const unsaved = new Map<Slot, Workspace>();
let writing: Promise<void> | undefined;
let isAwaited = false;
let endRest: (() => void) | undefined;

export function currentSlot(): Slot | undefined {
  return slot;
}

async function writeAll(): Promise<void> {
  for (const [target, workspace] of unsaved) {
    unsaved.delete(target);
    try {
      await (await import('./store-workspace.ts')).storeWorkspace(target, workspace);
    } catch (error) {
      useSaving.setState({ status: 'Not saved', trouble: `Your work is not being saved. ${messageOf(error)}` });
    }
    if (document.hidden || isAwaited) continue;
    await new Promise<void>((resolve) => {
      endRest = resolve;
      setTimeout(resolve, restMilliseconds);
    });
  }
  writing = undefined;
  isAwaited = false;
}

export function isUnsaved(): boolean {
  return unsaved.size > 0;
}

function save(target: Slot, workspace: Workspace): void {
  unsaved.set(target, workspace);
  if (!useSaving.getState().trouble) useSaving.setState({ status: 'Saving' });
  writing ??= writeAll();
}

function moveTo(next: Slot): void {
  const left = slot;
  slot = next;
  opening = useGraph.getState().openings;
  if (left && left !== next) void Promise.resolve(writing).then(() => left !== slot && left.release?.());
}

/** Runs after the change that called for it is complete, so that it never sees half of one. */
function saveChanges(): void {
  const [seen, { graph, openings }, { awaiting }] = [change, useGraph.getState(), useHeld.getState()];
  change = undefined;
  if (!seen || pauses > 0 || useRunFile.getState().file || !(graph || awaiting)) return;
  const workspace = captureWorkspace();
  const isNew = openings !== opening;
  const target = slot && (!isNew || slot.disposable) ? slot : newSlot(false);
  if (isNew) Object.assign(target, { disposable: graph?.dataset !== undefined, hasGraph: false });
  else if (seen === 'edit') target.disposable = false;
  target.edges = workspace.data?.src;
  // The first screen, untouched, is not worth the code that would save it.
  if (slot || !target.disposable) save(target, workspace);
  moveTo(target);
}

function changed(kind: 'view' | 'edit'): void {
  if (!change) queueMicrotask(saveChanges);
  if (change !== 'edit') change = kind;
}

/** Makes a change whose outcome is saved in `target`. What was there before stays in the slot that had it. */
export function switchSlot(target: Slot, makeChange: () => void): void {
  saveChanges();
  makeChange();
  moveTo(target);
  target.edges = captureWorkspace().data?.src;
  const isUntouchedCopy = target.disposable && !target.hasGraph;
  change = isUntouchedCopy ? undefined : 'view';
  saveChanges();
}

/** Stores what is on screen, and resolves once that has worked or failed. */
export async function saveNow(): Promise<void> {
  changed('view');
  saveChanges();
  isAwaited = writing !== undefined;
  endRest?.();
  await writing;
}

/**
 * Nothing is saved until the returned function is called. Call it once `applyWorkspace` has resolved: if another graph
 * is open by then, it becomes a new workspace.
 */
export function pauseAutosave(): () => void {
  // A graph that has just been opened is left for the resumption to judge.
  if (opening === useGraph.getState().openings) saveChanges();
  pauses++;
  let isResumed = false;
  return () => {
    if (isResumed) return;
    isResumed = true;
    pauses--;
    opening = slot?.edges === captureWorkspace().data?.src ? useGraph.getState().openings : -1;
    change = 'view';
    saveChanges();
  };
}

export function startAutosave(): void {
  for (const row of Object.values(workspaceSettings)) {
    for (const store of row.edits ?? []) store.subscribe((state, before) => shallow(state, before) || changed('edit'));
    for (const store of row.views ?? []) store.subscribe((state, before) => shallow(state, before) || changed('view'));
  }
  useGraph.subscribe(({ graph }, before) => graph !== before.graph && changed('edit'));
  document.addEventListener('visibilitychange', () => endRest?.());
  window.addEventListener('beforeunload', (event) => {
    endRest?.();
    const { status, isStoringGraph } = useSaving.getState();
    if ((status === 'Not saved' || isStoringGraph) && !slot?.disposable) event.preventDefault();
  });
}
