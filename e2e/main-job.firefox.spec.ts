import { expect, test } from '@playwright/test';
import { Workbench } from './workbench.ts';

test('the main job in Firefox: open an edge list, run it on several workers, and step through it', async ({ page }) => {
  const app = new Workbench(page);
  await page.goto('./');
  await expect(app.results).toContainText('All 4 vertices');
  await app.expectValues(['3', '6', '2', '1']);
  await page.keyboard.press('Shift+ArrowRight');
  await app.expectValues(['6', '6', '2', '6']);

  await app.openText('two parts.txt', '1 2\n2 3\n7 8\n');
  await app.choose('Algorithm', 'connected-components');
  await expect(app.results).toContainText(/2 components/);
  await expect(app.results).toContainText(/[2-4] workers/);
  await app.click('Run to end');
  await app.expectValues(['1', '1', '1', '7', '7']);
  await app.run('export default (graph) => graph.mapVertices(() => typeof fetch + typeof indexedDB);');
  await expect(app.results).toContainText('undefinedundefined');
});
