// How the benchmark talks to a contestant, which is a process of its own in any language. It gets one argument, an
// `Order` as JSON, and prints a line `@@ {json}` for each `Measurement`. An answer is a file of doubles, one per vertex.
import type { GraphFile } from './graphs.ts';

export interface Order extends GraphFile {
  /** In this order, after `load`. */
  readonly tasks: readonly string[];
  /** A task is repeated up to `repeats` times, while it has taken less than `budget` milliseconds in all. */
  readonly repeats: number;
  readonly budget: number;
  /** The folder for `<task>.f64`. */
  readonly answers: string;
  /** For peers that stop only at a tolerance: a summed change that PageRank first falls below in round 20. */
  readonly tolerance: number;
  /** A smaller file for the JVM to warm up on. */
  readonly warmUp: string;
}

export interface Measurement {
  readonly task: string;
  /** Milliseconds, or bytes for the tasks about memory. */
  readonly samples: readonly number[];
}

export const pageRankRounds = 20;

export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
