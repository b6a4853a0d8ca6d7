// Each style of program has its own words for the same four phases.
import type { Phase, StepRecord } from '../../../engine/trace/types.ts';

export type Styled = Pick<StepRecord, 'style'> | undefined;

export interface Term {
  readonly name: string;
  /** The user's function that runs in the phase. */
  readonly runs?: string;
  readonly meaning: string;
}

const ship = { name: 'ship', meaning: 'Changed values travel to their replicas in the edge partitions' };

const terms: Readonly<Record<NonNullable<StepRecord['style']> | 'pregel', Partial<Record<Phase, Term>>>> = {
  pregel: {
    apply: { name: 'apply', runs: 'vprog', meaning: 'vprog runs on the vertices that have a message' },
    ship,
    send: { name: 'send', runs: 'sendMsg', meaning: 'sendMsg runs on the active edges' },
    merge: {
      name: 'merge',
      runs: 'mergeMsg',
      meaning: 'mergeMsg combines messages in each partition, then at the owner',
    },
  },
  classic: {
    apply: { name: 'compute', runs: 'compute', meaning: 'compute runs on the vertices that are awake' },
    send: { name: 'send', runs: 'compute', meaning: 'The messages that compute sent set out' },
    merge: { name: 'deliver', runs: 'combiner', meaning: 'Messages arrive, through the combiner if there is one' },
  },
  gather: {
    ship,
    send: { name: 'gather', runs: 'gather', meaning: 'gather runs on the edges of the running vertices' },
    merge: { name: 'sum', runs: 'sum', meaning: 'sum combines what each vertex gathered' },
  },
  scatter: {
    apply: { name: 'apply', runs: 'apply', meaning: 'apply gives each running vertex its new value' },
    ship,
    send: { name: 'scatter', runs: 'scatter', meaning: 'scatter decides which neighbours to signal' },
    merge: { name: 'signal', meaning: 'Signals arrive, and those vertices run in the next round' },
  },
};

export const functionNames = Object.values(terms).flatMap((own) =>
  Object.values(own).flatMap(({ runs }) => runs ?? []),
);

/** The phases that a step of this style can have, in order. */
export function termsOf(step: Styled): [Phase, Term][] {
  return Object.entries(terms[step?.style ?? 'pregel']) as [Phase, Term][];
}

export function termOf(step: Styled, phase: Phase): Term {
  return terms[step?.style ?? 'pregel'][phase] ?? { name: phase, meaning: '' };
}

export function isGas(step: Styled): boolean {
  return step?.style === 'gather' || step?.style === 'scatter';
}

/** What a loop counts in. A round of gather, apply, scatter is two steps, and the first is round 1. */
export function turnOf(step: Pick<StepRecord, 'style' | 'superstep'>): { unit: string; number: number } {
  return isGas(step)
    ? { unit: 'round', number: Math.floor(step.superstep / 2) + 1 }
    : { unit: 'superstep', number: step.superstep };
}

/** What travels along an edge in the send phase. */
export function messageNoun(step: Styled): string {
  return isGas(step) ? (step?.style === 'gather' ? 'gathered value' : 'signal') : 'message';
}
