import { writeFileSync } from 'node:fs';
import { compileLoops } from '../../scripts/compile-loops.mjs';

const [, base64] = /'([^']+)';/.exec(await compileLoops('bench/by-hand'));
writeFileSync('bench/build/by-hand.txt', base64);
