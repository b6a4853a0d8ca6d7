import { useRef, useState } from 'react';
import type { Transform } from '../../../../tables/transform.ts';
import { editTransforms, replaced } from '../../../state/document/transforms.ts';

/** Changes that follow each other within this time are undone as one. */
const gestureMilliseconds = 1200;

/**
 * The step as its controls should show it, and a function that changes it. The graph follows as fast as it can, and
 * passes over the values that a slider had meanwhile.
 */
export function useStepEditor<Step extends Transform>(
  step: Step,
  place: number,
): [Step, (changes: Partial<Step>) => Promise<void>] {
  const [draft, setDraft] = useState<Step>();
  const state = useRef<{ wanted?: Step; working?: Promise<void>; changedAt: number }>({ changedAt: -Infinity }).current;
  const follow = async (): Promise<void> => {
    for (let next = state.wanted; next; next = state.wanted) {
      const wanted = next;
      const isContinued = performance.now() - state.changedAt < gestureMilliseconds;
      const edit = (now: readonly Transform[]): readonly Transform[] | undefined =>
        now[place]?.kind === wanted.kind ? replaced(now, place, wanted) : undefined;
      if (await editTransforms(edit, isContinued)) state.changedAt = performance.now();
      if (state.wanted === wanted) state.wanted = undefined;
    }
    state.working = undefined;
    setDraft(undefined);
  };
  const change = (changes: Partial<Step>): Promise<void> => {
    state.wanted = { ...(state.wanted ?? step), ...changes };
    setDraft(state.wanted);
    state.working ??= follow();
    return state.working;
  };
  return [draft ?? step, change];
}
