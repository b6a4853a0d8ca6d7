import { expect } from '@playwright/test';
import { test } from './workbench.ts';

test('wiki-Vote runs on several workers, is drawn whole, and says when it draws a part', async ({ app, page }) => {
  await page.getByLabel('Open graph').setInputFiles('../shared/data/real/wiki-Vote.txt');
  await app.debug('wiki-Vote.txt');
  await expect(app.region('Graph')).toContainText('7,115 vertices, 103,689 edges');
  await expect(page.getByRole('main')).toContainText('Drawing the whole graph');
  await expect(app.region('Legend')).toContainText('logarithmic scale');
  await app.click('Back to start');
  await app.choose('What to draw', 'core');
  await expect(page.getByRole('main')).toContainText(/Drawing \d+ of 7,115 vertices/);
  await expect(app.results).toContainText('Top 10 of 7,115 vertices');
  await expect(app.results).toContainText(/\d+ workers/);
  expect((await app.rows('Top vertices')).slice(0, 3).map(([id]) => id)).toEqual(['4037', '15', '6634']);

  // All 457 votes for user 4037 are listed, though most voters are not drawn.
  await app.click('Next superstep');
  await app.results.getByRole('button', { name: '4037', exact: true }).click();
  await expect(app.region('Inbox')).toBeVisible();
  await expect(app.status).toContainText('Superstep 1 ');
  await app.click('Back to start');
  await expect(app.region('Inbox').getByRole('heading')).toHaveText('Inbox 457');

  // The page answers while the workers are busy with a run that would take hours.
  await page.getByLabel('Iterations').fill('10000000');
  await expect(app.status).toContainText(/of [1-9][\d,]*\+/);
  await app.click('Next superstep');
  await expect(app.status).toContainText('Superstep 1 of');

  await app.choose('Algorithm', 'connected-components');
  await expect(app.results).toContainText('24 components; the largest has 7,066 vertices');
});

test('on wiki-Vote a breakpoint finds an undrawn vertex, with its history, and stepping back works', async ({
  app,
  page,
}) => {
  await app.choose('Algorithm', 'bfs');
  await page.getByLabel('Open graph').setInputFiles('../shared/data/real/wiki-Vote.txt');
  await app.debug('wiki-Vote.txt');
  await expect(app.results).toContainText(/of 7,115 vertices reached, the farthest at 5/);
  await app.click('Back to start');
  await app.choose('What to draw', 'core');
  await app.addBreakpoint('vertex', 'changed && value === 5');
  await expect(app.region('Breakpoints')).toContainText('1 stop, from superstep 5');
  const drawn = (await app.rows('Vertex values')).map(([id]) => id);
  await expect(page.getByRole('main')).toContainText(`Drawing ${drawn.length} of`);
  await app.click('Continue');
  await expect(app.region('History').getByRole('cell')).toHaveText(['∞', '5']);
  const found = await app.inspector.getByRole('heading', { name: /^Vertex/ }).innerText();
  expect(drawn).not.toContain(found.split(/\s/)[1]);
  await expect(page.getByRole('main')).not.toContainText(`Drawing ${drawn.length} of`);
  await app.click('Step back');
  await expect(app.status).toHaveText('Superstep 4 of 5 · merge');
  await expect(app.inspector).toContainText('After∞');
  await expect(app.region('Inbox')).toContainText('merges to 5');
  await app.click('Step forward');
  await app.click('Why this value?');
  await app.expectColumn(
    'Causes',
    2,
    [5, 4, 3, 2, 1].map((hops) => `∞ → ${hops}`),
  );
  await expect(app.region('Why')).toContainText('30 started with 0');
});
