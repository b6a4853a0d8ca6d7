import type { Output } from '../../../engine/algorithms/descriptor.ts';
import type { FieldValue, GraphData, VertexId } from '../../../engine/graph-data.ts';
import { formatValue } from '../../../engine/values/format.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { sameCells, typicalCell } from '../../../tables/columns.ts';
import { tally } from '../../../tables/tally.ts';
import type { JobResult } from '../../../workers/job.ts';

export interface Row {
  readonly id: VertexId;
  readonly value: unknown;
}

/** A group, named by its value, with its best-connected vertex. */
export interface Group extends Row {
  readonly size: number;
}

export type Summary =
  | { readonly kind: 'ranking'; readonly top: readonly Row[]; readonly finite: number; readonly largest: number }
  | { readonly kind: 'groups'; readonly top: readonly Group[]; readonly count: number }
  | { readonly kind: 'list'; readonly top: readonly Row[] };

type Edges = Pick<GraphData, 'ids' | 'src' | 'dst'>;

const shown = 10;

function groups(ids: ArrayLike<VertexId>, values: ArrayLike<unknown>, graph: Edges | undefined): Summary {
  const degrees = graph && tally(graph.ids.length, graph.src, graph.dst);
  const isAligned = graph && sameCells(ids, graph.ids);
  const found = new Map<unknown, { id: VertexId; value: unknown; size: number; degree: number }>();
  for (let row = 0; row < ids.length; row++) {
    const value = values[row];
    if (value === null) continue;
    const key = typeof value === 'object' ? formatValue(value) : value;
    const degree = degrees?.[isAligned ? row : positionOf(graph?.ids ?? [], ids[row])] ?? 0;
    const group = found.get(key) ?? { id: ids[row], value, size: 0, degree };
    if (degree > group.degree) Object.assign(group, { id: ids[row], degree });
    if (group.size++ === 0) found.set(key, group);
  }
  const largest = [...found.values()].sort((a, b) => b.size - a.size).slice(0, shown);
  return { kind: 'groups', count: found.size, top: largest.map(({ id, value, size }) => ({ id, value, size })) };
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
export function summarise({ columns }: Pick<JobResult, 'columns'>, output: Output, graph?: Edges): Summary {
  const [idColumn, ...fields] = columns;
  const ids = idColumn.values as ArrayLike<VertexId>;
  const main = fields.length === 1 ? fields[0] : fields.find(({ name }) => name === output.field);
  if (main && output.kind === 'category') return groups(ids, main.values, graph);
  if (main && typeof typicalCell(main.values as FieldValue[]) === 'number')
    return ranking(ids, main.values, output.kind === 'distance' ? -1 : 1);
  const valueAt = (row: number): unknown =>
    main ? main.values[row] : Object.fromEntries(fields.map(({ name, values }) => [name, values[row]]));
  const top = Array.from({ length: Math.min(shown, ids.length) }, (_, row) => ({ id: ids[row], value: valueAt(row) }));
  return { kind: 'list', top };
}
