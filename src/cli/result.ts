import { extname } from 'node:path';
import type { GraphData } from '../engine/graph-data.ts';
import { withResult } from '../formats/write/with-result.ts';
import { graphFormats, type OutputFormat, resultFormats, writeGraph, writeResult } from '../formats/write/write.ts';
import type { JobResult } from '../workers/job.ts';
import type { RunFlags } from './flags.ts';
import { writeOutput } from './output.ts';
import { standardStream } from './paths.ts';
import { warn } from './terminal.ts';

/** Other programs would take these for a format that we do not write. */
const misleadingExtension = /\.(tsv|xlsx?|ods|gz|zip|jsonl|ndjson|xml|gml|dot|net|mtx)$/i;

export function formatNamedBy<Name>(output: string, formats: readonly OutputFormat<Name>[]): Name | undefined {
  return formats.find(({ extension }) => extname(output).toLowerCase() === extension)?.name;
}

/** Writes a run's result in the format that the file's extension names, or else as CSV. Spark gives no `graph`. */
export async function writeRunResult(
  { columns, rowCount }: Pick<JobResult, 'columns' | 'rowCount'>,
  { output = standardStream, verbatim }: RunFlags,
  graph?: GraphData,
): Promise<void> {
  const graphFormat = formatNamedBy(output, graphFormats);
  if (graph && graphFormat) return writeOutput(writeGraph(graphFormat, withResult(graph, columns, rowCount)), output);

  let guarded: string | undefined;
  const onGuarded = (text: string): void => {
    guarded ??= text;
  };
  const format = formatNamedBy(output, resultFormats) ?? 'csv';
  await writeOutput(writeResult(format, columns, rowCount, { verbatim, onGuarded }), output);
  if (misleadingExtension.test(output)) {
    const known = [...resultFormats, ...graphFormats].map(({ extension }) => extension).join(', ');
    warn(`${output} holds plain CSV, whatever its name says. The formats are ${known}.`);
  }
  if (guarded !== undefined)
    warn(`text that a spreadsheet would run, such as ${guarded}, has a leading apostrophe. --verbatim leaves it out.`);
}
