// What --names adds to a result.
import { SuperstepError } from '../engine/errors.ts';
import type { Field, GraphData } from '../engine/graph-data.ts';
import { positionOf } from '../engine/vertex-ids.ts';
import { nameColumnOf } from '../engine/vertex-names.ts';
import { freeName } from '../formats/columns/free-name.ts';
import type { JobResult } from '../workers/job.ts';

export function requireNames(graph: GraphData): Field {
  const names = nameColumnOf(graph);
  if (names) return names;
  throw new SuperstepError(
    '--names needs a vertex column called label or name or, where ids are numbers, title or code. ' +
      `The vertices have ${graph.vertexFields.map(({ name }) => name).join(', ') || 'no columns: give a table with --vertices'}.`,
  );
}

/** The result with a column `name` after its `id`. */
export function withNames(result: JobResult, { ids }: GraphData, names: Field): JobResult {
  const { columns } = result;
  const at = columns.findIndex(({ name }) => name === 'id');
  if (at < 0) throw new SuperstepError('The result has no "id" column, so --names has no vertices to name.');
  const values = Array.from(
    columns[at].values as ArrayLike<unknown>,
    (id) => names.values[positionOf(ids, id)] ?? null,
  );
  const name = freeName('name', new Set(columns.map((column) => column.name)));
  return { ...result, columns: columns.toSpliced(at + 1, 0, { name, values }) };
}
