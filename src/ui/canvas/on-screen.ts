import { create } from 'zustand';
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
