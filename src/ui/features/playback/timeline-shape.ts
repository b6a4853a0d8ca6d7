import type { StepRecord } from '../../../engine/trace/types.ts';

export interface Span {
  /** Step indices; `to` is excluded. */
  readonly from: number;
  readonly to: number;
}

export interface Bar extends Span {
  readonly messages: number;
  readonly crossing: number;
}

/** At most `limit` bars. One that stands for several steps shows the busiest of them. */
export function messageBars(steps: readonly Pick<StepRecord, 'totals'>[], limit: number): Bar[] {
  const width = Math.ceil(steps.length / limit);
  const bars: Bar[] = [];
  for (let from = 0; from < steps.length; from += width) {
    const group = steps.slice(from, from + width);
    const { totals } = group.reduce((most, step) => (step.totals.messages > most.totals.messages ? step : most));
    bars.push({ from, to: from + group.length, messages: totals.messages, crossing: totals.messagesCrossing });
  }
  return bars;
}

/** Runs of consecutive steps of one stage. */
export function stageSpans(steps: readonly Pick<StepRecord, 'stage'>[]): (Span & { readonly stage: number })[] {
  const spans: { from: number; to: number; stage: number }[] = [];
  for (const [index, { stage }] of steps.entries()) {
    const open = spans.at(-1);
    if (open?.stage === stage) open.to++;
    else spans.push({ from: index, to: index + 1, stage });
  }
  return spans;
}
