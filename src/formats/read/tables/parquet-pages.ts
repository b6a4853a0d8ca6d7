import type { AsyncBuffer, RowGroup } from 'hyparquet';
import { deserializeTCompactProtocol } from 'hyparquet/src/thrift.js';
import { checkCount, LIMITS } from '../../limits.ts';

/** hyparquet allocates whatever a page header declares, so the headers are first held against their column's totals. */
export async function checkPages(name: string, file: AsyncBuffer, group: RowGroup): Promise<void> {
  for (const { meta_data: column } of group.columns) {
    if (!column) throw new Error('a column has no description');
    checkCount(name, Number(column.num_values), LIMITS.cells, 'cells in a row group');
    const start = Number(column.dictionary_page_offset || column.data_page_offset);
    const view = new DataView(await file.slice(start, start + Number(column.total_compressed_size)));
    const reader = { view, offset: 0 };
    let [values, bytes] = [0, 0];
    while (values < column.num_values) {
      // The field numbers are those of PageHeader in parquet.thrift.
      const page = deserializeTCompactProtocol(reader);
      const count = Number((page.field_5 ?? page.field_8 ?? page.field_7)?.field_1);
      const [unpacked, packed] = [Number(page.field_2), Number(page.field_3)];
      const isDictionary = page.field_7 !== undefined;
      if (!isDictionary) values += count;
      bytes += unpacked;
      const fits = values <= column.num_values && bytes <= column.total_uncompressed_size;
      if (!(fits && count >= 0 && unpacked >= 0 && packed >= 0) || (isDictionary && count > 8 * unpacked)) {
        throw new Error('a page does not fit its column');
      }
      reader.offset += packed;
    }
  }
}
