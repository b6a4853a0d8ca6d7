// Folders that hold one table in many files, as Spark, Hive, Dask, pyarrow and Delta Lake write them.

import { SuperstepError } from '../../../engine/errors.ts';
import { isObject } from '../../../engine/values/kinds.ts';
import { decoding } from '../errors.ts';
import type { InputFile } from '../read-options.ts';
import { allBytes } from './seekable.ts';
import { belongsToTable, DELTA_LOG, PARTITION } from './table-subfolders.ts';

const PART = /^(?:part[-.](?:[mr]-)?\d+|\d{6}_\d+$)/;
/** Table formats whose current files are listed in metadata that is not read here. */
const OTHER_TABLES = [
  [/(?:^|\/)\.hoodie\//, 'Hudi'],
  [/(?:^|\/)metadata\/[^/]*\.metadata\.json$/, 'Iceberg'],
] as const;

/** A file of a folder or an archive. */
export interface Member {
  readonly file: InputFile;
  /** The folders between the container and the file. */
  readonly folders: readonly string[];
}

/** The columns that a part's folders give to each of its rows, as `year=2020` does. */
export type PartitionValues = ReadonlyMap<string, string>;

/** Leaves out the folders that all paths start with, unless they are partitions inside the container. */
export function membersOf(container: string, files: readonly InputFile[]): Member[] {
  const paths = files.map(({ name }) => name.split(/[\\/]/).slice(0, -1));
  const outer = container.split(/[\\/]/);
  const isShared = (folder: string, depth: number): boolean =>
    paths.every((path) => path[depth] === folder) && (!belongsToTable(folder) || outer.includes(folder));
  const first = paths[0] ?? [];
  const differing = first.findIndex((folder, depth) => !isShared(folder, depth));
  return files.map((file, at) => ({ file, folders: paths[at].slice(differing < 0 ? first.length : differing) }));
}

/** Such as `.git`, and the `_temporary` that a failed Spark job leaves. */
export function isInHiddenFolder({ folders }: Member): boolean {
  return folders.some((folder) => /^(?:[._]|metadata$)/.test(folder) && !PARTITION.test(folder));
}

export function partitionValuesOf({ folders }: Member): PartitionValues {
  const unescaped = (text: string): string =>
    text.replace(/(?:%[\da-f]{2})+/gi, (codes) =>
      new TextDecoder().decode(Uint8Array.from(codes.split('%').slice(1), (code) => Number.parseInt(code, 16))),
    );
  return new Map(
    folders.flatMap((folder) => {
      const [, name, value] = PARTITION.exec(folder) ?? [];
      return name ? [[unescaped(name), value === '__HIVE_DEFAULT_PARTITION__' ? '' : unescaped(value)] as const] : [];
    }),
  );
}

const nameOf = ({ file }: Member): string => file.name.split(/[\\/]/).at(-1) ?? '';

export function arePartsOfOne(members: readonly Member[]): boolean {
  const places = new Set(members.map(({ folders }) => folders.map((name) => name.replace(PARTITION, '$1=')).join('/')));
  const [place] = places;
  return places.size === 1 && (place.endsWith('=') || members.every((member) => PART.test(nameOf(member))));
}

/** The current files of a Delta table, or nothing for any other folder. A Delta table keeps removed files on disk. */
export async function deltaFiles(container: string, members: readonly Member[]): Promise<Member[] | undefined> {
  const refuse = (what: string): never => {
    throw new SuperstepError(
      `${container} is ${what}, which Superstep does not read. Write it as plain Parquet first.`,
    );
  };
  const pathOf = (member: Member): string => [...member.folders, nameOf(member)].join('/');
  for (const [pattern, kind] of OTHER_TABLES) {
    if (members.some((member) => pattern.test(pathOf(member)))) refuse(`an Apache ${kind} table`);
  }
  const log = members.filter(({ folders }) => folders.at(-1) === DELTA_LOG);
  if (log.length === 0) return undefined;
  if (new Set(log.map(({ folders }) => folders.join('/'))).size > 1) refuse('a folder of several Delta tables');
  const commits = log
    .filter((member) => /^\d{20}\.json$/.test(nameOf(member)))
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b)));
  if (commits.length === 0 || commits.some((commit, version) => Number.parseInt(nameOf(commit), 10) !== version))
    refuse('a Delta table whose early commits are kept only in a checkpoint');

  const current = new Map<string, DeltaFile>();
  for (const { file } of commits) {
    const lines = new TextDecoder().decode(await allBytes(file)).split('\n');
    await decoding(file.name, 'Delta log', async () => {
      const actions = lines.filter((line) => line.trim()).map((line): DeltaAction => JSON.parse(line));
      // Within one commit the order of actions means nothing, and a file may be both removed and added again.
      for (const { remove } of actions) if (remove) current.delete(decodeURIComponent(remove.path));
      for (const { add, metaData } of actions) {
        if (add) current.set(decodeURIComponent(add.path), add);
        if ((metaData?.configuration?.['delta.columnMapping.mode'] ?? 'none') !== 'none')
          refuse('a Delta table with column mapping');
      }
    });
  }
  const root = log[0].folders.slice(0, -1);
  const byPath = new Map(members.map((member) => [pathOf(member), member]));
  return Array.from(current, ([path, { deletionVector }]) => {
    if (isObject(deletionVector)) refuse('a Delta table with deletion vectors');
    const member = byPath.get([...root, path].join('/'));
    if (!member) throw new SuperstepError(`${container} is a Delta table that lacks its file ${path}.`);
    return member;
  });
}

interface DeltaFile {
  readonly path: string;
  readonly deletionVector?: unknown;
}

interface DeltaAction {
  readonly add?: DeltaFile;
  readonly remove?: DeltaFile;
  readonly metaData?: { readonly configuration?: Readonly<Record<string, string>> };
}
