// How things move within a phase, in every view and in a video.
import { phaseMilliseconds } from './playback.ts';

export const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** The share of a phase in which things move; the rest is for reading them. */
export const movingShare = 0.7;

export function movingMilliseconds(speed: number): number {
  return phaseMilliseconds(speed) * movingShare;
}

export function eased(time: number): number {
  return time * time * (3 - 2 * time);
}
