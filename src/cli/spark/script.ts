// A user's script and the files that it imports, compiled for the executors with every line in its place.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { resolveImport } from '../../workers/node/resolve-import.ts';
import { compile, scriptUrl } from '../../workers/script.ts';
import { describingFailure } from '../file-errors.ts';
import { type Loaded, loadModules } from './executor/load.ts';
import type { CompiledModule } from './protocol.ts';

interface SourceFile {
  readonly filename: string;
  readonly source: string;
}

export interface PackedScript {
  readonly loaded: Loaded;
  readonly modules: CompiledModule[];
  readonly links: Record<string, number>[];
}

const silent = new Proxy({}, { get: () => () => {} });

/** Loading the script here shows what it imports. */
export function packScript(source: string, filename: string): PackedScript {
  const files: SourceFile[] = [{ filename, source }];
  const links: Record<string, number>[] = [{}];
  const factory = (at: number): ReturnType<typeof compile> => compile(files[at].source, files[at].filename);
  const link = (importer: number, specifier: string): number | undefined => {
    if (!specifier.startsWith('.')) return undefined;
    const file = importedFile(specifier, files[importer].filename);
    let at = files.findIndex((known) => resolve(known.filename) === file.filename);
    if (at < 0) {
      at = files.push(file) - 1;
      links.push({});
    }
    links[importer][specifier] = at;
    return at;
  };
  const loaded = loadModules({ factory, link }, silent);
  return {
    loaded,
    links,
    modules: files.map((file, at) => ({ url: scriptUrl(file.filename), code: `(${factory(at)})` })),
  };
}

function importedFile(specifier: string, importer: string): SourceFile {
  if (!specifier.endsWith('.json')) return resolveImport(specifier, importer) as SourceFile;
  const filename = resolve(dirname(importer), specifier);
  return {
    filename,
    source: `export default ${describingFailure('read', filename, () => readFileSync(filename, 'utf8'))}`,
  };
}
