import { useEffect } from 'react';
import { create } from 'zustand';
import { showView } from '../views/view-store.ts';
import type { Geometry } from './geometry.ts';
import type { Picture } from './picture.ts';

export interface OnScreen {
  readonly picture: Picture;
  readonly geometry: Geometry;
  /** The element that the graph fills. */
  readonly host: HTMLElement;
}

/** What the canvas shows now, so that an export can paint it again. */
export const useOnScreen = create<{ readonly shown?: OnScreen }>(() => ({}));

/** The canvas rests while another view hides it, so this brings it forward. Returns whether it shows anything. */
export function useBroughtOnScreen(): boolean {
  useEffect(() => showView('graph'), []);
  return useOnScreen(({ shown }) => shown !== undefined);
}
