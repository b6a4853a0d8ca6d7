import { create } from 'zustand';

/** The sizes that the user gave to panes, in percent of their split, by pane id. */
export const usePanes = create<Readonly<Record<string, number>>>(() => ({}));

export function setPaneSizes(sizes: Readonly<Record<string, number>>): void {
  usePanes.setState(sizes);
}
