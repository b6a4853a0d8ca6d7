import { create } from 'zustand';

export type ViewName = 'graph';

export const useView = create<{ readonly view: ViewName }>(() => ({ view: 'graph' }));

export function showView(view: ViewName): void {
  useView.setState({ view });
}
