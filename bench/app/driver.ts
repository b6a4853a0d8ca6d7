// The production build in headless Chromium, and what is measured of its main thread.
import { spawn } from 'node:child_process';
import { type Browser, chromium, expect, type Page } from '@playwright/test';
import { launchOptions } from '../../e2e/chromium.ts';

const patience = 10 * 60_000;

/** Opens a fresh browser on the first screen, so that no case pays for the one before. */
export async function withApp<Result>(use: (page: Page, browser: Browser) => Promise<Result>): Promise<Result> {
  const port = process.env.SUPERSTEP_TEST_PORT ?? '4719';
  const server = spawn(process.execPath, ['dist/node/cli.js', '--port', port]);
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(patience);
    await expect(() => page.goto(`http://127.0.0.1:${port}/`)).toPass({ timeout: 30_000 });
    await headingShows(page, 'All 4 vertices');
    return await use(page, browser);
  } finally {
    await browser.close();
    server.kill();
  }
}

/** Fails with the app's own message, if it shows one first. */
export async function headingShows(page: Page, text: string): Promise<void> {
  const alert = page.locator('.notices .failure [role=alert]').filter({ hasNotText: 'kept in the browser' });
  await page.locator('h3', { hasText: text }).or(alert).first().waitFor();
  if (await alert.count()) throw new Error(await alert.first().innerText());
}

interface TraceEntry {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds by the clock, and of the thread's own CPU time. */
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** In milliseconds. CPU time holds on a busy machine, where the clock does not. */
export interface MainThread {
  readonly longest: number;
  readonly longestCpu: number;
  readonly totalCpu: number;
}

export async function mainThreadDuring(page: Page, browser: Browser, work: () => Promise<void>): Promise<MainThread> {
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await work();
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEntry[] };
  const mains = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain');
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name === 'RunTask' && mains.some((main) => main.pid === pid && main.tid === tid),
  );
  if (tasks.length === 0) throw new Error('The trace has no main-thread tasks.');
  return {
    longest: tasks.reduce((most, { dur = 0 }) => Math.max(most, dur), 0) / 1000,
    longestCpu: tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000,
    totalCpu: tasks.reduce((sum, { tdur = 0 }) => sum + tdur, 0) / 1000,
  };
}

export function countFrames(page: Page, seconds: number): Promise<number> {
  return page.evaluate(async (milliseconds) => {
    const end = performance.now() + milliseconds;
    let frames = 0;
    for (; performance.now() < end; frames++) await new Promise(requestAnimationFrame);
    return frames;
  }, seconds * 1000);
}

export function press(page: Page, name: string): Promise<void> {
  return page.getByRole('button', { name, exact: true }).click();
}
