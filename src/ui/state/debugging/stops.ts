import type { Hit } from '../../../engine/debugging/types.ts';
import { type Breakpoint, checkOf, isSame } from '../document/breakpoints.ts';
import { type Cursor, compareCursors, cursorAt } from '../run/cursor.ts';
import type { Recording } from '../run/recording.ts';

/** A place in the recording where playback stops. */
export interface Stop {
  readonly cursor: Cursor;
  readonly breakpoint: Breakpoint;
  readonly hit?: Hit;
}

type Checked = Pick<Recording, 'steps' | 'checks'>;

function stopsOfOne({ steps, checks }: Checked, breakpoint: Breakpoint): Stop[] {
  if (breakpoint.kind === 'superstep') {
    const wanted = steps.filter(({ kind, superstep }) => kind === 'superstep' && superstep === breakpoint.superstep);
    return wanted.map((step) => ({ cursor: cursorAt(step), breakpoint }));
  }
  const own = checkOf(breakpoint);
  const place = checks.findIndex((check) => own && isSame(check, own));
  return steps.flatMap((step) => {
    const hit = step.hits?.find(({ check }) => check === place);
    return hit ? { cursor: cursorAt(step, hit.phase), breakpoint, hit } : [];
  });
}

/** In the order of the run. */
export function stopsOf(recording: Checked | undefined, breakpoints: readonly Breakpoint[]): Stop[] {
  return breakpoints
    .flatMap((breakpoint) => (recording && !breakpoint.disabled ? stopsOfOne(recording, breakpoint) : []))
    .sort((a, b) => compareCursors(a.cursor, b.cursor));
}
