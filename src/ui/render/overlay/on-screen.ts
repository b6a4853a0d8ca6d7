import { useEffect } from 'react';
import { create } from 'zustand';
import type { Palette } from '../../kit/palette.ts';
import { showView } from '../../state/view/views.ts';
import type { Brush } from './pen.ts';

export interface Painting {
  /** All that stands still during a phase. */
  paintStill(brush: Brush): void;
  paintMotion(brush: Brush, progress: number): void;
}

/** In CSS pixels, and at least as large as the screen's picture. `ratio` is how many pixels of the file each becomes. */
export interface ExportSize {
  readonly width: number;
  readonly height: number;
  readonly ratio: number;
  readonly isVector: boolean;
}

export interface OnScreen {
  /** The element that the graph fills. */
  readonly host: HTMLElement;
  readonly palette: Palette;
  /** Whether the step still waits for a run to record its values. */
  readonly unrecorded?: boolean;
  paint(size: ExportSize): Painting | Promise<Painting>;
}

/** A picture of the host's size, in the middle of a larger export. */
export function centred({ paintStill, paintMotion }: Painting, host: HTMLElement, size: ExportSize): Painting {
  const [x, y] = [(size.width - host.clientWidth) / 2, (size.height - host.clientHeight) / 2];
  const moved = (brush: Brush, paint: () => void): void => {
    brush.translate(x, y);
    paint();
    brush.translate(-x, -y);
  };
  return {
    paintStill: (brush) => moved(brush, () => paintStill(brush)),
    paintMotion: (brush, progress) => moved(brush, () => paintMotion(brush, progress)),
  };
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
