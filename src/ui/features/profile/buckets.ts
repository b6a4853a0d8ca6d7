/** Steps `from` up to `to`, which is excluded, shown by the busiest of them. */
export interface Bucket {
  readonly from: number;
  readonly to: number;
  readonly busiest: number;
}

/** At most `limit` buckets, so that a long run costs no more to draw than a short one. */
export function bucketsOf(values: readonly number[], limit: number): Bucket[] {
  const width = Math.ceil(values.length / limit);
  const buckets: Bucket[] = [];
  for (let from = 0; from < values.length; from += width) {
    const to = Math.min(from + width, values.length);
    let busiest = from;
    for (let step = from; step < to; step++) if (values[step] > values[busiest]) busiest = step;
    buckets.push({ from, to, busiest });
  }
  return buckets;
}
