import { build } from 'esbuild';

const shared = {
  bundle: true,
  format: 'esm',
  target: 'es2023',
  splitting: true,
  logLevel: 'warning',
  entryNames: '[name]',
};
const inNode = ['superstep', 'graphology', 'ngraph', 'cytoscape', 'chromium'].map(
  (name) => `bench/contestants/${name}.ts`,
);

await build({
  ...shared,
  entryPoints: ['bench/main.ts', 'bench/app.ts', 'bench/spark-programs.ts', 'bench/user-programs.ts', ...inNode],
  outdir: 'bench/build',
  platform: 'node',
  packages: 'external',
});
await build({
  ...shared,
  entryPoints: ['bench/contestants/page.ts', 'src/workers/browser/engine-worker.ts'],
  outdir: 'bench/build/page',
});
