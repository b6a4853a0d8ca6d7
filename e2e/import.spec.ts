import { mkdirSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { file } from './analyst.ts';
import { test } from './workbench.ts';

test('an ambiguous file asks, and the reading can be corrected afterwards', async ({ app, page }) => {
  const dialog = page.getByRole('dialog');
  await app.giveFile('games.csv', 'round;home;away;goals\nr1;Ajax;PSV;2\nr1;AZ;Ajax;5\nr2;PSV;AZ;1\n');
  await expect(dialog).toContainText('Which columns are the ends of an edge?');
  await expect(dialog.getByRole('button').first()).toBeFocused();
  await expect(dialog.getByRole('button', { name: 'Open', exact: true })).toBeDisabled();
  await expect(dialog.getByLabel('Separator')).toHaveValue(';');
  await app.choose('Source', 'home');
  await app.choose('Target', 'away');
  await expect(dialog.getByRole('columnheader')).toHaveText(['round', 'home source', 'away target', 'goals']);
  await app.click('Open');
  await expect(app.region('Graph')).toContainText('Read 3 edge records, created 3 vertices, skipped 0 lines.');
  await expect(app.region('Graph')).not.toContainText('--');

  await app.click('Review the import');
  await app.choose('Weight', 'goals');
  await dialog.getByLabel('Directed').uncheck();
  await app.click('Open');
  await expect(dialog).toHaveCount(0);
  await app.click('Debug');
  await app.choose('Algorithm', 'sssp');
  await app.expectColumn('Top vertices', 1, ['0', '2', '3']);
});

test('a warning stands apart from the notes, and the preview has the setting that it names', async ({ app, page }) => {
  await app.giveFile('staff.csv', 'from,to\n1,NA\n2,1.0\n3,1\n4,NA\n');
  const warnings = page.getByRole('list', { name: 'Warnings about the file' });
  await expect(warnings).toContainText('enter NA under Missing value');
  await expect(warnings).toContainText('tick Join similar ids');
  await page.getByRole('button', { name: 'Review the import' }).click();
  await page.getByLabel('Missing value').fill('NA');
  await page.getByLabel('Join similar ids').check();
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(page.getByRole('heading', { name: '4 vertices, 2 edges' })).toBeVisible();
  await expect(warnings).toHaveCount(0);
});

test('a warning is still a warning after a reload', async ({ app, page }) => {
  await app.giveFile('staff.csv', 'from,to\n1,NA\n2,3\n4,NA\n');
  const warnings = page.getByRole('list', { name: 'Warnings about the file' });
  await expect(warnings).toContainText('NA');
  await expect(page.getByRole('status', { name: 'Saving' })).toHaveText('Saved');
  await page.reload();
  await expect(warnings).toContainText('NA');
});

test('bad lines are skipped only when the user says so, and are listed', async ({ app, page }) => {
  await app.giveFile('broken.txt', '1 2\n2 3\n4\n3 1\n');
  await expect(page.getByRole('alert')).toContainText('line 3');
  await expect(page.getByRole('alert')).not.toContainText('--');
  await app.click('Skip bad lines');
  await expect(app.region('Graph')).toContainText('3 vertices, 3 edges');
  await expect(page.getByRole('list', { name: 'Skipped lines' })).toContainText('Line 3: found 1 field');
});

test('two files are edges and their vertex table, and a dropped folder is one table', async ({ app, page }, info) => {
  await page
    .getByLabel('Open graph')
    .setInputFiles([file('calls.csv', 'src,dst\n1,2\n'), file('people.csv', 'id,name\n1,Ada\n2,Bo\n3,Cy\n')]);
  await app.click('calls.csv');
  await expect(page.getByRole('dialog')).toContainText('people.csv is joined by id');
  await app.click('Open');
  await app.expectColumn('Top vertices', 0, ['Bo', 'Ada', 'Cy']);

  const folder = info.outputPath('links');
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries({ 'part-00000': '1 2\n2 3\n', 'part-00001': '3 4\n4 5\n', _SUCCESS: '' }))
    writeFileSync(`${folder}/${name}`, text);
  const browser = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await browser.send('Input.dispatchDragEvent', {
      type,
      x: 600,
      y: 300,
      data: { items: [], files: [folder], dragOperationsMask: 1 },
    });
  await expect(app.region('Graph')).toContainText('5 vertices, 4 edges');
});
