import { expect } from '@playwright/test';
import { pathGraph, test } from './workbench.ts';

test('a source is picked by clicking a vertex on the canvas', async ({ app, page }) => {
  await app.openText('star.txt', 'west hub\nhub east\nhub north\nhub south\n');
  await expect(app.region('Graph')).toContainText('5 vertices');
  await app.choose('Algorithm', 'bfs');
  await expect(app.results).toContainText('5 of 5 vertices reached');
  await app.click('Pick a vertex');
  // The layout puts the hub of a star in the middle.
  await page.getByRole('img', { name: 'The graph' }).click();
  await expect(page.getByLabel('Source')).toHaveValue('hub');
  await expect(app.results).toContainText('4 of 5 vertices reached');
});

test('a wrong parameter is explained, and correcting it runs again', async ({ app, page }) => {
  await app.choose('Algorithm', 'bfs');
  await page.getByLabel('Source').fill('99');
  await expect(page.getByRole('alert')).toContainText('99');
  await page.getByLabel('Source').fill('4');
  await expect(app.results).toContainText('4 of 4 vertices reached, the farthest at 3');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('another strategy moves the edges, and keeps the place and the values', async ({ app, page }) => {
  await app.choose('Dataset', 'karate');
  await expect(app.results).toContainText('34 of 34');
  await page.getByRole('spinbutton', { name: 'Partitions' }).fill('3');
  await app.choose('Strategy', 'EdgePartition1D');
  await app.click('Next superstep');
  const sizes = async () => (await app.rows('Edge partitions')).map((row) => Number(row[1]));
  await expect.poll(sizes).toHaveLength(3);
  const [before, values] = [await sizes(), await app.rows('Vertex values')];
  await app.choose('Strategy', 'CanonicalRandomVertexCut');
  await expect.poll(sizes).not.toEqual(before);
  expect((await sizes()).reduce((sum, size) => sum + size)).toBe(2 * 78);
  await expect(app.status).toContainText('Superstep 1 ');
  expect(await app.rows('Vertex values')).toEqual(values);
  await expect(page.getByRole('switch', { name: 'Colour by partition' })).toBeChecked();
});

test('the drawing is repeatable, and follows the phase and the partition switch', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const open = async () => {
    await app.choose('Dataset', 'karate');
    await expect(app.results).toContainText('34 of 34');
  };
  await open();
  const first = await app.picture();
  const unchanged = async () => first.equals(await app.picture());
  await page.reload();
  await open();
  await expect.poll(unchanged).toBe(true);
  await app.click('send');
  await expect.poll(unchanged).toBe(false);
  await app.click('apply');
  await expect.poll(unchanged).toBe(true);
  await page.getByRole('switch', { name: 'Colour by partition' }).check();
  await expect.poll(unchanged).toBe(false);
});

test('a long run on a partly drawn graph can be stepped at its end', async ({ app, page }) => {
  await app.choose('Algorithm', 'bfs');
  await app.openText('path.txt', pathGraph(5000));
  await expect(app.results).toContainText('5,000 of 5,000 vertices reached, the farthest at 4999');
  await app.choose('What to draw', 'core');
  await expect(page.getByRole('main')).toContainText('Drawing 200 of 5,000 vertices');
  await app.click('Run to end');
  await page.getByLabel('Find a vertex').fill('4999');
  await app.click('4999');
  await expect(app.inspector).toContainText('Before∞Given4999 After4999');
  await app.click('Previous superstep');
  await expect(app.status).toContainText('Superstep 4,998 of 4,999');
  await expect(app.region('Inbox').getByRole('row')).toHaveText([/^from 49984999/]);
});

test('a run can be cancelled, and the next one works', async ({ app, page }) => {
  await app.choose('Algorithm', 'pagerank');
  await page.getByLabel('Iterations').fill('100000000');
  await expect(app.status).toContainText('+');
  await app.click('Cancel');
  await expect(page.getByRole('alert')).toHaveText('The run was cancelled.');
  await app.choose('Algorithm', 'connected-components');
  await expect(app.results).toContainText('1 component; the largest has 4 vertices');
});

test('without cross-origin isolation one worker runs everything, and the screen says so', async ({ app, page }) => {
  await page.route('./', async (route) => {
    const body = await (await route.fetch()).text();
    await route.fulfill({ body, contentType: 'text/html' });
  });
  await page.reload();
  await expect(page.getByRole('banner')).toContainText('one worker');
  await expect(app.results).toContainText('1 worker,');
  await app.expectColumn('Top vertices', 1, ['6', '6', '6', '6']);
});

test('Results lead to the table of every vertex, and to the end of the run on the graph', async ({ app, page }) => {
  await app.choose('Dataset', 'karate');
  await expect(app.results).toContainText('34 of 34 vertices reached');
  await app.click('See every vertex');
  await expect(page.getByRole('columnheader', { name: 'bfs' })).toBeVisible();
  await app.click('Show on the graph');
  await expect(page.getByRole('img', { name: 'The graph' })).toBeVisible();
  await expect(app.status).toContainText(/^Superstep (\d+) of \1 /);
});
