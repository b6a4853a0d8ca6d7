import { create } from 'zustand';
import type { ColumnsTransform } from '../../../tables/transform.ts';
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

/** Whether a kept measure is about to get new values. */
export function useIsWaiting(step: ColumnsTransform | undefined): boolean {
  return useMeasuring(({ waiting }) => waiting.some(({ column }) => column === step?.measure?.name));
}
