import { Pause, Play } from 'lucide-react';
import { type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import { useMeasuring } from '../../../state/tables/waiting-measures.ts';
import { type Bounds, binsOf, boundsOf, type SliderProps } from './range-bins.ts';

const frameMilliseconds = 350;

interface Playing {
  readonly frame: number;
  /** The user's own range, which comes back at the end. */
  readonly own: Bounds;
  readonly isApplied: boolean;
}

/** Moves a range as long as the user's from the first day to the last. One that has no start grows instead. */
export function PlayTime({ histogram, range, onChange }: SliderProps): ReactElement {
  const [playing, setPlaying] = useState<Playing>();
  const isMeasuring = useMeasuring(({ waiting }) => waiting.length > 0);
  const advance = useEffectEvent(async ({ frame, own }: Playing): Promise<void> => {
    const [first, last] = own.min === undefined ? [0, 0] : binsOf(histogram, own);
    const end = frame + last - first;
    const isOver = end >= histogram.counts.length;
    setPlaying(isOver ? undefined : { frame, own, isApplied: false });
    await onChange(isOver ? own : boundsOf(histogram, own.min === undefined ? 0 : frame, end));
    setPlaying((now) => now && { frame: frame + 1, own, isApplied: true });
  });
  useEffect(() => {
    if (!playing?.isApplied || isMeasuring) return undefined;
    const timer = setTimeout(() => void advance(playing), playing.frame === 0 ? 0 : frameMilliseconds);
    return () => clearTimeout(timer);
  }, [playing, isMeasuring]);
  const Icon = playing ? Pause : Play;
  const start = { frame: 0, own: { min: range.min, max: range.max }, isApplied: true };
  return (
    <button type="button" onClick={() => setPlaying(playing ? undefined : start)}>
      <Icon size={14} aria-hidden />
      {playing ? 'Stop here' : 'Move through time'}
    </button>
  );
}
