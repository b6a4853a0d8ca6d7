import { useMemo } from 'react';
import { create } from 'zustand';
import type { Check } from '../../../engine/debugging/types.ts';

export type Breakpoint = { readonly disabled?: boolean } & (
  | { readonly kind: 'superstep'; readonly superstep: number }
  /** The id is text, as typed. */
  | { readonly kind: 'change'; readonly vertex: string }
  | Check
);

export const useBreakpoints = create<{ readonly breakpoints: readonly Breakpoint[] }>(() => ({ breakpoints: [] }));

export function setBreakpoints(breakpoints: readonly Breakpoint[]): void {
  useBreakpoints.setState({ breakpoints });
}

export function describeBreakpoint(breakpoint: Breakpoint): string {
  if (breakpoint.kind === 'superstep') return `At superstep ${breakpoint.superstep}`;
  if (breakpoint.kind === 'change') return `When vertex ${breakpoint.vertex} changes`;
  const { kind, on, condition } = breakpoint;
  return `${kind === 'invariant' ? `Invariant on every ${on}:` : `At a ${on} where`} ${condition}`;
}

export function isSame(a: Breakpoint, b: Breakpoint): boolean {
  return describeBreakpoint(a) === describeBreakpoint(b);
}

/** Adds a breakpoint, or replaces the one that differs only in being disabled. */
export function putBreakpoint(breakpoint: Breakpoint): void {
  const { breakpoints } = useBreakpoints.getState();
  const place = breakpoints.findIndex((other) => isSame(other, breakpoint));
  setBreakpoints(place < 0 ? [...breakpoints, breakpoint] : breakpoints.with(place, breakpoint));
}

export function removeBreakpoint(breakpoint: Breakpoint): void {
  setBreakpoints(useBreakpoints.getState().breakpoints.filter((other) => !isSame(other, breakpoint)));
}

/** What the engine has to evaluate. A superstep needs no check. */
export function checkOf(breakpoint: Breakpoint): Check | undefined {
  if (breakpoint.kind === 'superstep') return undefined;
  if (breakpoint.kind !== 'change')
    return { kind: breakpoint.kind, on: breakpoint.on, condition: breakpoint.condition };
  return {
    kind: 'breakpoint',
    on: 'vertex',
    condition: `changed && String(id) === ${JSON.stringify(breakpoint.vertex)}`,
  };
}

/** The same array for as long as the checks are the same, since a new one starts a run. */
export function useChecks(): readonly Check[] {
  const json = useBreakpoints(({ breakpoints }) =>
    JSON.stringify(breakpoints.flatMap((breakpoint) => (breakpoint.disabled ? [] : (checkOf(breakpoint) ?? [])))),
  );
  return useMemo(() => JSON.parse(json), [json]);
}
