// The layout's scores come from a Python tool, so its benchmark is written in Python too.
import { spawnSync } from 'node:child_process';

const python = process.env.SUPERSTEP_PYTHON ?? 'python3';
const { status, error } = spawnSync(python, ['-B', 'bench/layout/main.py', ...process.argv.slice(2)], {
  stdio: 'inherit',
});
if (error) console.error(`${python} could not be started. Point SUPERSTEP_PYTHON at a Python 3.`);
process.exitCode = status ?? 1;
