import type { StepRecord } from '../../../engine/trace/types.ts';
import type { ViewOptions } from '../../state/view/views.ts';

export interface Traffic {
  readonly size: number;
  /** At `from * size + to`. */
  readonly counts: Float64Array;
}

/** What went from each partition number to each other. Steps may differ in their partition counts. */
export function trafficOf(steps: readonly StepRecord[], kind: ViewOptions['traffic']): Traffic {
  const size = steps.reduce((most, { counters }) => Math.max(most, counters.active.length, counters.scanned.length), 1);
  const counts = new Float64Array(size * size);
  const add = (matrix: Float64Array, width: number): void => {
    for (let i = 0; i < matrix.length; i++) counts[Math.floor(i / width) * size + (i % width)] += matrix[i];
  };
  for (const { counters } of steps) {
    if (kind !== 'combined') add(counters.shipped, counters.scanned.length);
    if (kind !== 'shipped') add(counters.combined, counters.active.length);
  }
  return { size, counts };
}
