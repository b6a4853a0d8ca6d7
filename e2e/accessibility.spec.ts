import { readFile } from 'node:fs/promises';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator } from '@playwright/test';
import { file, openExport, pick, showTab } from './analyst.ts';
import { pathGraph, pregel, test, tools, views, type Workbench } from './workbench.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });
test.describe.configure({ timeout: 300_000 });

/** Checks a part of the screen with every rule, in both themes. */
async function audit({ page }: Workbench, name: string, part = 'body') {
  await expect(page.getByText(/^Loading .*…$/)).toHaveCount(0);
  for (const theme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme: theme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
    // Legacy mode spares a second page for each check, and the app has no frames.
    // axe is half a megabyte, so a page that has it is sent an empty statement instead.
    const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
    const axe = new AxeBuilder({ page, axeSource })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .include(part);
    const faults = (await axe.analyze()).violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ target, any }) => `${id}: ${target} ${any[0]?.message ?? ''}`));
    expect.soft(faults, `${name}, ${theme}`).toEqual([]);
  }
}

test('axe finds nothing serious in any view or debugger tool', async ({ app, page }) => {
  await app.click('send');
  await audit(app, 'the first screen');
  for (const view of views.slice(1)) {
    await showTab(app, view);
    const panel = page.getByRole('tabpanel', { name: view });
    await expect(panel.locator('svg, canvas, table, [role=grid]').first()).toBeVisible();
    await expect(panel.getByRole('progressbar')).toHaveCount(0);
    await audit(app, view, '.views');
  }
  await showTab(app, 'Graph');
  await app.run(
    pregel('vprog(id, value) { console.log(id); return value; }, sendMsg(t) { t.sendToDst(1); }, maxIterations: 2,'),
  );
  await expect(app.results).toContainText('has not converged');
  await app.addBreakpoint('vertex', 'value > 1');
  await app.inspector.getByRole('button', { name: '2', exact: true }).click();
  await audit(app, 'the editor and a vertex');
  for (const tool of tools.slice(1)) {
    await expect(await app.tool(tool)).toBeVisible();
    await audit(app, tool, '#tool-pane');
  }
  await app.click('Present');
  await audit(app, 'presenting');
});

test('axe finds nothing serious in Explore, its charts or its dialogs', async ({ app, page }) => {
  const edges = Array.from(
    { length: 30 },
    (_, edge) => `v${edge % 12},v${12 + edge},${edge},k${edge % 2},2024-01-${edge + 1}`,
  );
  await app.giveFile('ties.csv', ['source,target,weight,kind,date', ...edges].join('\n'));
  await expect(page.getByRole('note')).toBeVisible();
  for (const measure of ['Degree', 'PageRank', 'Components', 'Communities']) await app.click(measure);
  await expect(app.results).toContainText('communities');
  for (const filter of ['Edges by date', 'Edges by kind']) {
    await app.click('Filter by');
    await app.click(filter);
  }
  await pick(app, 'From', 'v0');
  await pick(app, 'To', 'v12');
  await pick(app, 'Search the graph', 'v0');
  await expect(app.inspector).toContainText('3 neighbours');
  await audit(app, 'Explore');
  for (const chart of ['Summary', 'Histogram', 'Scatter plot', 'Cross table']) {
    await app.click(chart);
    await expect(app.region(chart).locator('svg, fieldset, table').first()).toBeVisible();
    await audit(app, chart, '#chart-pane');
  }
  for (const step of ['Keep what is near a vertex…', 'Project a two-mode graph…', 'Make the graph of groups…']) {
    await app.click('Add a step');
    await app.click(step);
    await expect(page.getByRole('button', { name: 'Add the step' })).toBeEnabled();
    await audit(app, step, 'dialog[open]');
    await page.keyboard.press('Escape');
  }
  await showTab(app, 'Tables');
  await app.click('Columns');
  await audit(app, 'the columns', 'dialog[open]');
});

