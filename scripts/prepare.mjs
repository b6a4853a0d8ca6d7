// An install from a git URL arrives without the build, so it is made here.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('dist/app/index.html')) execSync('npm run -s setup && npm run -s build', { stdio: ['ignore', 2, 2] });
