import { create } from 'zustand';
import { showView, useView, type ViewName } from './views.ts';

/** Explore is for asking about the graph, and Debug for following a program. They share all state. */
export type Arrangement = 'explore' | 'debug';

export const exploreViews: readonly ViewName[] = ['graph', 'tables'];

interface ArrangementState {
  readonly arrangement: Arrangement;
  /** Whether the code takes the Inspector's room too, so that its lines need not wrap. */
  readonly isCodeWide: boolean;
}

export const useArrangement = create<ArrangementState>(() => ({ arrangement: 'debug', isCodeWide: false }));

export function useIsExploring(): boolean {
  return useArrangement(({ arrangement }) => arrangement === 'explore');
}

export function arrange(arrangement: Arrangement): void {
  useArrangement.setState({ arrangement });
  if (arrangement === 'explore' && !exploreViews.includes(useView.getState().view)) showView('graph');
}

export function widenCode(isCodeWide: boolean): void {
  useArrangement.setState({ isCodeWide });
}
