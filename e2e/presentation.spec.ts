import { expect, type Locator } from '@playwright/test';
import { showTab } from './analyst.ts';
import { test } from './workbench.ts';

test('presenting hides the panels and enlarges the words, and leaving brings the work back', async ({ app, page }) => {
  const sizeOf = (part: Locator) => part.evaluate((text) => parseFloat(getComputedStyle(text).fontSize));
  const narrationSize = () => sizeOf(page.locator('.narration'));
  // The last thing written on the layer of labels is a vertex's name.
  const labelSize = () =>
    page
      .locator('.graph-host + canvas')
      .evaluate((layer: HTMLCanvasElement) => Number(layer.getContext('2d')?.font.match(/([\d.]+)px/)?.[1]));
  await app.click('send');
  await expect.poll(labelSize).toBeGreaterThan(12);
  const [narration, label, program] = [
    await narrationSize(),
    await labelSize(),
    await app.region('Program').boundingBox(),
  ];

  await page.keyboard.press('p');
  for (const panel of ['Program', 'Inspector', 'Results']) await expect(app.region(panel)).toBeHidden();
  expect(await narrationSize()).toBeGreaterThan(narration * 1.4);
  await expect.poll(labelSize).toBeGreaterThan(label * 1.3);
  await page.keyboard.press('ArrowRight');
  await expect(app.status).toContainText('merge');

  await app.click('Leave presentation');
  await expect(app.status).toContainText('merge');
  await expect.poll(async () => (await app.region('Program').boundingBox())?.width).toBeCloseTo(program?.width ?? 0, 0);

  await app.click('Write your own');
  await showTab(app, 'Partitions');
  const boxSize = () => sizeOf(page.getByRole('tabpanel', { name: 'Partitions' }).getByText('Worker 0').first());
  const box = await boxSize();
  await app.click('Present');
  await expect(app.results).toBeHidden();
  expect(await boxSize()).toBeGreaterThan(box * 1.2);
  await page.keyboard.press('Escape');
  await expect(app.results).toContainText('4 vertices');
  await expect(app.editor).toBeVisible();
});
