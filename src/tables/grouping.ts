import type { FieldValue } from '../engine/graph-data.ts';
import { upTo } from '../engine/storage/int-arrays.ts';

/** The distinct cells of a column, the commonest first. Of two that are equally common, the one seen first comes first. */
export interface Grouping {
  readonly values: readonly FieldValue[];
  readonly sizes: readonly number[];
  /** Each row's place in `values`, or -1 for an empty cell. */
  readonly groupOf: Int32Array;
}

export function groupingOf(cells: ArrayLike<FieldValue>): Grouping {
  const [seen, sizes] = [new Map<FieldValue, number>(), [] as number[]];
  const groupOf = new Int32Array(cells.length).fill(-1);
  for (let row = 0; row < cells.length; row++) {
    if (cells[row] === null) continue;
    let group = seen.get(cells[row]);
    if (group === undefined) {
      group = sizes.push(0) - 1;
      seen.set(cells[row], group);
    }
    sizes[group]++;
    groupOf[row] = group;
  }
  const order = Array.from(upTo(sizes.length)).sort((a, b) => sizes[b] - sizes[a]);
  const ranks = new Int32Array(order.length);
  for (const [rank, group] of order.entries()) ranks[group] = rank;
  const values = [...seen.keys()];
  return {
    values: order.map((group) => values[group]),
    sizes: order.map((group) => sizes[group]),
    groupOf: groupOf.map((group) => (group < 0 ? -1 : ranks[group])),
  };
}

/** Labels such as the id of a community's first member, as numbers from 1 for the largest group. */
export function numberedGroups(labels: ArrayLike<FieldValue>): Float64Array {
  return Float64Array.from(groupingOf(labels).groupOf, (group) => group + 1);
}
