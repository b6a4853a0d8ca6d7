import type { Output } from '../../../engine/algorithms/descriptor.ts';
import type { VertexId } from '../../../engine/graph-data.ts';
import { formatValue } from '../../../engine/values/format.ts';
import type { JobResult } from '../../../workers/job.ts';

export interface Row {
  readonly id: VertexId;
  readonly value: unknown;
}

/** A group, named by its value, with its first vertex. */
export interface Group extends Row {
  size: number;
}

export type Summary =
  | { readonly kind: 'ranking'; readonly top: readonly Row[]; readonly finite: number; readonly largest: number }
  | { readonly kind: 'groups'; readonly top: readonly Group[]; readonly count: number }
  | { readonly kind: 'list'; readonly top: readonly Row[] };

const shown = 10;

function groups(ids: ArrayLike<VertexId>, values: ArrayLike<unknown>): Summary {
  const found = new Map<unknown, Group>();
  for (let row = 0; row < ids.length; row++) {
    const value = values[row];
    const key = typeof value === 'object' ? formatValue(value) : value;
    const group = found.get(key);
    if (group) group.size++;
    else found.set(key, { id: ids[row], value, size: 1 });
  }
  return {
    kind: 'groups',
    count: found.size,
    top: [...found.values()].sort((a, b) => b.size - a.size).slice(0, shown),
  };
}

/** One pass, since a result can have millions of rows. Ties keep id order. */
function ranking(ids: ArrayLike<VertexId>, values: ArrayLike<unknown>, sign: 1 | -1): Summary {
  const top: { id: VertexId; value: number }[] = [];
  let finite = 0;
  let largest = -Infinity;
  for (let row = 0; row < ids.length; row++) {
    const value = values[row];
    if (typeof value !== 'number' || !Number.isFinite(value)) continue;
    finite++;
    largest = Math.max(largest, value);
    if (top.length === shown && sign * value <= sign * top[shown - 1].value) continue;
    const place = top.findIndex((other) => sign * other.value < sign * value);
    top.splice(place < 0 ? top.length : place, 0, { id: ids[row], value });
    top.length = Math.min(top.length, shown);
  }
  return { kind: 'ranking', top, finite, largest };
}

/** Summarises a result with a row per vertex. Values that cannot be ranked are listed in id order. */
export function summarise({ columns }: Pick<JobResult, 'columns'>, output: Output): Summary {
  const [idColumn, ...fields] = columns;
  const ids = idColumn.values as ArrayLike<VertexId>;
  const main = fields.length === 1 ? fields[0] : fields.find(({ name }) => name === output.field);
  if (main && output.kind === 'category') return groups(ids, main.values);
  if (main && typeof main.values[0] === 'number') return ranking(ids, main.values, output.kind === 'distance' ? -1 : 1);
  const valueAt = (row: number): unknown =>
    main ? main.values[row] : Object.fromEntries(fields.map(({ name, values }) => [name, values[row]]));
  const top = Array.from({ length: Math.min(shown, ids.length) }, (_, row) => ({ id: ids[row], value: valueAt(row) }));
  return { kind: 'list', top };
}
