import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './workbench.ts';

const datasets: { name: string; description: string }[] = JSON.parse(
  readFileSync('public/datasets/index.json', 'utf8'),
);

test('every bundled dataset runs to its end', async ({ app }) => {
  for (const { name, description } of datasets.toReversed()) {
    await app.choose('Dataset', name);
    await expect(app.region('Graph')).toContainText(description);
    await expect(app.results.getByRole('table')).toBeVisible();
    await app.click('Run to end');
    await expect(app.status).toHaveText(/(\d+) of \1 ·/);
  }
});

test('a CSV with names and weights opens, and its names stay text', async ({ app, page }) => {
  await app.openText('roads.csv', 'source,target,weight\nAda,<b>Bo</b>,2\n<b>Bo</b>,Cy,3\nAda,Cy,9\n');
  await expect(app.region('Graph')).toContainText('3 vertices, 3 edges');
  await app.choose('Algorithm', 'sssp');
  await app.expectColumn('Top vertices', 0, ['Ada', '<b>Bo</b>', 'Cy']);
  await app.expectColumn('Top vertices', 1, ['0', '2', '5']);
  await page.getByLabel('Source').fill('Cy');
  await expect(app.results).toContainText('1 of 3 vertices reached');
  await page.getByLabel('Directed').uncheck();
  await expect(app.results).toContainText('3 of 3 vertices reached, the farthest at 5');
});

test('a malformed line is named, and the open graph stays open', async ({ app, page }) => {
  await app.click('Next superstep');
  await app.giveFile('broken.txt', '# a comment\n1 2\n2 3\n4\n3 1\n');
  await expect(page.getByRole('alert')).toContainText('broken.txt, line 4: found 1 field');
  await expect(app.region('Graph')).toContainText('4 vertices, 6 edges');
  await app.expectValues(['6', '6', '2', '6']);
  await app.click('Dismiss');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('pasted edges with a mistake can be corrected in place', async ({ app, page }) => {
  await app.click('Paste edges');
  await page.getByLabel('Edge list').fill('1 2\n2 3\n7\n');
  await app.click('Open');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/line 3\b/i);
  await page.getByLabel('Edge list').fill('1 2\n2 3\n7 7\n1 2\n');
  await app.click('Open');
  await expect(app.region('Graph')).toContainText('4 vertices, 4 edges');
  await app.click('Debug');
  await app.choose('Algorithm', 'connected-components');
  await expect(app.results).toContainText('2 components; the largest has 3 vertices');
});

test('a dropped file opens', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['a\tb\nb\tc\n'], 'dropped.tsv'));
    return transfer;
  });
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(app.region('Graph')).toContainText('3 vertices, 2 edges');
});

test('a generated graph opens', async ({ app, page }) => {
  await app.click('Generate');
  await app.choose('Generator', 'grid');
  await page.getByLabel('Rows').fill('3');
  await page.getByLabel('Columns').fill('5');
  await page.getByRole('dialog').getByRole('button', { name: 'Generate' }).click();
  await expect(app.region('Graph')).toContainText('15 vertices, 22 edges');
});

test('the file given to the command is opened first', async ({ app, page }) => {
  const opened = { name: 'given.csv', url: 'datasets/karate-edges.csv', options: { directed: false } };
  await page.route('**/opened.json', (route) => route.fulfill({ json: opened }));
  await page.reload();
  await expect(app.region('Graph')).toContainText('34 vertices, 78 edges');
  await expect(page.getByLabel('Directed')).not.toBeChecked();
});

test('a file of nothing but comments is refused', async ({ app, page }) => {
  await app.giveFile('empty.txt', '# FromNodeId ToNodeId\n# no more\n');
  await expect(page.getByRole('alert')).toContainText(/empty\.txt.*no edges/);
  await app.expectValues(['3', '6', '2', '1']);
});
