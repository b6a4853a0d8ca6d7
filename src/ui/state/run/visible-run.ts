// The run as the screen may show it: the recorded run, less what a lesson still holds back.
import { useSyncExternalStore } from 'react';
import { type CutOff, useCutOff, visiblePart } from './cut-off.ts';
import type { Recording } from './recording.ts';
import { type RunState, useWholeRun } from './run.ts';

/** The last derivation. React needs the same objects for as long as their sources are the same. */
let last: { readonly whole: RunState; readonly cutOff: CutOff; readonly visible: RunState } | undefined;

export function currentRun(): RunState {
  const [whole, { cutOff }] = [useWholeRun.getState(), useCutOff.getState()];
  if (!cutOff || !whole.recording) return whole;
  if (last?.whole === whole && last.cutOff === cutOff) return last.visible;
  const isSameCut = last?.whole.recording === whole.recording && last.cutOff === cutOff;
  const recording: Recording | undefined = isSameCut ? last?.visible.recording : visiblePart(whole.recording, cutOff);
  const visible = recording === whole.recording ? whole : { ...whole, recording, result: undefined };
  last = { whole, cutOff, visible };
  return visible;
}

function subscribe(onChange: () => void): () => void {
  const stops = [useWholeRun.subscribe(onChange), useCutOff.subscribe(onChange)];
  return () => {
    for (const stop of stops) stop();
  };
}

export function useRun(): RunState;
export function useRun<Value>(select: (run: RunState) => Value): Value;
export function useRun(select = (run: RunState): unknown => run): unknown {
  return useSyncExternalStore(subscribe, () => select(currentRun()));
}
