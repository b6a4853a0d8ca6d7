// Compiles a folder of loops to WebAssembly: see src/engine/wasm/dialect.ts.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path/posix';
import asc from 'assemblyscript/asc';

export const loopFolders = ['src/engine/wasm', 'src/formats/loops'];

const dialect = 'src/engine/wasm/dialect';

/** An `.as` file stands in for the `.ts` file of its name. The others get the dialect's types in place of JavaScript's. */
function readFile(path) {
  const standIn = path.replace(/\.ts$/, '.as');
  if (existsSync(standIn)) return readFileSync(standIn, 'utf8');
  if (!/^(src|bench)\//.test(path) || !existsSync(path)) return null;
  const names =
    'int, toInt, smaller, larger, bitCount, Int32Array, Uint16Array, Uint8Array, Float32Array, Float64Array';
  return readFileSync(path, 'utf8')
    .replace(/^ *import .*dialect\.ts';/m, `import { ${names} } from './${relative(dirname(path), dialect)}';`)
    .replaceAll(".ts';", "';");
}

/** The text of `src/engine/wasm/all.ts`, which exports every `loops.ts` and `*.loops.ts` of the engine. */
export function listEngineLoops() {
  const lines = readdirSync('src/engine', { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /[./]loops\.ts$/.test(path))
    .sort()
    .map((path) => `export * from '../${path}';\n`);
  return `// Written by \`npm run build:wasm\`.\n${lines.join('')}`;
}

/** The text of the folder's `binary.ts`. */
export async function compileLoops(folder) {
  let binary;
  const memory = '--importMemory --noExportMemory --sharedMemory --maximumMemory 65536';
  const flags = `-O3 --runtime stub ${memory} --enable simd,threads --outFile loops.wasm`.split(' ');
  const { error, stderr } = await asc.main([`${folder}/all.ts`, 'src/engine/wasm/clear.ts', ...flags], {
    readFile,
    writeFile: (_name, contents) => {
      binary = Buffer.from(contents).toString('base64');
    },
  });
  if (error) throw new Error(`${folder} does not compile:\n${stderr}`);
  return `// Written by \`npm run build:wasm\` from the loops that \`all.ts\` lists.\nexport const binary: string =\n  '${binary}';\n`;
}
