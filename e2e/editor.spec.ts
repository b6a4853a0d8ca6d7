import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { pregel, test } from './workbench.ts';

test("the first screen lights a built-in's source, within 400 kB of script", async ({ app, page }) => {
  const scripts = new Set<string>();
  page.context().on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await page.reload();
  const lit = page.getByRole('figure', { name: 'Built-in code' }).locator('.running-line');
  await expect(lit.first()).toContainText('vprog:');
  // Counted before the first change, which loads the code that saves it.
  const sizes = [...scripts].map(async (url) => gzipSync(await (await page.request.get(url)).body()).length);
  await app.click('send');
  await expect(lit.first()).toContainText('sendMsg:');
  expect([...scripts].join()).toContain('engine-worker');
  expect((await Promise.all(sizes)).reduce((sum, size) => sum + size)).toBeLessThan(400_000);
});

test('a copy of a built-in has completion and errors, runs when asked, and is kept', async ({ app, page }) => {
  await app.choose('Dataset', 'detour');
  await expect(app.results).toContainText('the farthest at 12');
  await app.click('Edit a copy');
  await app.editor.getByText('mergeMsg').click();
  await page.keyboard.press('End');
  await page.keyboard.type('\nmaxIt');
  await page.getByRole('option', { name: 'maxIterations' }).click();
  await page.keyboard.type(': two,');
  await expect(app.editor.locator('.cm-lintRange-error')).toHaveText('two');
  for (const key of ['ArrowLeft', 'Backspace', 'Backspace', 'Backspace', '2']) await page.keyboard.press(key);
  await expect(app.region('Program')).toContainText('Edited since the run');
  await expect(app.results).toContainText('8 of 8 vertices reached');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(app.results).toContainText('5 of 8 vertices reached');
  await expect(app.region('Problems')).toContainText('Iteration limit in superstep 2');
  await page.reload();
  await app.choose('Algorithm', 'script:sssp');
  await expect(app.editor).toContainText('maxIterations: 2,');
});

test("a pipeline's operators are stages, each with its graph or table", async ({ app, page }) => {
  await app.choose('Dataset', 'detour');
  await expect(app.results).toContainText('8 of 8');
  await app.run(`export default (graph, params) => graph
    .subgraph({ vpred: (id) => id !== 'H', epred: (t) => t.attr.weight >= params.least })
    .aggregateMessages({ sendMsg: (t) => t.sendToDst(t.attr.weight), mergeMsg: 'sum' })
    .map(([id, sum]) => ({ to: id, sum }));`);
  await page.getByLabel('least').fill('8');
  await expect
    .poll(async () => (await app.rows('Result rows')).sort())
    .toEqual([
      ['B', '9'],
      ['F', '8'],
    ]);
  await expect(page.getByRole('list', { name: 'Stages' }).getByRole('listitem')).toHaveText([
    'subgraph',
    'aggregateMessages',
    'map',
  ]);
  await expect(page.getByRole('main')).toContainText('subgraph: 7 of 8 vertices');
  await app.click('Next superstep');
  await app.click('send');
  await expect(app.region('Playback')).toContainText('sends 2 messages');
  await app.click('Run to end');
  await expect(app.region('Table of this stage')).toContainText('{to: B, sum: 9}');
  await expect(app.editor.locator('.running-line')).toContainText('.map(');
});

test('a program that never ends is stopped, the code is kept, and the next run works', async ({ app, page }) => {
  for (const endless of ['vprog: () => { while (true) {} }', 'sendMsg: (t) => t.sendToDst(1)']) {
    await app.run(pregel(endless));
    await expect(page.getByRole('progressbar', { name: /^Pregel/ })).toBeVisible();
    if (endless.startsWith('sendMsg')) await expect(app.region('Problems')).toContainText('Does not converge');
    await app.click('Stop');
    await expect(page.getByRole('alert')).toHaveText('The run was cancelled.');
    await expect(app.editor).toContainText(endless);
    await app.run(pregel('init: () => 7'));
    await app.expectColumn('Top vertices', 1, ['7', '7', '7', '7']);
  }
});

test('a graph is drawn, given values, and its edits are undone', async ({ app, page }) => {
  const size = (text: string) => expect(app.region('Graph')).toContainText(text);
  await app.click('Draw');
  await app.click('Start a new drawing');
  await app.expectValues(['1']);
  const canvas = page.getByRole('img', { name: 'The graph' });
  await canvas.click({ position: { x: 80, y: 200 } });
  await page.getByLabel('Value', { exact: true }).fill('9');
  await page.keyboard.press('Enter');
  await app.expectColumn('Top vertices', 1, ['9', '1']);
  // The first vertex is in the middle.
  await canvas.click({ modifiers: ['Shift'] });
  await app.expectColumn('Top vertices', 1, ['9', '9']);
  await page.getByLabel('Weight', { exact: true }).fill('2.5');
  await page.keyboard.press('Enter');
  await expect(app.inspector).toContainText('attr2.5');
  await app.click('Add a vertex');
  await app.choose('Connect to', '2');
  await size('3 vertices, 2 edges');
  await expect(app.inspector).toContainText('Edge 3 → 2');
  await canvas.click({ position: { x: 80, y: 200 } });
  await page.keyboard.press('Delete');
  await size('2 vertices, 0 edges');
  await page.keyboard.press('ControlOrMeta+z');
  await size('3 vertices, 2 edges');
  for (let edit = 0; edit < 7; edit++) await app.click('Undo');
  await size('4 vertices, 6 edges');
  await app.click('Redo');
  await size('1 vertex, 0 edges');
});
