// Bundles the library, the command and its worker. They share chunks, so a script and its host share one engine.
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist/node', { recursive: true, force: true });
await build({
  entryPoints: {
    index: 'src/index.ts',
    node: 'src/node.ts',
    cli: 'src/cli/main.ts',
    'engine-worker': 'src/workers/node/engine-worker.ts',
    'read-worker': 'src/cli/read-worker.ts',
  },
  outdir: 'dist/node',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2023',
  packages: 'external',
  logLevel: 'warning',
});
// What Spark's executors evaluate: one plain script.
await build({
  entryPoints: { 'spark-executor': 'src/cli/spark/executor/main.ts' },
  outdir: 'dist/node',
  bundle: true,
  globalName: 'superstepExecutor',
  target: 'es2023',
  logLevel: 'warning',
});
chmodSync('dist/node/cli.js', 0o755);
