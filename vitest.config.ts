import { defineConfig } from 'vitest/config';

const shared = { testTimeout: 120_000, execArgv: ['--expose-gc'] };
const reports = process.env.SUPERSTEP_REPORTS;

export default defineConfig({
  test: {
    // Tests on several workers, and of the command, run the built code.
    globalSetup: 'scripts/build-for-tests.mjs',
    maxWorkers: 2,
    reporters: reports ? ['dot', ['json', { outputFile: `${reports}/vitest-${process.pid}.json` }]] : ['default'],
    projects: [
      {
        test: {
          ...shared,
          name: 'unit',
          include: ['src/**/*.test.{ts,tsx}', 'scripts/*.test.ts'],
          exclude: ['**/*.corpus.test.ts', '**/*.spark.test.ts', '**/*.install.test.ts'],
          typecheck: { enabled: true, include: ['src/**/*.test-d.ts'], tsconfig: 'tsconfig.type-tests.json' },
        },
      },
      { test: { ...shared, name: 'corpus', include: ['src/**/*.corpus.test.ts'] } },
      {
        test: {
          ...shared,
          name: 'spark',
          include: ['src/**/*.spark.test.ts'],
          hookTimeout: 900_000,
          fileParallelism: false,
        },
      },
      { test: { ...shared, name: 'install', include: ['src/**/*.install.test.ts'] } },
    ],
  },
});