test('axe finds nothing serious in any dialog or in a lesson, and Esc closes each dialog', async ({ app, page }) => {
  await app.openText('people.csv', 'source,target\nann,bo\nbo,cy\n');
  await expect(app.results).toContainText('3 vertices');
  const dialog = page.getByRole('dialog');
  const check = async (name: string) => {
    await expect(dialog).toBeVisible();
    await expect(dialog.getByRole('progressbar')).toHaveCount(0);
    await audit(app, name, 'dialog[open]');
    await page.keyboard.press('Escape');
    await expect(dialog).toBeHidden();
  };
  for (const name of ['Paste edges', 'Generate', 'Review the import', 'Workspaces', 'Share', 'Lessons', 'Layout']) {
    await app.click(name);
    await check(name);
  }
  for (const name of ['Table', 'Graph', 'Picture', 'Video', 'Spark job']) {
    await openExport(app, name);
    await check(name);
  }
  await showTab(app, 'Tables');
  await app.click('Add a step');
  await app.click('Join a table…');
  await check('Join');
  await showTab(app, 'Graph');
  await app.click('Lessons');
  await dialog.getByRole('listitem').getByRole('button').first().click();
  await app.click('Next');
  await expect(app.region('Lesson').getByRole('form')).toBeVisible();
  await audit(app, 'a lesson', '#setup-pane');
});

test('axe finds nothing serious in a whole or a folded graph, the approval of code, or a run from Spark', async ({
  app,
  page,
}) => {
  await app.choose('Algorithm', 'degrees');
  await app.openText('paths.txt', `${pathGraph(1001)}2000 2001\n`);
  await page.getByLabel('Search the graph').fill('20');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(8);
  await audit(app, 'the whole graph', '.views');
  await app.choose('What to draw', 'components');
  await expect(page.getByRole('button', { name: /^around 2000/ })).toBeVisible();
  await audit(app, 'a folded graph', '.views');

  await page.getByLabel('Open graph').setInputFiles('src/formats/workspace/fixtures/version-1.superstep');
  await expect(app.region('The code')).toBeVisible();
  await audit(app, 'the approval of code', 'dialog[open]');
  await app.click('Not now');
  await expect(page.getByRole('button', { name: 'Review the code' })).toBeVisible();
  await audit(app, 'a notice', '.notices');

  await page.getByLabel('Open graph').setInputFiles('e2e/spark-run.json');
  await expect(app.region('Recorded run')).toBeVisible();
  await audit(app, 'a run from Spark');
});

test('the main job can be done by keyboard alone', async ({ app, page }) => {
  const { keyboard } = page;
  const reach = async (control: Locator, key = 'Tab') => {
    await expect(control).toBeAttached();
    for (let presses = 0; presses < 80; presses++) {
      if (await control.evaluate((element) => element === document.activeElement)) break;
      await keyboard.press(key);
    }
    await expect(control).toBeFocused();
  };
  const button = (name: string) => page.getByRole('button', { name, exact: true });

  await reach(page.getByLabel('Open graph'));
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), keyboard.press('Space')]);
  await chooser.setFiles(file('line.csv', 'source,target\nann,bo\nbo,cy\n'));
  await expect(app.results).toContainText('3 vertices');
  await reach(button('Debug'), 'Shift+Tab');
  await keyboard.press('Enter');
  await reach(page.getByRole('combobox', { name: 'Algorithm' }));
  await keyboard.type('Breadth');
  await expect(app.results).toContainText('reached');
  await reach(page.getByLabel('Source'));
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('ann');
  await expect(app.results).toContainText('3 of 3 vertices reached, the farthest at 2');

  await reach(app.inspector.getByRole('button', { name: 'bo', exact: true }));
  await keyboard.press('Enter');
  await keyboard.press('Home');
  await keyboard.press('Shift+ArrowRight');
  await expect(app.status).toContainText('Superstep 1');
  await expect(app.inspector).toContainText('Before∞Given1');
  await reach(button('Play'));
  await keyboard.press('Space');
  await expect(app.status).toContainText('Superstep 2');

  await reach(button('Export'), 'Shift+Tab');
  await keyboard.press('Enter');
  await expect(button('Table')).toBeVisible();
  await keyboard.press('Escape');
  await expect(button('Table')).toBeHidden();
  await keyboard.press('Enter');
  await reach(button('Table'));
  await keyboard.press('Enter');
  await reach(page.getByRole('dialog').getByRole('button', { name: 'Save' }));
  const [download] = await Promise.all([page.waitForEvent('download'), keyboard.press('Enter')]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(/ann,0\s+bo,1\s+cy,2/);
});
