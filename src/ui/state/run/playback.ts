import { create } from 'zustand';
import type { StepRecord } from '../../../engine/trace/types.ts';
import { byPhase, bySuperstep, type Cursor, clamp, end, sameCursor, start } from './cursor.ts';
import { currentRun } from './visible-run.ts';

export const speeds = [0.25, 0.5, 1, 2, 4, 8, 16, 64, 256];

/** Faster than this, phases are passed over rather than shown more briefly. */
const fastestShown = 16;

interface PlaybackState {
  readonly cursor: Cursor;
  /** When the cursor came from the phase before, which is the only move that is animated. */
  readonly advancedAt?: number;
  readonly playing: boolean;
  readonly speed: number;
}

export const usePlayback = create<PlaybackState>(() => ({ cursor: start, playing: false, speed: 1 }));

export function phaseMilliseconds(speed: number): number {
  return 1100 / Math.min(speed, fastestShown);
}

/** How many phases playback moves on at a time. */
export function phasesAtOnce(speed: number): number {
  return Math.max(1, speed / fastestShown);
}

function steps(): readonly StepRecord[] {
  return currentRun().recording?.steps ?? [];
}

export function seek(cursor: Cursor): void {
  usePlayback.setState({ cursor, advancedAt: undefined, playing: false });
}

export function rewind(): void {
  seek(start);
}

/** Set from when a file is opened until a new run finds the cursor moved away from the end. */
let wantsAnswer = false;

/** For a file that the user has opened: its answer comes first. Any other graph starts at the start. */
export function startAt(place: 'start' | 'answer'): void {
  wantsAnswer = place === 'answer';
  if (wantsAnswer) runToEnd();
}

/** For a new run. Whoever is still looking at a file's answer gets the next answer too. */
export function restart(): void {
  wantsAnswer &&= usePlayback.getState().cursor === end;
  seek(wantsAnswer ? end : start);
}

export function runToEnd(): void {
  seek(end);
}

export function pause(): void {
  usePlayback.setState({ playing: false });
}

export function advance(): void {
  const from = clamp(steps(), usePlayback.getState().cursor);
  const cursor = byPhase(steps(), from, 1);
  if (!sameCursor(cursor, from)) usePlayback.setState({ cursor, advancedAt: performance.now() });
}

export function stepForward(): void {
  pause();
  advance();
}

export function stepBack(): void {
  seek(byPhase(steps(), usePlayback.getState().cursor, -1));
}

export function stepSuperstep(direction: 1 | -1): void {
  seek(bySuperstep(steps(), usePlayback.getState().cursor, direction));
}

/** At the end of a run, playing starts it over. */
export function togglePlaying(): void {
  const { playing, cursor } = usePlayback.getState();
  if (playing) {
    pause();
    return;
  }
  const here = clamp(steps(), cursor);
  const over = cursor === end || (currentRun().recording?.complete && sameCursor(here, clamp(steps(), end)));
  usePlayback.setState({ cursor: over ? start : here, advancedAt: undefined, playing: true });
  if (!over) advance();
}

export function setSpeed(speed: number): void {
  usePlayback.setState({ speed });
}

export function changeSpeed(direction: 1 | -1): void {
  const { speed } = usePlayback.getState();
  setSpeed(speeds[speeds.indexOf(speed) + direction] ?? speed);
}
