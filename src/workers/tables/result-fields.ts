import type { Field, IdColumn } from '../../engine/graph-data.ts';
import { withResult } from '../../formats/with-result.ts';
import type { JobResult } from '../job.ts';

/** A result as vertex columns, in the order of `ids`. */
export function resultFields(ids: IdColumn, result: Pick<JobResult, 'columns' | 'rowCount'>): readonly Field[] {
  const none = new Int32Array();
  const bare = { ids, src: none, dst: none, directed: true, vertexFields: [], edgeFields: [] };
  return withResult(bare, result.columns, result.rowCount).vertexFields;
}
