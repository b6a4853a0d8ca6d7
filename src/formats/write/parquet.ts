import { ByteWriter, ParquetWriter, schemaFromColumnData } from 'hyparquet-writer';
import { formatValue } from '../../engine/values/format.ts';
import { freeName } from '../columns/free-name.ts';
import { columnType, isAbsent } from './column-type.ts';
import type { CsvColumn } from './csv.ts';

const GROUP_ROWS = 1 << 17;
const TYPES = {
  long: { type: 'INT64', convert: (value: unknown): unknown => BigInt(value as number | bigint) },
  double: { type: 'DOUBLE', convert: Number },
  boolean: { type: 'BOOLEAN', convert: Boolean },
  string: { type: 'STRING', convert: formatValue },
} as const;

/** One chunk a row group, packed with Snappy. Whole numbers are 64-bit, like GraphX's ids, and a nested value is text. */
export async function* writeParquet(
  columns: readonly CsvColumn[],
  rowCount: number,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const taken = new Set<string>();
  const typed = columns.map(({ name, values }) => ({
    name: freeName(name, taken),
    values,
    ...TYPES[columnType(values, rowCount)],
  }));
  const bytes = new ByteWriter();
  const schema = schemaFromColumnData({ columnData: typed.map(({ name, type }) => ({ name, type, data: [] })) });
  const writer = new ParquetWriter({ writer: bytes, schema });
  const drain = (): Uint8Array<ArrayBuffer> => {
    const chunk = new Uint8Array(bytes.getBytes());
    bytes.index = 0;
    return chunk;
  };
  for (let start = 0; start < rowCount; start += GROUP_ROWS) {
    const length = Math.min(GROUP_ROWS, rowCount - start);
    const columnData = typed.map(({ name, values, convert }) => ({
      name,
      data: Array.from({ length }, (_, row) => (isAbsent(values[start + row]) ? null : convert(values[start + row]))),
    }));
    await writer.write({ columnData, rowGroupSize: GROUP_ROWS });
    yield drain();
  }
  await writer.finish();
  yield drain();
}
