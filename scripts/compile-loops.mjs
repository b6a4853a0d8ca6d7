// Compiles a folder of loops to WebAssembly: see src/engine/loops/dialect.ts.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path/posix';
import asc from 'assemblyscript/asc';

export const loopFolders = ['src/engine/loops', 'src/formats/loops'];

const dialect = 'src/engine/loops/dialect';

/** An `.as` file stands in for the `.ts` file of its name. The others get the dialect's types in place of JavaScript's. */
function readFile(path) {
  const standIn = path.replace(/\.ts$/, '.as');
  if (existsSync(standIn)) return readFileSync(standIn, 'utf8');
  if (!path.startsWith('src/') || !existsSync(path)) return null;
  const names = 'int, toInt, smaller, larger, Int32Array, Uint16Array, Uint8Array, Float64Array';
  return readFileSync(path, 'utf8')
    .replace(/^import .*dialect\.ts';/m, `import { ${names} } from './${relative(dirname(path), dialect)}';`)
    .replaceAll(".ts';", "';");
}

/** The text of the folder's `binary.ts`. */
export async function compileLoops(folder) {
  let binary;
  const flags = '-O3 --runtime stub --importMemory --noExportMemory --enable simd --outFile loops.wasm'.split(' ');
  const { error, stderr } = await asc.main([`${folder}/all.ts`, ...flags], {
    readFile,
    writeFile: (_name, contents) => {
      binary = Buffer.from(contents).toString('base64');
    },
  });
  if (error) throw new Error(`${folder} does not compile:\n${stderr}`);
  return `// Written by \`npm run build:wasm\` from the loops in this folder.\nexport const binary: string =\n  '${binary}';\n`;
}
