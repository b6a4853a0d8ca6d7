// The compiled loops are committed, so that no other step waits for the compiler. A test holds them to their source.
import { writeFileSync } from 'node:fs';
import { compileLoops, listEngineLoops, loopFolders } from './compile-loops.mjs';

writeFileSync('src/engine/wasm/all.ts', listEngineLoops());
for (const folder of loopFolders) writeFileSync(`${folder}/binary.ts`, await compileLoops(folder));
