import type { Field, IdColumn } from '../engine/graph-data.ts';
import type { CsvColumn } from '../formats/write/csv.ts';
import { withResult } from '../formats/write/with-result.ts';

/** A result as vertex columns, in the order of `ids`. */
export function resultFields(
  ids: IdColumn,
  result: { readonly columns: readonly CsvColumn[]; readonly rowCount: number },
): readonly Field[] {
  const none = new Int32Array();
  const bare = { ids, src: none, dst: none, directed: true, vertexFields: [], edgeFields: [] };
  return withResult(bare, result.columns, result.rowCount).vertexFields;
}
