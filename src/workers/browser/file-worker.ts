import { SuperstepError } from '../../engine/errors.ts';
import type { GraphData, IdColumn } from '../../engine/graph-data.ts';
import { freeName } from '../../formats/columns/free-name.ts';
import { picked } from '../../formats/columns/picked.ts';
import { describeProblem, problemOf } from '../../formats/read/errors.ts';
import { formats } from '../../formats/read/formats.ts';
import { type Preview, previewGraph } from '../../formats/read/preview-graph.ts';
import type { CsvColumn } from '../../formats/write/csv.ts';
import { withResult } from '../../formats/write/with-result.ts';
import { type Chunk, type GraphFormat, type ResultFormat, writeGraph, writeResult } from '../../formats/write/write.ts';
import { cellsOf, columnTitle, idsAt } from '../../tables/columns.ts';
import { type JoinedTable, readJoinedTable } from '../../tables/joined-table.ts';
import { type Query, queryRows } from '../../tables/query.ts';
import type { ColumnRef } from '../../tables/transform.ts';
import type { JobResult } from '../job.ts';
import { formWording } from './form-wording.ts';
import type { FileRequest, FileSource } from './load.ts';
import { openSource, readOptionsOf } from './open-source.ts';
import { serveJobs } from './task.ts';

export interface FilePreview extends Preview {
  readonly formats: readonly (readonly [name: string, title: string])[];
}

async function preview(request: FileRequest): Promise<FilePreview> {
  const found = await previewGraph(await openSource(request.edges), await readOptionsOf(request));
  return { ...found, formats: formats.map(({ name, title }) => [name, title]) };
}

async function readTable(source: FileSource, ids: IdColumn, skipBadLines: boolean): Promise<JoinedTable> {
  try {
    return await readJoinedTable(await openSource(source), ids, { skipBadLines, wording: formWording });
  } catch (cause) {
    throw new SuperstepError(describeProblem(problemOf(cause), formWording), { cause });
  }
}

/** A blob for each chunk lets the browser keep a large file outside the worker's memory. */
async function blobOf(chunks: AsyncIterable<Chunk>): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const chunk of chunks) parts.push(new Blob([chunk]));
  return new Blob(parts);
}

function writeColumns(format: ResultFormat, columns: readonly CsvColumn[], rowCount: number): Promise<Blob> {
  return blobOf(writeResult(format, columns, rowCount));
}

function writeTable(format: ResultFormat, graph: GraphData, shown: readonly ColumnRef[], query: Query): Promise<Blob> {
  const [rows, taken] = [queryRows(graph, query), new Set<string>()];
  const columns = shown.map((column) => {
    const { values, via } = cellsOf(graph, column);
    const places = via ? rows.map((row) => via[row]) : rows;
    return {
      name: freeName(columnTitle(column), taken),
      values: values instanceof BigInt64Array ? idsAt(values, places) : picked(values, places),
    };
  });
  return writeColumns(format, columns, rows.length);
}

function writeWholeGraph(format: GraphFormat, graph: GraphData, result?: JobResult): Promise<Blob> {
  return blobOf(writeGraph(format, result ? withResult(graph, result.columns, result.rowCount) : graph));
}

const jobs = {
  preview,
  readTable,
  writeColumns,
  writeTable,
  writeWholeGraph,
};
export type FileJobs = typeof jobs;

serveJobs(jobs);
