// The code of every vertex in a step. Most steps of a long run list only what changed, so they are played from an earlier one.
import { ACTIVITY_BITS } from '../../../engine/trace/codes.ts';
import type { OverviewStep, StepRecord } from '../../../engine/trace/types.ts';

const maxRemembered = 4;
/** The least recently used first. */
const remembered = new Map<OverviewStep, Uint32Array>();

function play(steps: readonly StepRecord[], index: number): Uint32Array | undefined {
  const known = (at: number): Uint32Array | undefined => {
    const { overview } = steps[at];
    return overview && (overview.vertices ? remembered.get(overview) : overview.codes);
  };
  let from = index;
  while (from >= 0 && steps[from].overview && !known(from)) from--;
  const start = from >= 0 ? known(from) : undefined;
  if (!start || from === index) return start;
  const codes = new Uint32Array(start.length);
  for (let vertex = 0; vertex < codes.length; vertex++) codes[vertex] = start[vertex] & ~ACTIVITY_BITS;
  for (let at = from + 1; at <= index; at++) {
    const { vertices = [], codes: listed = [] } = steps[at].overview ?? {};
    const keptBits = at === index ? ~0 : ~ACTIVITY_BITS;
    for (let place = 0; place < vertices.length; place++) codes[vertices[place]] = listed[place] & keptBits;
  }
  return codes;
}

/** It is the same array for the same step, for as long as that is among the last few that were asked for. */
export function codesAt(steps: readonly StepRecord[], index: number): Uint32Array | undefined {
  const { overview } = steps[index];
  const codes = play(steps, index);
  if (!codes || !overview?.vertices) return codes;
  remembered.delete(overview);
  remembered.set(overview, codes);
  const [oldest] = remembered.keys();
  if (remembered.size > maxRemembered) remembered.delete(oldest);
  return codes;
}
