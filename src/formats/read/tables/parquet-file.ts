import {
  type AsyncBuffer,
  type FileMetaData,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type SchemaElement,
  type SchemaTree,
} from 'hyparquet';
import { SuperstepError } from '../../../engine/errors.ts';
import type { ColumnGroup } from '../../columns/column-group.ts';
import { checkCount, checkSize, LIMITS } from '../../limits.ts';
import { arenaFor } from '../../loops/formats-arena.ts';
import { seekable } from '../containers/seekable.ts';
import { checkGrowth } from '../containers/unpack.ts';
import { decoding } from '../errors.ts';
import type { InputFile } from '../read-options.ts';
import type { Row } from '../text/rows.ts';
import { type Chunk, readChunk } from './parquet-chunk.ts';
import { compressorsFor } from './parquet-codecs.ts';
import { idValuesOf, typedCellsOf } from './parquet-columns.ts';
import { checkPages } from './parquet-pages.ts';
import { cellWriterFor, withRawDecimals } from './parquet-values.ts';
import { rowOf } from './row-source.ts';

/** A Parquet file that is within the limits. */
export interface ParquetFile {
  readonly name: string;
  readonly schema: readonly SchemaElement[];
  readonly names: readonly string[];
  /** How many rows each group has. */
  readonly groupSizes: readonly number[];
  /** The first `count` rows of a group. A nested value becomes JSON text. */
  rowsOf(group: number, count: number): Promise<Iterable<Row>>;
  /** Its ids are valid until the next call. */
  columnsOf(group: number): Promise<ColumnGroup>;
}

export async function openParquet(input: InputFile): Promise<ParquetFile> {
  const { name, size, slice } = await seekable(input);
  const decode = <Result>(step: () => Promise<Result>): Promise<Result> => decoding(name, 'Parquet file', step);
  const file: AsyncBuffer = {
    byteLength: size,
    async slice(start, end = size) {
      if (!(start >= 0 && start <= end && end <= size)) throw new Error('it points outside itself');
      const bytes = await slice(start, end);
      const { buffer } = bytes;
      return buffer instanceof ArrayBuffer && buffer.byteLength === bytes.length
        ? buffer
        : new Uint8Array(bytes).buffer;
    },
  };
  const metadata = await decode(() => parquetMetadataAsync(file));
  const schema = await decode(async () => parquetSchema(metadata).children.map(({ element }) => element));
  if (new Set(schema.map((element) => element.name)).size < schema.length) {
    throw new SuperstepError(`${name} has two columns of one name.`);
  }
  const names = schema.map((element) => String(element.name));
  const groupSizes = await decode(async () => checkedGroupSizes(name, size, metadata));
  const [rawMetadata, writers] = [withRawDecimals(metadata, schema), schema.map(cellWriterFor)];
  const compressors = await compressorsFor(metadata);

  const startOf = (group: number): number => groupSizes.slice(0, group).reduce((sum, rows) => sum + rows, 0);
  const check = (group: number): Promise<void> => decode(() => checkPages(name, file, metadata.row_groups[group]));

  /** The first `count` values that a group has in the columns `wanted`. */
  function valuesOf(group: number, count: number, wanted: string[]): Promise<unknown[][]> {
    const rowStart = startOf(group);
    const columns = wanted.map((): unknown[] => []);
    return decode(async () => {
      await parquetRead({
        file,
        metadata: rawMetadata,
        columns: wanted,
        utf8: false,
        compressors,
        rowStart,
        rowEnd: rowStart + count,
        onChunk({ columnName, columnData, rowStart: first }) {
          const at = wanted.indexOf(columnName);
          const end = at < 0 ? 0 : Math.min(columnData.length, rowStart + count - first);
          for (let i = 0; i < end; i++) columns[at][first - rowStart + i] = columnData[i];
        },
      });
      if (columns.some(({ length }) => length < count)) throw new Error('a column has too few values');
      return columns;
    });
  }

  async function rowsOf(group: number, count: number): Promise<Iterable<Row>> {
    await check(group);
    return rowsFrom(await valuesOf(group, count, names), writers, count, startOf(group));
  }

  async function columnsOf(group: number): Promise<ColumnGroup> {
    const count = groupSizes[group];
    await check(group);
    arena.empty();
    const chunkAt = (column: number): Promise<Chunk | undefined> =>
      readChunk(file, metadata.row_groups[group], schema[column], compressors);
    return {
      count,
      async ids(source, target) {
        const [from, to] = [await chunkAt(source), await chunkAt(target)];
        return from && to && idValuesOf(from, to, arena);
      },
      async cells(column) {
        const chunk = await chunkAt(column);
        const cells = chunk && typedCellsOf(chunk, arena);
        return cells ?? (await valuesOf(group, count, [names[column]]))[0].map(writers[column]);
      },
    };
  }

  const arena = arenaFor(Number(metadata.num_rows));
  return { name, schema, names, groupSizes, rowsOf, columnsOf };
}

function* rowsFrom(
  columns: readonly unknown[][],
  writers: readonly ((value: unknown) => string)[],
  count: number,
  rowStart: number,
): Generator<Row> {
  for (let row = 0; row < count; row++)
    yield rowOf(
      columns.map((column, at) => writers[at](column[row])),
      rowStart + row + 1,
    );
}

/** The rows of each group, once what the file declares is known to be within the limits. */
function checkedGroupSizes(name: string, size: number, metadata: FileMetaData): number[] {
  checkCount(name, Number(metadata.num_rows), LIMITS.declaredEdges, 'declared rows');
  const leaves = JSON.stringify(parquetSchema(metadata).children.flatMap(leafPaths));
  let unpacked = 0;
  const sizes = metadata.row_groups.map(({ num_rows, columns }) => {
    const bytes = columns.reduce((sum, { meta_data }) => sum + Number(meta_data?.total_uncompressed_size), 0);
    if (!(num_rows >= 0 && bytes >= 0) || columns.length === 0) throw new Error('a row group has no size');
    // hyparquet would start on such a group, and then leave a failure unhandled.
    if (JSON.stringify(columns.map(({ meta_data }) => meta_data?.path_in_schema)) !== leaves)
      throw new Error('its columns differ from its schema');
    checkSize(`A row group of ${name}`, bytes, LIMITS.heldBytes, 'unpacking at once');
    checkCount(name, Number(num_rows) * columns.length, LIMITS.cells, 'cells in a row group');
    unpacked += bytes;
    return Number(num_rows);
  });
  checkGrowth(name, size, unpacked);
  if (sizes.reduce((sum, rows) => sum + rows, 0) !== Number(metadata.num_rows))
    throw new Error('its row counts differ');
  return sizes;
}

function leafPaths({ path, children }: SchemaTree): string[][] {
  return children.length === 0 ? [path] : children.flatMap(leafPaths);
}
