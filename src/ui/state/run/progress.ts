// How long work will take, from how it has gone so far.

import { formatCount } from '../../kit/text.ts';
import type { ProgramState } from '../document/program.ts';

export interface Progress {
  readonly stage: string;
  readonly superstep: number;
  /** Where this stage was first seen, and when. */
  readonly since: { readonly superstep: number; readonly time: number };
  readonly roundMilliseconds?: number;
}

export function advanced(before: Progress | undefined, stage: string, superstep: number, time: number): Progress {
  if (before?.stage !== stage || superstep <= before.superstep) return { stage, superstep, since: { superstep, time } };
  const { since } = before;
  return { stage, superstep, since, roundMilliseconds: (time - since.time) / (superstep - since.superstep) };
}

export function timeLeft(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  return `about ${seconds < 100 ? `${seconds} s` : `${formatCount(seconds / 60)} min`} left`;
}

/** A built-in's `iterations` are the rounds of the stage that has its name. */
function roundsOf({ algorithm, params, script }: ProgramState, stage: string): number | undefined {
  const parameter = algorithm.parameters.find(({ name }) => name === 'iterations');
  if (script || stage !== algorithm.title || parameter?.type !== 'integer') return undefined;
  return Number(params.iterations) || parameter.default;
}

export function describeProgress(
  progress: Progress | undefined,
  program: ProgramState,
): { readonly text: string; readonly fraction?: number } {
  if (!progress) return { text: 'Running' };
  const { stage, superstep, roundMilliseconds: pace } = progress;
  if (superstep === 0) return { text: stage || 'Running' };
  const place = `${stage || 'Running'}: superstep ${formatCount(superstep)}`;
  const rounds = roundsOf(program, stage);
  if (rounds !== undefined && superstep <= rounds) {
    const left = pace === undefined ? '' : `, ${timeLeft(pace * (rounds - superstep + 1))}`;
    return { text: `${place} of ${formatCount(rounds)}${left}`, fraction: superstep / (rounds + 1) };
  }
  if (pace === undefined) return { text: place };
  return {
    text: `${place}, ${pace < 100 ? `${formatCount(1000 / pace)} a second` : `${(pace / 1000).toFixed(1)} s each`}`,
  };
}
