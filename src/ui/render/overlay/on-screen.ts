import { useEffect } from 'react';
import { create } from 'zustand';
import type { Palette } from '../../kit/palette.ts';
import { showView } from '../../state/view/views.ts';
import type { Brush } from './pen.ts';

export interface OnScreen {
  /** The element that the graph fills. */
  readonly host: HTMLElement;
  readonly palette: Palette;
  /** Whether the step still waits for a run to record its values. */
  readonly unrecorded?: boolean;
  /** All that stands still during a phase. */
  paintStill(brush: Brush): void;
  paintMotion(brush: Brush, progress: number): void;
}

/** What the Graph view shows now, so that an export can paint it again. */
export const useOnScreen = create<{ readonly shown?: OnScreen }>(() => ({}));

/** Returns what takes it back, as an effect needs. */
export function putOnScreen(shown: OnScreen): () => void {
  useOnScreen.setState({ shown });
  return () => useOnScreen.setState({ shown: undefined });
}

/** The canvas rests while another view hides it, so this brings it forward. Returns whether it shows anything. */
export function useBroughtOnScreen(): boolean {
  useEffect(() => showView('graph'), []);
  return useOnScreen(({ shown }) => shown !== undefined);
}
