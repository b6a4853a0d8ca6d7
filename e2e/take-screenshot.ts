// Takes docs/screenshot.png from the production build: npx playwright test --project screenshot
import { expect } from '@playwright/test';
import { test } from './workbench.ts';

test.use({ viewport: { width: 1440, height: 810 }, contextOptions: { reducedMotion: 'reduce' } });

test('the picture for the README', async ({ app, page }) => {
  await app.choose('Dataset', 'les-miserables');
  await expect(app.results).toContainText('77 vertices');
  await app.choose('Algorithm', 'bfs');
  await page.getByLabel('Source').fill('Myriel');
  await expect(app.results).toContainText('77 of 77');
  await app.click('Next superstep');
  await app.click('send');
  await app.inspector.getByLabel('Find a vertex').fill('Valjean');
  await app.inspector.getByRole('button', { name: 'Valjean' }).click();
  await expect(app.region('Outbox')).toBeVisible();
  await page.screenshot({ path: 'docs/screenshot.png' });
});
