import type { Phase, StepRecord } from '../../../engine/trace/types.ts';

/** A step, and a place in its `phases`. */
export interface Cursor {
  readonly step: number;
  readonly phase: number;
}

type Steps = readonly Pick<StepRecord, 'phases'>[];

export const start: Cursor = { step: 0, phase: 0 };
/** Past every step, so it stays at the end while a run is still being recorded. */
export const end: Cursor = { step: Infinity, phase: Infinity };

export function clamp(steps: Steps, { step, phase }: Cursor): Cursor {
  if (steps.length === 0 || step < 0) return start;
  if (step >= steps.length) return clamp(steps, { step: steps.length - 1, phase: Infinity });
  return { step, phase: Math.min(phase, steps[step].phases.length - 1) };
}

export function byPhase(steps: Steps, from: Cursor, direction: 1 | -1): Cursor {
  const { step, phase } = clamp(steps, from);
  const next = phase + direction;
  if (next < 0) return clamp(steps, { step: step - 1, phase: Infinity });
  return clamp(steps, next < (steps[step]?.phases.length ?? 0) ? { step, phase: next } : { step: step + 1, phase: 0 });
}

/** Keeps the phase, so that the same phase of two supersteps can be compared. */
export function bySuperstep(steps: Steps, from: Cursor, direction: 1 | -1): Cursor {
  const { step, phase } = clamp(steps, from);
  return clamp(steps, { step: step + direction, phase });
}

export function sameCursor(a: Cursor, b: Cursor): boolean {
  return a.step === b.step && a.phase === b.phase;
}

export function compareCursors(a: Cursor, b: Cursor): number {
  return a.step - b.step || a.phase - b.phase;
}

/** At the step's first phase, unless it has the one that is named. */
export function cursorAt({ index, phases }: StepRecord, phase?: Phase): Cursor {
  return { step: index, phase: phase ? Math.max(0, phases.indexOf(phase)) : 0 };
}
