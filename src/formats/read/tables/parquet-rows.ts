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
import { arenaFor, type FormatsArena } from '../../loops/formats-arena.ts';
import { seekable } from '../containers/seekable.ts';
import { checkGrowth } from '../containers/unpack.ts';
import { decoding } from '../errors.ts';
import type { InputFile } from '../read-options.ts';
import type { Row } from '../text/rows.ts';
import { SAMPLE_ROWS } from '../text/text-file.ts';
import { type Chunk, readChunk } from './parquet-chunk.ts';
import { compressorsFor } from './parquet-codecs.ts';
import { idValuesOf, typedCellsOf } from './parquet-columns.ts';
import { checkPages } from './parquet-pages.ts';
import { cellWriterFor, withRawDecimals } from './parquet-values.ts';
import { type CellKind, type RowSource, rowOf, withoutLines } from './row-source.ts';

/** Reads one row group at a time. A nested value becomes JSON text. */
export async function parquetRows(input: InputFile, sampleOnly: boolean): Promise<RowSource> {
  const { name, size, slice } = await seekable(input);
  const decode = <Result>(step: () => Promise<Result>): Promise<Result> => decoding(name, 'Parquet file', step);
  const file: AsyncBuffer = {
    byteLength: size,
    async slice(start, end = size) {
      if (!(start >= 0 && start <= end && end <= size)) throw new Error('it points outside itself');
      return new Uint8Array(await slice(start, end)).buffer;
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
    return rowsFrom(await valuesOf(group, count, names), writers, count, startOf(group));
  }

  function columnsOf(group: number, count: number, arena: FormatsArena): ColumnGroup {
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

  const sample: Row[] = [];
  for (let group = 0; group < groupSizes.length && sample.length < SAMPLE_ROWS; group++) {
    const count = Math.min(groupSizes[group], SAMPLE_ROWS - sample.length);
    if (count === 0) continue;
    await check(group);
    sample.push(...(await rowsOf(group, count)));
  }
  return {
    ...withoutLines(name),
    names,
    kinds: schema.map(kindOf),
    sample,
    isCut: () => sampleOnly && sample.length >= SAMPLE_ROWS,
    async read(handler) {
      if (sampleOnly) for (const row of sample) handler.row(row);
      const arena = arenaFor(sampleOnly ? 0 : Number(metadata.num_rows));
      for (const [group, count] of sampleOnly ? [] : groupSizes.entries()) {
        if (count === 0) continue;
        await check(group);
        arena.empty();
        if (await handler.columns?.(columnsOf(group, count, arena))) continue;
        for (const row of await rowsOf(group, count)) handler.row(row);
      }
      return Number(metadata.num_rows);
    },
  };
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

function kindOf({ type, converted_type }: SchemaElement): CellKind {
  if (type === 'DOUBLE' || type === 'FLOAT') return 'number';
  return type === 'BYTE_ARRAY' && converted_type !== 'DECIMAL' ? 'text' : undefined;
}
