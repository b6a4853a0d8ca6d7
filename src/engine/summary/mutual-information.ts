import { SuperstepError } from '../errors.ts';

/**
 * How far two groupings of the same items agree, from 0 for not at all to 1 for the same groups under any labels. It is
 * their mutual information over the mean of their entropies, as in scikit-learn and igraph.
 */
export function normalizedMutualInformation(first: ArrayLike<number>, second: ArrayLike<number>): number {
  if (first.length !== second.length)
    throw new SuperstepError(
      `The groupings are of ${first.length} and ${second.length} items, so they cannot be compared.`,
    );
  const [rows, columns] = [numbered(first), numbered(second)];
  const cells = rows.map((row, item) => row * first.length + columns[item]);
  const separately = entropyOf(rows) + entropyOf(columns);
  // Two groupings of one group each have no entropy, and are the same.
  return separately === 0 ? 1 : Math.max(0, 2 - (2 * entropyOf(cells)) / separately);
}

/** The labels as 0, 1, 2 and so on, in order of appearance. */
function numbered(labels: ArrayLike<number>): Float64Array {
  const numbers = new Map<number, number>();
  return Float64Array.from(labels, (label) => {
    if (!numbers.has(label)) numbers.set(label, numbers.size);
    return numbers.get(label) as number;
  });
}

function entropyOf(labels: Float64Array): number {
  const sorted = labels.toSorted();
  let entropy = 0;
  for (let from = 0, to = 1; to <= sorted.length; to++) {
    if (to < sorted.length && sorted[to] === sorted[from]) continue;
    const share = (to - from) / sorted.length;
    entropy -= share * Math.log(share);
    from = to;
  }
  return entropy;
}
