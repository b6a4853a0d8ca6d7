import { useEffect, useState } from 'react';
import { movingMilliseconds, reducedMotion } from './motion.ts';
import { usePlayback } from './playback.ts';

/** How far the phase on screen has played, from 0 to 1. It rests at 1, where the picture must still tell what happened. */
export function useProgress(): number {
  const start = usePlayback((state) => state.advancedAt);
  const duration = usePlayback((state) => movingMilliseconds(state.speed));
  const [now, setNow] = useState(() => performance.now());
  const progress = start === undefined || reducedMotion.matches ? 1 : within((now - start) / duration, 0, 1);
  useEffect(() => {
    if (progress === 1) return undefined;
    const frame = requestAnimationFrame(() => setNow(Math.max(now + 0.01, performance.now())));
    return () => cancelAnimationFrame(frame);
  }, [progress, now]);
  return progress;
}

/** Whether the phase has played to its end. Unlike `useProgress`, it does not render every frame. */
export function useHasArrived(): boolean {
  const start = usePlayback((state) => state.advancedAt);
  const duration = usePlayback((state) => movingMilliseconds(state.speed));
  const [ended, setEnded] = useState<number>();
  useEffect(() => {
    if (start === undefined) return undefined;
    const timer = setTimeout(() => setEnded(start), start + duration - performance.now());
    return () => clearTimeout(timer);
  }, [start, duration]);
  return start === undefined || ended === start || reducedMotion.matches;
}

/** The progress of the part of a phase that lasts from `from` to `to`. */
export function within(progress: number, from: number, to: number): number {
  return Math.max(0, Math.min(1, (progress - from) / (to - from)));
}
