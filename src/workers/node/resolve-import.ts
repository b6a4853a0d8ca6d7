import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { SuperstepError } from '../../engine/errors.ts';
import type { ResolveImport } from '../script.ts';

/** A script's own files are compiled like the script. Packages and JSON are left to Node. */
export const resolveImport: ResolveImport = (specifier, importer) => {
  if (!specifier.startsWith('.') || specifier.endsWith('.json'))
    return { module: createRequire(resolve(importer))(specifier) };
  const path = resolve(dirname(importer), specifier);
  const candidates = [
    path,
    `${path}.ts`,
    `${path}.js`,
    path.replace(/\.(m?)js$/, '.$1ts'),
    `${path}/index.ts`,
    `${path}/index.js`,
  ];
  const filename = candidates.find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
  if (!filename) throw new SuperstepError(`Cannot find the imported file '${specifier}'.`);
  return { filename, source: readFileSync(filename, 'utf8') };
};
