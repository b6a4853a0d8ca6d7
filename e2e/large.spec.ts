import { truncateSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { exported } from './analyst.ts';
import { pathGraph, pregel, test } from './workbench.ts';

/** A hub with `size - 1` leaves. */
const star = (hub, size) => Array.from({ length: size - 1 }, (_, leaf) => `${hub + leaf + 1} ${hub}\n`).join('');
const threeStars = star(0, 1000) + star(1000, 500) + star(2000, 200);

test('past its limit an algorithm gives only its result, and one click records the steps', async ({ app, page }) => {
  const recordSteps = page.getByRole('switch', { name: 'Record steps' });
  await app.openText('stars.txt', threeStars);
  await expect(app.results).toContainText('of 1,700 vertices');
  await expect(recordSteps).toBeChecked();
  await app.click('Run to end');
  const values = async () => (await app.rows('Vertex values')).map(([id, value]) => [id, value]);
  const stepped = await values();

  await recordSteps.uncheck();
  await expect(app.status).toHaveText('No steps recorded');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeDisabled();
  await expect.poll(values).toEqual(stepped);
  await expect(app.region('Legend')).toContainText('size: Rank');

  await app.openText('again.txt', threeStars);
  await expect(recordSteps).toBeChecked();
  await app.choose('Algorithm', 'betweenness');
  await expect(app.region('Playback')).toContainText('above 1,500 edges');
  await app.choose('Algorithm', 'pagerank');
  await recordSteps.uncheck();
  await expect(app.status).toHaveText('No steps recorded');
  await app.click('Record the steps');
  await expect(app.status).toContainText('Rescale');
  await app.click('Back to start');
  await expect(app.status).toContainText(/Step 1 of|Superstep 0 of/);
});

test('a large graph is drawn by its top, by a neighbourhood, or folded', async ({ app, page }) => {
  const main = page.getByRole('main');
  await app.openText('stars.txt', threeStars);
  await expect(app.results).toContainText('of 1,700 vertices');

  await app.choose('What to draw', 'top');
  await expect(main).toContainText(/Drawing 100 of 1,700 vertices.*the top by result/);
  expect((await app.rows('Vertex values')).map(([id]) => id)).toEqual(expect.arrayContaining(['0', '1000', '2000']));

  await app.choose('What to draw', 'around');
  await expect(main).toContainText('Drawing 13 of 1,700 vertices');
  await app.inspector.getByRole('button', { name: '0', exact: true }).click();
  await expect(main).toContainText('Drawing 25 of 1,700 vertices');

  await app.choose('Algorithm', 'connected-components');
  await app.choose('What to draw', 'components');
  await expect(main).toContainText('folded into 3 components');
  await app.click('Back to start');
  const second = page.getByRole('button', { name: /^around 1000/ });
  await expect(second).toHaveAccessibleName(/500 vertices, 500 active, 0 changed, 499 messages inside, 0 to other/);
  await app.click('Next superstep');
  await expect(second).toHaveAccessibleName(/499 active, 499 changed, 0 messages inside/);
  const svg = String(await exported(app, 'Picture', 'svg'));
  for (const text of ['around 1000', 'around 2000', 'rim: share active', 'Superstep 1']) expect(svg).toContain(text);

  await app.choose('What to draw', 'communities');
  await expect(main).toContainText('folded into 3 Louvain communities');
  await second.press('Enter');
  await expect(main).toContainText('a neighbourhood');
  await app.click('All vertices');
  await expect(app.inspector.getByRole('button', { name: '1000', exact: true })).toBeVisible();
});

test('reading, layout and a run without steps can each be cancelled', async ({ app, page }) => {
  // A worker whose code never arrives is slow on any machine.
  await page.route('**/load-worker*', () => {});
  await app.giveFile('path.txt', pathGraph(20));
  await expect(page.getByRole('progressbar', { name: 'Reading path.txt' })).toBeVisible();
  await app.click('Cancel');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(app.results).toContainText('All 4 vertices');
  await page.unrouteAll({ behavior: 'ignoreErrors' });

  await page.route('**/layout-worker*', () => {});
  await app.giveFile('path.txt', pathGraph(20));
  await expect(page.getByRole('progressbar', { name: 'Laying out' })).toBeVisible();
  await app.click('Cancel');
  await expect(page.getByRole('alert')).toHaveText('The layout was cancelled.');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await app.click('Lay out again');
  await expect(app.results).toContainText('of 20 vertices');

  await app.click('Debug');
  await page.getByRole('switch', { name: 'Record steps' }).uncheck();
  await page.getByLabel('Iterations').fill('2000000000');
  await expect(page.getByRole('progressbar', { name: /of 2,000,000,000, about .* left/ })).toBeVisible();
  await app.click('Cancel');
  await expect(page.getByRole('alert')).toHaveText('The run was cancelled.');
  await page.getByLabel('Iterations').fill('3');
  await expect(app.results).toContainText('of 20 vertices');
});

test('a large generated graph can be cancelled while it is made, and while it runs', async ({ app, page }) => {
  const dialog = page.getByRole('dialog');
  const generate = async (generator: string, sizes: Record<string, number>) => {
    await app.click('Generate');
    await app.choose('Generator', generator);
    for (const [label, size] of Object.entries(sizes)) await dialog.getByLabel(label).fill(String(size));
    const started = page.waitForEvent('worker', (worker) => worker.url().includes('load-worker'));
    await dialog.getByRole('button', { name: 'Generate' }).click();
    return started;
  };
  await app.choose('Algorithm', 'pagerank');
  const maker = await generate('rmat', { Vertices: 4_000_000, Edges: 16_000_000 });
  await Promise.all([maker.waitForEvent('close'), page.keyboard.press('Escape')]);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(app.region('Graph')).toContainText('4 vertices, 6 edges');

  await generate('grid', { Rows: 720, Columns: 720 });
  await expect(app.region('Graph')).toContainText('1,035,360 edges');
  await page.getByLabel('Iterations').fill('1000000');
  await expect(page.getByRole('progressbar', { name: /of 1,000,000/ })).toBeVisible();
  await app.click('Cancel');
  await expect(page.getByRole('alert')).toHaveText('The run was cancelled.');
  await app.choose('Algorithm', 'degrees');
  await expect(app.results).toContainText('of 518,400 vertices');

  // Without WebAssembly the answers are the same, so nothing else would tell that the sandbox or the policy forbids it.
  const engine = page.workers().findLast((worker) => worker.url().startsWith('blob:'));
  const emptyModule = [0, 97, 115, 109, 1, 0, 0, 0];
  expect(await engine?.evaluate(`typeof new WebAssembly.Module(new Uint8Array([${emptyModule}]))`)).toBe('object');
});

test('a painted graph moves with a pan, in step with its messages, and is painted again at rest', async ({
  app,
  page,
}) => {
  await app.choose('Algorithm', 'degrees');
  await app.openText('star.txt', star(0, 400));
  await expect(app.results).toContainText('of 400 vertices');
  const shifts = () =>
    page.locator('.graph-canvas > canvas').evaluateAll((layers) => layers.map(({ style }) => style.transform));
  const { x = 0, y = 0 } = (await page.getByRole('img', { name: 'The graph' }).boundingBox()) ?? {};
  // With the clock stopped, the gesture rests only when the test says so.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.mouse.move(x + 20, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 40, { steps: 2 });
  await page.clock.runFor(40);
  const moved = 'translate(40px, 30px) scale(1)';
  expect(await shifts()).toEqual([moved, moved, '']);
  await page.clock.runFor(1000);
  expect(await shifts()).toEqual(['', '', '']);
});

test('a file past the limit, and a failed allocation, point to Spark', async ({ app, page }, info) => {
  const path = info.outputPath('huge.txt');
  writeFileSync(path, '0 1\n');
  // Sparse, so it takes no room on disk.
  truncateSync(path, 5 * 2 ** 30);
  await page.getByLabel('Open graph').setInputFiles(path);
  await expect(page.getByRole('alert')).toContainText(/larger than 4 GB.*superstep run .* --master/);
  truncateSync(path);
  await app.click('Dismiss');

  await app.run(pregel('init: () => new ArrayBuffer(2 ** 46).byteLength'));
  await expect(page.getByRole('alert').filter({ hasText: 'run out of memory' })).toContainText('--master');
});
