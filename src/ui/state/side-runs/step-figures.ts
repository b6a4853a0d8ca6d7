import type { StepRecord } from '../../../engine/trace/types.ts';

const readers = {
  active: ({ totals }) => totals.active,
  changed: ({ totals }) => totals.changed,
  scanned: ({ totals }) => totals.scanned,
  evaluated: ({ totals }) => totals.evaluated,
  shipped: ({ totals }) => totals.shipped,
  shippedCrossing: ({ totals }) => totals.shippedCrossing,
  messages: ({ totals }) => totals.messages,
  messagesCrossing: ({ totals }) => totals.messagesCrossing,
  combined: ({ totals }) => totals.combined,
  bytes: ({ counters }) => counters.shippedBytes + counters.combinedBytes,
  shippedBytes: ({ counters }) => counters.shippedBytes,
  // Each phase ends at a barrier, so it takes as long as its slowest worker.
  milliseconds: ({ counters }) =>
    Object.values(counters.milliseconds).reduce((sum, times) => sum + Math.max(...times), 0),
} satisfies Record<string, (step: StepRecord) => number>;

export type FigureName = keyof typeof readers;

/** A run's counters, each by step. It is far smaller than the steps themselves. */
export type Figures = Readonly<Record<FigureName, number[]>>;

const names = Object.keys(readers) as FigureName[];

export function addStep(figures: Figures, step: StepRecord): void {
  for (const name of names) figures[name].push(readers[name](step));
}

export function figuresOf(steps: readonly StepRecord[]): Figures {
  return Object.fromEntries(names.map((name) => [name, steps.map(readers[name])])) as Figures;
}

export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}
