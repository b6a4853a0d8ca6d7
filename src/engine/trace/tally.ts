import type { GraphRecord, Phase, StepCounters, StepTotals } from './types.ts';

const scalars = ['messagesCrossing', 'shippedBytes', 'combinedBytes'] as const;

/** The counters of one step, as views of one array: each worker fills in its share, and the shares add up. */
export class Tally {
  readonly all: Float64Array;
  readonly active: Float64Array;
  readonly changed: Float64Array;
  readonly receivers: Float64Array;
  readonly scanned: Float64Array;
  readonly evaluated: Float64Array;
  readonly messages: Float64Array;
  readonly shipped: Float64Array;
  readonly combined: Float64Array;
  readonly milliseconds: Record<Phase, Float64Array>;
  private readonly scalars: Float64Array;

  constructor({ edgePartitions, vertexPartitions, numWorkers }: GraphRecord) {
    const [n, m] = [edgePartitions.length, vertexPartitions.length];
    this.all = new Float64Array(3 * m + 3 * n + 2 * n * m + 4 * numWorkers + scalars.length);
    let used = 0;
    const take = (length: number): Float64Array => {
      used += length;
      return this.all.subarray(used - length, used);
    };
    [this.active, this.changed, this.receivers] = [take(m), take(m), take(m)];
    [this.scanned, this.evaluated, this.messages] = [take(n), take(n), take(n)];
    [this.shipped, this.combined] = [take(n * m), take(n * m)];
    this.milliseconds = {
      apply: take(numWorkers),
      ship: take(numWorkers),
      send: take(numWorkers),
      merge: take(numWorkers),
    };
    this.scalars = take(scalars.length);
  }

  count(name: (typeof scalars)[number], amount: number): void {
    this.scalars[scalars.indexOf(name)] += amount;
  }

  add(share: Float64Array): void {
    for (let i = 0; i < share.length; i++) this.all[i] += share[i];
  }

  counters(): StepCounters {
    const { active, changed, receivers, scanned, evaluated, messages, shipped, combined, milliseconds } = this;
    const [, shippedBytes, combinedBytes] = this.scalars;
    return {
      active,
      changed,
      receivers,
      scanned,
      evaluated,
      messages,
      shipped,
      combined,
      shippedBytes,
      combinedBytes,
      milliseconds,
    };
  }

  totals(): StepTotals {
    return {
      active: sum(this.active),
      changed: sum(this.changed),
      shipped: sum(this.shipped),
      shippedCrossing: offDiagonal(this.shipped, this.scanned.length),
      scanned: sum(this.scanned),
      evaluated: sum(this.evaluated),
      messages: sum(this.messages),
      messagesCrossing: this.scalars[0],
      combined: sum(this.combined),
      combinedCrossing: offDiagonal(this.combined, this.active.length),
      receivers: sum(this.receivers),
    };
  }
}

function sum(counts: Float64Array): number {
  return counts.reduce((total, count) => total + count, 0);
}

function offDiagonal(matrix: Float64Array, width: number): number {
  return matrix.reduce((total, count, i) => (Math.floor(i / width) === i % width ? total : total + count), 0);
}
