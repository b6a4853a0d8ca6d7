import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/chromium.ts';

const port = Number(process.env.SUPERSTEP_TEST_PORT ?? 4719);
const baseURL = `http://127.0.0.1:${port}/`;
const reports = process.env.SUPERSTEP_REPORTS;
/** The main job, which `npm test` covers: open a graph, run a program, play and step it, and export the result. */
const mainJob = ['opening.spec.ts', 'running.spec.ts', 'playback.spec.ts', 'export.spec.ts'];

export default defineConfig({
  testDir: 'e2e',
  // A test spends much of its time waiting for frames and timers, so two share even two cores well.
  workers: 2,
  fullyParallel: true,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: reports ? [['list'], ['json', { outputFile: `${reports}/playwright-${process.pid}.json` }]] : 'list',
  use: {
    baseURL,
    launchOptions,
    viewport: { width: 1280, height: 720 },
    screenshot: 'only-on-failure',
    serviceWorkers: 'block',
  },
  projects: [
    { name: 'main-job', testMatch: mainJob },
    { name: 'app', testMatch: '*.spec.ts', testIgnore: [...mainJob, '*.corpus.spec.ts', '*.firefox.spec.ts'] },
    { name: 'corpus', workers: 1, testMatch: '*.corpus.spec.ts' },
    { name: 'firefox', testMatch: '*.firefox.spec.ts' },
    { name: 'recording', testMatch: 'record-run.ts' },
  ],
  webServer: { command: `node dist/node/cli.js --port ${port}`, url: baseURL },
});
