import { expect } from '@playwright/test';
import { openTab } from './machine-model.ts';
import { test } from './workbench.ts';

/** Every value on the screen at the end of the run, to its last digit. */
async function finalValues(app) {
  await app.click('Run to end');
  await expect(app.status).toContainText('Rescale');
  await expect.poll(async () => (await app.rows('Vertex values')).length).toBe(34);
  return app.page
    .getByRole('table', { name: 'Vertex values' })
    .locator('.value')
    .evaluateAll((cells) => cells.map(({ title }) => title));
}

test('a worker killed at a random step is really replaced, and the result is the same to the bit', async ({
  app,
  page,
}, info) => {
  const [step, worker] = [6 + Math.floor(Math.random() * 30), Math.floor(Math.random() * 2)];
  info.annotations.push({ type: 'kill', description: `worker ${worker} at superstep ${step}` });
  await app.choose('Dataset', 'karate');
  await expect(app.results).toContainText('34 of 34');
  await app.choose('Algorithm', 'pagerank');
  await page.getByLabel('Checkpoint interval').fill('4');
  await expect(page.getByRole('img', { name: 'Checkpoint after superstep 36', exact: true })).toBeVisible();
  const unharmed = await finalValues(app);
  expect(unharmed[0]).toMatch(/\.\d{12}/);
  await expect(page.getByRole('button', { name: 'Kill worker', exact: true })).toBeDisabled();

  await page.getByRole('slider', { name: 'Timeline' }).fill(String(step));
  const victim = page.waitForEvent('worker');
  const before = page.workers();
  await app.choose('Worker to kill', String(worker));
  await app.click('Kill worker');
  await victim;
  await expect.poll(() => before.filter((each) => !page.workers().includes(each)).length).toBe(1);

  const mark = app.region('Playback').getByRole('img', { name: `Worker ${worker} died` });
  const [, died, resumed] = (await mark.getAttribute('aria-label')).match(/superstep (\d+).*after superstep (\d+)/);
  // A survivor may not have reported the step before, nor saved its share of that step's checkpoint.
  expect([step - 1, step]).toContain(Number(died));
  expect([step - 2, step - 1].map((last) => last - (last % 4))).toContain(Number(resumed));
  await expect(app.status).toContainText(`Superstep ${step} `);
  expect(await finalValues(app)).toEqual(unharmed);

  await app.choose('Algorithm', 'connected-components');
  await expect(app.results).toContainText('1 component');
  await expect(page.getByRole('log', { name: 'Recoveries' })).toBeEmpty();
});

test('the only worker can be killed too, and without a checkpoint the run starts again', async ({ app, page }) => {
  await page.route('./', async (route) =>
    route.fulfill({ body: await (await route.fetch()).text(), contentType: 'text/html' }),
  );
  await page.reload();
  await expect(app.results).toContainText('1 worker,');
  const view = await openTab(app, 'Partitions');
  await app.click('Next superstep');
  await app.click('Kill worker 0');
  await expect(view).toContainText(/Worker 0 died at superstep 1: .* started again/);
  await app.expectColumn('Top vertices', 1, ['6', '6', '6', '6']);
  await app.click('Clear kills');
  await expect(view).not.toContainText('died');

  await page.getByLabel('Checkpoint interval').fill('0');
  await expect(page.getByRole('alert')).toContainText('whole number from 1');
});
