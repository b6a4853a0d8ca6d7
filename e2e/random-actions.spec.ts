import { expect } from '@playwright/test';
import { randomLcg } from 'd3-random';
import { Wanderer } from './wanderer.ts';
import { test } from './workbench.ts';

test.use({ actionTimeout: 30_000 });
test.describe.configure({ timeout: 480_000 });

const seed = Number(process.env.SUPERSTEP_SEED ?? 1);

test(`500 random actions from seed ${seed} raise no error and lose no work`, async ({ app, page }) => {
  const user = new Wanderer(app, randomLcg(seed));
  const taken = new Set<string>();
  for (let count = 1; count <= 500; count++) {
    const name = user.chooseAction();
    taken.add(name);
    await test.step(`${count}: ${name}`, async () => {
      await user.actions[name][1]();
      if (name !== 'step') await user.expectGraph();
    });
  }
  expect([...taken].sort()).toEqual(Object.keys(user.actions).sort());
  await user.expectScript();
  await app.click('Workspaces');
  const saved = page.getByRole('list', { name: 'Saved workspaces' }).getByRole('heading');
  await expect.poll(() => saved.allTextContents()).toEqual(expect.arrayContaining(user.files));
});

test('100 runs in a row leak neither workers nor memory', async ({ app, page }) => {
  const session = await page.context().newCDPSession(page);
  const measure = async () => {
    await session.send('HeapProfiler.collectGarbage');
    // This counts the page and its workers, with their buffers.
    const bytes: number = await page.evaluate(
      'performance.measureUserAgentSpecificMemory().then(({ bytes }) => bytes)',
    );
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { bytes, nodes, listeners: jsEventListeners, workers: page.workers().length };
  };
  await app.choose('Dataset', 'karate');
  await expect(app.region('Graph')).toContainText('34 vertices');
  // Each run holds a megabyte in every worker, so a run that is never let go of shows.
  await app.run(`import { definePregel } from 'superstep';
const ballast = new Float64Array(131072).fill(1);
export default definePregel((params) => ({
  init: () => 0, initialMsg: 0, maxIterations: 3, mergeMsg: 'sum',
  vprog: () => (params.answer ?? 0) * ballast[0],
  sendMsg: (t) => t.sendToDst(1),
}));`);
  const runs = async (from: number, to: number) => {
    for (let run = from; run < to; run++) {
      await page.getByRole('textbox', { name: /^answer$/i }).fill(String(run));
      await expect.poll(async () => (await app.rows('Top vertices'))[0]?.[1], { intervals: [25] }).toBe(String(run));
    }
  };
  await runs(100, 115);
  const before = await measure();
  await runs(115, 215);
  const after = await measure();
  expect(before.workers).toBeGreaterThan(0);
  expect(after.workers).toBeLessThanOrEqual(before.workers);
  expect(after.nodes - before.nodes).toBeLessThan(100);
  expect(after.listeners - before.listeners).toBeLessThan(50);
  expect(after.bytes - before.bytes).toBeLessThan(8_000_000);
});
