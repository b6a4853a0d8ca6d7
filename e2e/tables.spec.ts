import { expect } from '@playwright/test';
import { expectGrid, facts, file, grid, gridRows, showTab } from './analyst.ts';
import { pathGraph, test } from './workbench.ts';

const roads = 'source,target,weight\na,b,2\na,b,3\nb,c,1\nc,a,7\nd,c,4\nx,y,9\n';

test('tables sort, search and filter, and share the selection', async ({ app, page }) => {
  await app.openText('roads.csv', roads);
  await expect(app.region('Graph')).toContainText('6 vertices');
  await app.choose('Algorithm', 'degrees');
  await showTab(app, 'Tables');
  await app.click('degrees');
  await app.click('degrees');
  await expectGrid(app, ['id|degrees', 'a|3', 'b|3', 'c|3', 'd|1', 'x|1', 'y|1']);
  await app.results.getByRole('button', { name: 'd', exact: true }).click();
  await expect(grid(app).getByRole('row', { selected: true })).toHaveText('d1');
  await grid(app).press('ArrowDown');
  await grid(app).press('Enter');
  await expect(app.inspector.getByRole('heading', { level: 3 }).first()).toContainText('x');

  await app.click('Triplets');
  await app.click('Add a filter');
  await app.choose('Column', 'weight');
  await app.choose('Test', '≥');
  await page.getByLabel('Compared with').fill('heavy');
  await expect(page.getByRole('alert')).toContainText('weight holds numbers');
  await page.getByLabel('Compared with').fill('4');
  await page.getByLabel('Search the table').fill('C');
  await expectGrid(app, ['source|target|weight|source.degrees|target.degrees', 'c|a|7|3|3', 'd|c|4|1|3']);

  await app.click('Explore');
  await app.click('Summary');
  await expect
    .poll(() => facts(app))
    .toMatchObject({
      Vertices: '6',
      Edges: '6',
      'Self loops': '0',
      'Repeated edges': '1',
      'Isolated vertices': '0',
      'Mean degree': '2',
      'Highest degree': '3',
      Components: '2',
      'Largest component': '4',
      Diameter: '2',
    });
  await expect(app.region('Summary').locator('title')).toHaveText(['Degree 1: 3 vertices', 'Degree 3: 3 vertices']);
});

test('steps can be undone, and their script gives the same answer', async ({ app, page }) => {
  const step = async (title: string, size: string): Promise<void> => {
    await app.click('Add a step');
    await app.click(title);
    await expect(app.region('Graph')).toContainText(size);
  };
  await app.openText('roads.csv', roads);
  await app.unfoldAppearance();
  await showTab(app, 'Tables');
  await expect(app.region('Graph')).toContainText('6 vertices');
  await step('Keep the largest component', '4 vertices, 5 edges after 1 step');
  await step('Merge parallel edges, adding their weights', '4 vertices, 4 edges');
  await step('Reverse the edges', 'after 3 steps');
  await step('Join a table…', 'after 3 steps');
  await page
    .getByLabel('Choose a table')
    .setInputFiles(file('t.csv', 'id,"it\'s ""x"""\na,<b>\nb,<b>\nc,<b>\nd,=1+1\nq,no\n'));
  await expect(page.getByRole('dialog')).toContainText('4 of 4 vertices found; 1 row for other ids left out');
  await expect(page.getByText('Reverse the edges').first()).toBeHidden();
  await app.click('Join');
  await expect(app.region('Graph')).toContainText('after 4 steps');
  await app.choose('Algorithm', 'degrees');
  await expect(grid(app)).toContainText('degrees');
  await app.click('Keep result as column');
  await expect(app.region('Graph')).toContainText('after 5 steps');
  await expectGrid(app, ['id|degrees|it\'s "x"', 'a|2|<b>', 'b|2|<b>', 'c|3|<b>', 'd|1|=1+1']);
  await app.choose('Size by', 'degrees');
  await expect(page.locator('.legend')).toContainText('size: degrees, 1 to 3');

  await app.click('Add a filter');
  await app.choose('Column', 'degrees');
  await app.choose('Test', '>');
  await page.getByLabel('Compared with').fill('5');
  await app.click('Keep as subgraph');
  await expect(page.getByRole('alert')).toContainText('It would leave no vertices');
  await page.getByLabel('Compared with').fill('1');
  await app.click('Keep as subgraph');
  await expect(app.region('Graph')).toContainText('3 vertices, 3 edges');
  await app.click('Undo step');
  await expect(app.region('Graph')).toContainText('4 vertices, 4 edges');
  await app.click('Redo step');
  await expect(app.region('Graph')).toContainText('after 6 steps');
  await app.choose('Algorithm', 'sssp');
  await page.getByRole('textbox', { name: 'Source', exact: true }).fill('c');
  await app.expectColumn('Top vertices', 1, ['0', '1', '6']);

  await app.click('Show as script');
  await expect(app.editor).toContainText('graph.connectedComponents()');
  await expect(app.region('Graph')).toContainText('6 vertices, 6 edges');
  await expect
    .poll(() => app.rows('Top vertices'))
    .toEqual([
      ['a', '6'],
      ['b', '1'],
      ['c', '0'],
    ]);
  await app.click('Undo step');
  await expect(page.getByRole('combobox', { name: 'Algorithm' })).toHaveValue('sssp');
  await app.expectColumn('Top vertices', 1, ['0', '1', '6']);
});

test('a table taller than any element can be scrolls to its last row', async ({ app, page }) => {
  const edges = 1_600_000;
  await app.choose('Algorithm', 'degrees');
  await app.openText('long.txt', `${pathGraph(401).repeat(edges / 400 - 1)}${pathGraph(400)}7 777\n`);
  await showTab(app, 'Tables');
  await app.click('Edges');
  await expect(page.getByRole('status', { name: 'Rows shown' })).toHaveText('1,600,000 edges');
  await grid(app).hover();
  await page.mouse.wheel(0, 50);
  await expect.poll(async () => (await gridRows(app))[1]).toBe('2|3');
  await grid(app).evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(grid(app).getByRole('row').last()).toHaveAttribute('aria-rowindex', String(edges + 1));
  await expect(grid(app).getByRole('gridcell', { name: '777' })).toBeInViewport({ ratio: 0.9 });
  await app.click('target');
  await app.click('target');
  await expect.poll(async () => (await gridRows(app)).slice(1, 3)).toEqual(['7|777', '399|400']);
});
