import { create } from 'zustand';
import type { Settings } from '../../../formats/workspace/settings.ts';

export const chartTitles = {
  summary: 'Summary',
  histogram: 'Histogram',
  scatter: 'Scatter plot',
  cross: 'Cross table',
};

/** The chart that is open under the picture, if any, and the columns that were chosen for each. */
export type Charts = NonNullable<Settings['charts']>;

export const useCharts = create<Charts>(() => ({}));

export function setCharts(changes: Charts): void {
  useCharts.setState(changes);
}

export function closeCharts(): void {
  useCharts.setState({}, true);
}
