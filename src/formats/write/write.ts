import type { GraphData } from '../../engine/graph-data.ts';
import { type CsvColumn, type CsvOptions, writeCsv } from './csv.ts';

export type Chunk = string | Uint8Array<ArrayBuffer>;
export type ResultFormat = 'csv' | 'json' | 'parquet';
export type GraphFormat = 'graphml' | 'gexf' | 'cytoscape-json';

export interface OutputFormat<Name> {
  readonly name: Name;
  readonly title: string;
  readonly extension: string;
  readonly mediaType: string;
}

export const resultFormats: readonly OutputFormat<ResultFormat>[] = [
  { name: 'csv', title: 'CSV', extension: '.csv', mediaType: 'text/csv' },
  { name: 'json', title: 'JSON', extension: '.json', mediaType: 'application/json' },
  { name: 'parquet', title: 'Parquet', extension: '.parquet', mediaType: 'application/vnd.apache.parquet' },
];

export const graphFormats: readonly OutputFormat<GraphFormat>[] = [
  { name: 'graphml', title: 'GraphML', extension: '.graphml', mediaType: 'application/xml' },
  { name: 'gexf', title: 'GEXF', extension: '.gexf', mediaType: 'application/xml' },
  { name: 'cytoscape-json', title: 'Cytoscape JSON', extension: '.cyjs', mediaType: 'application/json' },
];

/** A table in pieces, for a file or a `Blob`. The options are for CSV. */
export async function* writeResult(
  format: ResultFormat,
  columns: readonly CsvColumn[],
  rowCount: number,
  options: CsvOptions = {},
): AsyncGenerator<Chunk> {
  if (format === 'csv') yield* writeCsv(columns, rowCount, options);
  else if (format === 'json') yield* joined((await import('./json.ts')).writeJson(columns, rowCount));
  else yield* (await import('./parquet.ts')).writeParquet(columns, rowCount);
}

/** A graph with all of its columns, in pieces. */
export async function* writeGraph(format: GraphFormat, graph: GraphData): AsyncGenerator<Chunk> {
  if (format === 'graphml') yield* joined((await import('./graphml.ts')).writeGraphml(graph));
  else if (format === 'gexf') yield* joined((await import('./gexf.ts')).writeGexf(graph));
  else yield* joined((await import('./cytoscape-json.ts')).writeCytoscapeJson(graph));
}

function* joined(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < 1 << 18) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
