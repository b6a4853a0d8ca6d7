import { formatCount } from '../../kit/text.ts';

export interface Score {
  readonly title: string;
  readonly replication: number;
  readonly balance: number;
  /** Over the whole run. */
  readonly shipped: number;
  readonly combined: number;
}

/** How much less even than the most even strategy a recommended one may be. */
const balanceSlack = 1.25;

export const moved = ({ shipped, combined }: Score): number => shipped + combined;

/** The strategy that moves least, among those that spread the edges well. Nothing when there is no difference. */
export function recommend(scores: readonly Score[]): { readonly best: Score; readonly reason: string } | undefined {
  const order = (a: Score, b: Score): number =>
    moved(a) - moved(b) || a.replication - b.replication || a.balance - b.balance;
  const ranked = scores.toSorted(order);
  const [leanest, worst] = [ranked[0], ranked[ranked.length - 1]];
  const evenest = Math.min(...scores.map(({ balance }) => balance));
  const best = ranked.find(({ balance }) => balance <= evenest * balanceSlack);
  if (!best || order(leanest, worst) === 0) return undefined;

  const saving = moved(worst) > 0 ? Math.round(100 * (1 - moved(best) / moved(worst))) : 0;
  const reason = [
    `It moves ${formatCount(moved(best))} values and messages${saving > 0 ? `, ${saving}% fewer than ${worst.title}` : ''},`,
    `with ${best.replication.toFixed(2)} replicas a vertex and a largest partition of ${best.balance.toFixed(2)}× the mean.`,
    moved(leanest) < moved(best)
      ? `${leanest.title} moves fewer, but every superstep would wait for its largest partition, at ${leanest.balance.toFixed(2)}×.`
      : 'No other moves fewer.',
  ];
  return { best, reason: reason.join(' ') };
}
