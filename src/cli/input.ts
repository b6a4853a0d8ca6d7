import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SuperstepError } from '../engine/errors.ts';
import { belongsToTable } from '../formats/read/containers/table-subfolders.ts';
import { readGraph } from '../formats/read/read-graph.ts';
import type { InputFile, ReadOptions, ReadResult } from '../formats/read/read-options.ts';
import { diskFile } from './disk-file.ts';
import { describingFailure } from './file-errors.ts';
import { type ReadFlags, readOptionsOf } from './flags.ts';
import { isUrl, standardStream } from './paths.ts';
import { type ReadingCores, readingCores, threadsFor } from './read-threads.ts';
import { UsageError } from './terminal.ts';

export function readInput(
  path: string,
  flags: ReadFlags & { readonly workers?: number },
  onProgress?: ReadOptions['onProgress'],
): Promise<ReadResult> {
  if (path === standardStream && flags.vertices === standardStream)
    throw new UsageError('Standard input can hold the edges or the vertices, but not both.');
  const vertices = flags.vertices === undefined ? undefined : openFile(flags.vertices);
  return readGraph(openFile(path, readingCores(flags.workers)), { ...readOptionsOf(flags), vertices, onProgress });
}

export function openFile(path: string, cores?: ReadingCores): InputFile {
  if (isUrl(path) && !existsSync(path))
    throw new SuperstepError(`Cannot read ${path}: only Spark reads a URL. Give a file on this machine, or --master.`);
  const isStream = path === standardStream;
  const stats = isStream ? undefined : describingFailure('read', path, () => statSync(path));
  if (stats?.isDirectory()) return openFolder(path);
  if (stats?.isFile()) return { ...diskFile(path, stats.size), threads: cores && threadsFor(path, stats.size, cores) };
  // A pipe can be read only once, and a reader starts more than once.
  const bytes = describingFailure('read', path, () => readFileSync(isStream ? 0 : path));
  return { name: isStream ? 'standard input' : path, size: bytes.length, chunks: () => [bytes] };
}

/** The files of a folder and of its partitions, as paths within it. */
function filesIn(root: string, folder = ''): { path: string; size: number }[] {
  return describingFailure('read', join(root, folder), () => readdirSync(join(root, folder))).flatMap((name) => {
    const path = folder + name;
    const stats = describingFailure('read', join(root, path), () =>
      statSync(join(root, path), { throwIfNoEntry: false }),
    );
    if (stats?.isDirectory()) return belongsToTable(name) ? filesIn(root, `${path}/`) : [];
    return stats?.isFile() ? [{ path, size: stats.size }] : [];
  });
}

/** Its bytes, which only the server asks for, are a zip archive of its files. */
function openFolder(root: string): InputFile {
  const files = filesIn(root);
  const parts = files.map(({ path, size }) => diskFile(join(root, path), size));
  return {
    name: root,
    parts,
    async *chunks() {
      const { zipped } = await import('../formats/read/containers/zipped.ts');
      yield* zipped(parts.map((part, at) => ({ ...part, name: files[at].path })));
    },
  };
}
