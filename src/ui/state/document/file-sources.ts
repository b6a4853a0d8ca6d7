import { belongsToTable } from '../../../formats/read/containers/table-subfolders.ts';
import type { FileSource } from '../../../workers/browser/load.ts';

export function sourceOf(file: File): FileSource {
  return { name: file.name, blob: file };
}

/** Several files are read as the files of one folder. */
export function together(sources: readonly FileSource[]): FileSource {
  if (sources.length === 1) return sources[0];
  const name = `${sources[0].name} and ${sources.length === 2 ? sources[1].name : `${sources.length - 1} more`}`;
  return { name, parts: sources };
}

const maxFiles = 20_000;

async function collect(entry: FileSystemEntry, found: FileSource[]): Promise<FileSource[]> {
  if (found.length >= maxFiles) throw new Error(`The limit is ${maxFiles.toLocaleString('en-US')} files in a folder.`);
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    found.push({ name: entry.fullPath.slice(1), blob });
    return found;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found;
    // Such as `.git`, and Spark's `_temporary`.
    for (const inner of batch.filter(({ name }) => !/^[._]/.test(name) || belongsToTable(name)))
      await collect(inner, found);
  }
}

/** Call it while the drop is being handled: after that, the browser empties `transfer`. */
export async function droppedSource(transfer: DataTransfer): Promise<FileSource> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return together([...transfer.files].map(sourceOf));
  const parts: FileSource[] = [];
  for (const entry of entries) await collect(entry, parts);
  return { name: entries.map(({ name }) => name).join(', '), parts };
}
