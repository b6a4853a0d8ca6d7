import { useEffect, useEffectEvent, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Recording } from '../run/recording.ts';
import { keyOf, type Outcome, outcomesFor, startSideRuns, useSideRunStore, type Variant } from './side-runs.ts';

export interface SideRuns {
  /** In the order of the variants. */
  readonly outcomes: readonly (Outcome | undefined)[];
  /** `waiting` until the run on screen has ended, since these would not end either. */
  readonly status: 'waiting' | 'running' | 'cancelled' | 'done';
  cancel(): void;
  resume(): void;
}

/** Has the variants measured for as long as the caller is on screen. */
export function useSideRuns(recording: Recording, variants: readonly Variant[]): SideRuns {
  const keys = variants.map((variant) => keyOf(recording, variant));
  const outcomes = useSideRunStore(useShallow((state) => keys.map((key) => outcomesFor(state, recording)[key])));
  const [isCancelled, setCancelled] = useState(false);
  let status: SideRuns['status'] = isCancelled ? 'cancelled' : 'running';
  if (outcomes.every(Boolean)) status = 'done';
  else if (!recording.complete) status = 'waiting';

  const wanted = status === 'running' ? keys.join() : undefined;
  const start = useEffectEvent(() => startSideRuns(recording, variants));
  const { program, scene } = recording;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new recording of the same graph and program changes nothing here.
  useEffect(() => (wanted === undefined ? undefined : start()), [wanted, program, scene.graph]);
  return { outcomes, status, cancel: () => setCancelled(true), resume: () => setCancelled(false) };
}
