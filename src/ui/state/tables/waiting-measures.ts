import { create } from 'zustand';
import type { Measure } from './measures.ts';

interface MeasuringState {
  /** The first is under way. */
  readonly waiting: readonly Measure[];
  /** What failed, and what the workers warned of. */
  readonly problems: readonly string[];
}

export const useMeasuring = create<MeasuringState>(() => ({ waiting: [], problems: [] }));

export function cancelMeasures(): void {
  useMeasuring.setState({ waiting: [], problems: [] });
}
