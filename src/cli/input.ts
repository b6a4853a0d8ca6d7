import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { messageOf, SuperstepError } from '../engine/errors.ts';
import { formatNames, readGraph } from '../formats/read-graph.ts';
import type { InputFile, ReadOptions, ReadResult } from '../formats/read-options.ts';

export interface ReadFlags extends Pick<ReadOptions, 'format' | 'source' | 'target' | 'weight' | 'header'> {
  readonly vertices?: string;
  readonly directed?: boolean;
  readonly undirected?: boolean;
}

const chunkBytes = 2 ** 20;

export function withReadFlags(command: Command): Command {
  return command
    .optionsGroup('Options for reading a file:')
    .option('--vertices <file>', 'a vertex table, joined by id')
    .addOption(
      new Option('--directed', 'read edges as directed (the default, unless the file says otherwise)').conflicts(
        'undirected',
      ),
    )
    .option('--undirected', 'read edges as undirected')
    .addOption(new Option('--format <name>', 'the format, where it is not detected').choices(formatNames))
    .option('--source <column>', 'the column of sources, by name or by number from 1')
    .option('--target <column>', 'the column of targets')
    .option('--weight <column>', 'the column of weights, or "none"')
    .option('--header', 'the first row holds column names')
    .option('--no-header', 'the first row is an edge');
}

export function readOptionsOf({
  format,
  source,
  target,
  weight,
  header,
  directed,
  undirected,
}: ReadFlags): ReadOptions {
  return { format, source, target, weight, header, directed: undirected ? false : directed };
}

export function readInput(path: string, flags: ReadFlags, onProgress?: ReadOptions['onProgress']): Promise<ReadResult> {
  const vertices = flags.vertices === undefined ? undefined : openFile(flags.vertices);
  return readGraph(openFile(path), { ...readOptionsOf(flags), vertices, onProgress });
}

/** `-` is standard input. */
export function openFile(path: string): InputFile {
  const stats = path === '-' ? undefined : describingFailure('read', path, () => statSync(path));
  if (stats?.isDirectory()) throw new SuperstepError(`Cannot read ${path}: it is a folder.`);
  if (stats?.isFile()) return { name: path, size: stats.size, chunks: () => chunksOf(path) };
  // A pipe can be read only once, and a reader starts more than once.
  const bytes = describingFailure('read', path, () => readFileSync(path === '-' ? 0 : path));
  return { name: path === '-' ? 'standard input' : path, size: bytes.length, chunks: () => [bytes] };
}

function* chunksOf(path: string): Generator<Uint8Array> {
  const descriptor = describingFailure('read', path, () => openSync(path, 'r'));
  try {
    for (;;) {
      const chunk = new Uint8Array(chunkBytes);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

const reasons: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
};

export function describingFailure<Result>(verb: 'read' | 'write', path: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    throw new SuperstepError(
      `Cannot ${verb} ${path}: ${reasons[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}.`,
    );
  }
}
