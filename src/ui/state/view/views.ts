import { create } from 'zustand';

export const viewNames = ['graph', 'tables', 'partitions', 'matrix', 'strategies', 'profile'] as const;

export type ViewName = (typeof viewNames)[number];

export interface ViewOptions {
  /** Of the adjacency matrix's rows and columns. */
  readonly matrixOrder: 'partition' | 'id';
  /** What the Profile view's worker times and traffic matrix cover, and what the matrix counts. */
  readonly profileScope: 'step' | 'run';
  readonly traffic: 'both' | 'shipped' | 'combined';
}

export const useView = create<ViewOptions & { readonly view: ViewName }>(() => ({
  view: 'graph',
  matrixOrder: 'partition',
  profileScope: 'step',
  traffic: 'both',
}));

export function showView(view: ViewName): void {
  useView.setState({ view });
}

export function setViewOptions(options: Partial<ViewOptions>): void {
  useView.setState(options);
}
