import type { SchemaElement } from 'hyparquet';
import type { InputFile } from '../read-options.ts';
import type { Row, RowHandler } from '../text/rows.ts';
import { SAMPLE_ROWS } from '../text/text-file.ts';
import { openParquet, type ParquetFile } from './parquet-file.ts';
import { type CellKind, type RowSource, withoutLines } from './row-source.ts';
import { type ReadThreads, shareBorders } from './share.ts';

/** Reads one row group at a time. */
export async function parquetRows(input: InputFile, sampleOnly: boolean): Promise<RowSource> {
  const parquet = await openParquet(input);
  const { name, names, schema, groupSizes } = parquet;
  const sample: Row[] = [];
  for (let group = 0; group < groupSizes.length && sample.length < SAMPLE_ROWS; group++) {
    const count = Math.min(groupSizes[group], SAMPLE_ROWS - sample.length);
    if (count > 0) sample.push(...(await parquet.rowsOf(group, count)));
  }
  return {
    ...withoutLines(name),
    names,
    kinds: schema.map(kindOf),
    sample,
    isCut: () => sampleOnly && sample.length >= SAMPLE_ROWS,
    async read(handler) {
      if (sampleOnly) for (const row of sample) handler.row(row);
      else await readGroups(parquet, handler, input.threads);
      return groupSizes.reduce((sum, rows) => sum + rows, 0);
    },
  };
}

async function readGroups(parquet: ParquetFile, handler: RowHandler, threads?: ReadThreads): Promise<void> {
  const { groupSizes } = parquet;
  const { sharing } = handler;
  const ending = new AbortController();
  const borders = sharing && threads ? [...new Set(shareBorders(groupSizes.length, threads))] : [];
  const shares = new Map(
    borders
      .slice(0, -1)
      .map((start, at) => [
        start,
        sharing && threads?.read({ shape: sharing.shape, start, end: borders[at + 1] }, ending.signal),
      ]),
  );
  try {
    let sharedUntil = 0;
    for (const [group, count] of groupSizes.entries()) {
      const share = await shares.get(group);
      if (share) {
        sharing?.add(share);
        sharedUntil = share.end;
      }
      if (count === 0 || (group < sharedUntil && sharing?.shape.others.length === 0)) continue;
      const columns = await parquet.columnsOf(group);
      if (group < sharedUntil) await sharing?.complete(columns);
      else if (!(await handler.columns?.(columns)))
        for (const row of await parquet.rowsOf(group, count)) handler.row(row);
    }
  } finally {
    ending.abort();
  }
}

function kindOf({ type, converted_type }: SchemaElement): CellKind {
  if (type === 'DOUBLE' || type === 'FLOAT') return 'number';
  return type === 'BYTE_ARRAY' && converted_type !== 'DECIMAL' ? 'text' : undefined;
}
