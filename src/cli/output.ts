import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, extname } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { GraphData } from '../engine/graph-data.ts';
import { withResult } from '../formats/with-result.ts';
import { graphFormats, resultFormats, writeGraph, writeResult } from '../formats/write.ts';
import type { JobResult } from '../workers/job.ts';
import { describingFailure } from './input.ts';
import { say, UsageError } from './terminal.ts';

type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Finds out before the run, rather than after it, that the output cannot be written or would replace an input. */
export function checkOutput(path: string, inputs: readonly (string | undefined)[]): void {
  if (existsSync(path) && statSync(path).isDirectory())
    throw new UsageError(`${path} is a folder. Name a file to write.`);
  const isSame = (input?: string): boolean =>
    input !== undefined && existsSync(input) && realpathSync(input) === realpathSync(path);
  if (existsSync(path) && inputs.some(isSame))
    throw new UsageError(`Writing to ${path} would replace an input of this run.`);
  describingFailure('write', path, () => accessSync(existsSync(path) ? path : dirname(path), constants.W_OK));
}

/** Writes to a file, or without one to standard output. */
export async function writeOutput(chunks: Chunks, path?: string): Promise<void> {
  if (path !== undefined) return writeFile(chunks, path);
  try {
    await pipeline(Readable.from(chunks), process.stdout, { end: false });
  } catch (error) {
    // The reader has had enough, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

/** An ordinary file is replaced only once the new one is whole. */
async function writeFile(chunks: Chunks, path: string): Promise<void> {
  const writing = <Result>(act: () => Result): Result => describingFailure('write', path, act);
  const isDevice = existsSync(path) && !statSync(path).isFile();
  const target = existsSync(path) && !isDevice ? realpathSync(path) : path;
  const draft = isDevice ? path : `${target}.${process.pid}.part`;
  const descriptor = writing(() => openSync(draft, 'w'));
  try {
    try {
      for await (const chunk of chunks) writing(() => writeFileSync(descriptor, chunk));
    } finally {
      closeSync(descriptor);
    }
    if (!isDevice) writing(() => renameSync(draft, target));
  } finally {
    if (!isDevice) rmSync(draft, { force: true });
  }
}

/** Writes a run's result in the format that the file's extension names, or else as CSV. */
export async function writeRunResult(
  { columns, rowCount }: Pick<JobResult, 'columns' | 'rowCount'>,
  graph: GraphData,
  { output, verbatim }: { readonly output?: string; readonly verbatim?: boolean },
): Promise<void> {
  const isNamed = ({ extension }: { extension: string }): boolean => extname(output ?? '').toLowerCase() === extension;
  const graphFormat = graphFormats.find(isNamed);
  if (graphFormat) return writeOutput(writeGraph(graphFormat.name, withResult(graph, columns, rowCount)), output);

  let guarded: string | undefined;
  const onGuarded = (text: string): void => {
    guarded ??= text;
  };
  const format = resultFormats.find(isNamed)?.name ?? 'csv';
  await writeOutput(writeResult(format, columns, rowCount, { verbatim, onGuarded }), output);
  if (guarded !== undefined) {
    say(
      `warning: text that a spreadsheet would run, such as ${guarded}, has a leading apostrophe. --verbatim leaves it out.`,
    );
  }
}
