import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** By algorithm, whose name is its folder's: the text of its `program.ts`, if that has a part that can be a script. */
export function readPrograms(folder: URL): Map<string, string> {
  const programs = readdirSync(folder)
    .map((name) => [name, new URL(`${name}/program.ts`, folder)] as const)
    .filter(([, file]) => existsSync(file))
    .map(([name, file]) => [name, readFileSync(file, 'utf8').replaceAll('\r\n', '\n')] as const);
  return new Map(programs.filter(([, text]) => text.includes('\nexport default program;\n')));
}
