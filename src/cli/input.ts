import { closeSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { messageOf, SuperstepError } from '../engine/errors.ts';
import { formatNames, readGraph } from '../formats/read-graph.ts';
import type { InputFile, ReadOptions, ReadResult, ReadSettings } from '../formats/read-options.ts';

export interface ReadFlags extends ReadSettings {
  readonly vertices?: string;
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
    .option('--no-header', 'the first row is an edge')
    .option('--separator <character>', 'what stands between fields: a character, tab or space')
    .option('--encoding <name>', 'the encoding of text that is not UTF-8, such as windows-1251')
    .option('--two-mode', 'a source and a target with the same id are different vertices')
    .option('--no-two-mode', 'they are one vertex, whatever the file says')
    .option('--entry <name>', "the file to read from an archive or a folder, or '*' for all as parts of one table")
    .option('--sheet <name>', 'the sheet to read from a workbook')
    .option('--skip-bad-lines', 'leave out malformed lines and report them, instead of stopping');
}

export function readOptionsOf(flags: ReadFlags): ReadSettings {
  const { format, source, target, weight, header, separator, encoding, twoMode, entry, sheet, skipBadLines } = flags;
  const directed = flags.undirected ? false : flags.directed;
  return { format, source, target, weight, header, separator, encoding, twoMode, entry, sheet, skipBadLines, directed };
}

export function readInput(path: string, flags: ReadFlags, onProgress?: ReadOptions['onProgress']): Promise<ReadResult> {
  const vertices = flags.vertices === undefined ? undefined : openFile(flags.vertices);
  return readGraph(openFile(path), { ...readOptionsOf(flags), vertices, onProgress });
}

/** `-` is standard input. */
export function openFile(path: string): InputFile {
  const stats = path === '-' ? undefined : describingFailure('read', path, () => statSync(path));
  if (stats?.isDirectory()) return openFolder(path);
  if (stats?.isFile()) return diskFile(path, stats.size);
  // A pipe can be read only once, and a reader starts more than once.
  const bytes = describingFailure('read', path, () => readFileSync(path === '-' ? 0 : path));
  return { name: path === '-' ? 'standard input' : path, size: bytes.length, chunks: () => [bytes] };
}

function diskFile(path: string, size: number): InputFile {
  return { name: path, size, chunks: () => chunksOf(path), slice: async (start, end) => sliceOf(path, start, end) };
}

/** Its bytes, which only the server asks for, are a zip archive of its files. */
function openFolder(path: string): InputFile {
  const parts = describingFailure('read', path, () => readdirSync(path)).flatMap((name) => {
    const stats = describingFailure('read', join(path, name), () =>
      statSync(join(path, name), { throwIfNoEntry: false }),
    );
    return stats?.isFile() ? [diskFile(join(path, name), stats.size)] : [];
  });
  return {
    name: path,
    parts,
    async *chunks() {
      yield* (await import('../formats/containers/zipped.ts')).zipped(parts);
    },
  };
}

function sliceOf(path: string, start: number, end: number): Uint8Array {
  const descriptor = describingFailure('read', path, () => openSync(path, 'r'));
  try {
    const bytes = new Uint8Array(end - start);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
  } finally {
    closeSync(descriptor);
  }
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
