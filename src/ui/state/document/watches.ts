import { create } from 'zustand';

/** Ids as text. A watched vertex is drawn, listed first in the Inspector, and has all its messages recorded. */
export const useWatches = create<{ readonly watches: readonly string[] }>(() => ({ watches: [] }));

export function setWatches(watches: readonly string[]): void {
  useWatches.setState({ watches });
}

export function toggleWatch(id: string): void {
  const { watches } = useWatches.getState();
  setWatches(watches.includes(id) ? watches.filter((other) => other !== id) : [...watches, id]);
}
