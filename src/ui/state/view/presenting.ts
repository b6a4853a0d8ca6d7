import { create } from 'zustand';

/** Whether the screen is set for a room: large labels, and no panels. */
export const usePresenting = create<boolean>(() => false);

export function togglePresenting(): void {
  usePresenting.setState((isPresenting) => !isPresenting, true);
}
