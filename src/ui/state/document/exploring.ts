import { create } from 'zustand';
import type { Settings } from '../../../formats/workspace/settings.ts';

export type Exploring = NonNullable<Settings['exploring']>;

export const notExplored: Exploring = { path: {} };

export const useExploring = create<Exploring>(() => notExplored);

export function forgetExploring(): void {
  useExploring.setState(notExplored, true);
}

export function setPath(changes: Exploring['path']): void {
  useExploring.setState(({ path }) => ({ path: { ...path, ...changes } }));
}

/** The user has said that the direction is right, so it is not questioned again. */
export function settleDirection(): void {
  useExploring.setState({ isDirectionSettled: true });
}
