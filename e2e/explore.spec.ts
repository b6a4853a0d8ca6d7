import { expect, type Page } from '@playwright/test';
import { expectGrid, exported, facts, file, pick, rename, showTab } from './analyst.ts';
import { pathGraph, test, Workbench } from './workbench.ts';

// Two triangles, joined by a long road from 3 to 4 and a short way round through 7. Two towns are called Springfield.
const roads = `source,target,km,kind,opened
1,2,1,street,2020-01-05
2,3,1,street,2020-06-01
3,1,1,street,2021-02-03
3,4,50,road,2021-07-01
4,5,1,street,2022-03-01
5,6,1,street,2022-12-31
6,4,1,street,2023-05-05
3,7,2,road,2024-01-01
7,4,3,road,2024-02-02
`;
const towns =
  'id,name,state\n1,Ames,west\n2,Springfield,west\n3,Cody,west\n4,Dover,east\n5,Springfield,east\n6,=Erie,east\n7,Gary,mid\n';

async function openRoads(app: Workbench): Promise<void> {
  await app.page.getByLabel('Open graph').setInputFiles([file('edges.csv', roads), file('nodes.csv', towns)]);
  await expect(app.region('Graph')).toContainText('7 vertices, 9 edges');
}

async function filterBy(app: Workbench, item: string): Promise<void> {
  await app.click('Filter by');
  await app.click(item);
}

const path = (page: Page) => page.getByRole('status', { name: 'Shortest path' });

async function enter(page: Page, label: string, text: string): Promise<void> {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

test('measures accumulate as columns, which are renamed, hidden, exported and removed', async ({ app, page }) => {
  await openRoads(app);
  for (const measure of ['In-degree', 'Components', 'Degree']) await app.click(measure);
  await expect
    .poll(async () => (await app.rows('Top vertices')).slice(0, 2))
    .toEqual([
      ['Cody', '4'],
      ['Dover', '4'],
    ]);
  await expect(app.region('Legend')).toContainText('size: degree, 2 to 4');
  await page.getByLabel('Name of the column degree').fill('state');
  await expect(page.getByRole('alert')).toContainText('There is a column “state” already.');
  await rename(app, 'degree', 'roads');
  await expect(app.region('Legend')).toContainText('size: roads');
  await app.click('Remove component');

  await showTab(app, 'Tables');
  await app.click('Columns');
  await page.getByLabel('Show id').uncheck();
  await rename(app, 'state', 'part');
  await app.click('Close');
  await app.click('in-degree');
  await app.click('in-degree');
  await page.getByLabel('Search the table').fill('east');
  await expectGrid(app, ['name|part|in-degree|roads', 'Dover|east|3|4', 'Springfield|east|1|2', '=Erie|east|1|2']);
  expect(String(await exported(app, 'Table', 'csv'))).toBe(
    "name,part,in-degree,roads\nDover,east,3,4\nSpringfield,east,1,2\n'=Erie,east,1,2\n",
  );
});

test('a measure of an older graph says so, and is measured again under its name', async ({ app, page }) => {
  await openRoads(app);
  await app.click('Degree');
  await rename(app, 'degree', 'roads');
  await filterBy(app, 'Edges by kind');
  await page.getByRole('checkbox', { name: 'road 3' }).check();
  await expect(app.region('Graph')).toContainText('3 edges');
  await expect(app.results).toContainText('before the graph changed');
  await app.click('Measure the graph as it is now');
  await app.expectColumn('Top vertices', 1, ['2', '2', '2', '0', '0', '0', '0']);
  await expect(page.getByRole('list', { name: 'Kept columns' }).getByRole('textbox')).toHaveValue('roads');
  // Now that it comes after the filter, it follows the filter, and one Undo takes back both.
  await page.getByRole('checkbox', { name: 'street 6' }).check();
  await app.expectColumn('Top vertices', 1, ['4', '4', '2', '2', '2', '2', '2']);
  await app.click('Undo step');
  await app.expectColumn('Top vertices', 1, ['2', '2', '2', '0', '0', '0', '0']);
  await app.click('Step through roads');
  await expect(page.getByLabel('Algorithm')).toHaveValue('degrees');
});

test('a path is found by names, by hops or by a column, and an ambiguous name offers its choices', async ({
  app,
  page,
}) => {
  await openRoads(app);
  const plain = await app.picture();
  await pick(app, 'From', 'ames');
  await pick(app, 'To', 'Springfield');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([
    'Springfield 2 · west',
    'Springfield 5 · east',
  ]);
  await expect(path(page)).toBeEmpty();
  await page.getByRole('option', { name: 'Springfield 5' }).click();
  await expect(path(page)).toHaveText('4 hopsAmesSpringfieldCodyDoverSpringfield');
  await expect.poll(async () => (await app.picture()).equals(plain)).toBe(false);
  await app.choose('Least', 'km');
  await expect(path(page)).toContainText('5 hops, km 8');
  await page.getByLabel('Ignore direction').check();
  await expect(path(page)).toHaveText('4 hops, km 7AmesCodyGaryDoverSpringfield');
  await page.getByLabel('Ignore direction').uncheck();
  await pick(app, 'From', '6');
  await pick(app, 'To', 'Ames');
  await expect(path(page)).toContainText('There is no path that follows');
});

test('a parameter takes a name, and offers the choices for an ambiguous one', async ({ app, page }) => {
  await openRoads(app);
  await app.click('Debug');
  await app.choose('Algorithm', 'bfs');
  await page.getByLabel('Source', { exact: true }).fill('Dover');
  await expect(app.results).toContainText('3 of 7 vertices reached');
  await page.getByLabel('Source', { exact: true }).fill('Springfield');
  await app.click('Springfield 2 · west');
  await expect(app.results).toContainText('7 of 7 vertices reached');
});

test('sliders filter by a number, by time and by hops, and each gesture is undone as one', async ({ app, page }) => {
  await openRoads(app);
  await filterBy(app, 'Edges by opened');
  await enter(page, 'opened to', '2022-12-31');
  await expect(app.region('Graph')).toContainText('6 edges');
  await expect(page.getByRole('main')).toContainText('Up to 2022-12-31.');
  await enter(page, 'opened from', '2020-03-01');
  await app.click('Move through time');
  await expect(page.getByRole('main')).toContainText(/From 2021-\d\d-\d\d/);
  await expect(page.getByRole('button', { name: 'Move through time' })).toBeVisible();
  await expect(page.getByRole('main')).toContainText('From 2020-03-01 to 2022-12-31.');
  await app.click('Drop the vertices left without edges');
  await expect(app.region('Graph')).toContainText('6 vertices, 5 edges');
  await app.click('Remove step 2');
  await expect(app.region('Graph')).toContainText('7 vertices');
  await app.click('Remove step 1');

  await filterBy(app, 'Edges by km');
  await page.getByRole('slider', { name: 'Least km' }).click({ position: { x: 8, y: 6 } });
  for (const _ of [1, 2, 3]) await page.getByRole('slider', { name: 'Least km' }).press('ArrowRight');
  await expect(app.region('Graph')).toContainText('7 vertices, 1 edge');
  await app.click('Undo step');
  await expect(app.region('Graph')).toContainText('9 edges');

  await pick(app, 'Search the graph', 'Ames');
  await expect(app.inspector).toContainText('2 neighbours');
  await app.click('Keep its neighbourhood');
  await expect(app.region('Graph')).toContainText('3 vertices, 3 edges');
  await page.getByRole('slider', { name: 'Hops' }).fill('2');
  await expect(app.region('Graph')).toContainText('5 vertices, 6 edges');
  await expect(app.region('Filters and steps')).toContainText('within 2 hops of Ames');
  await expect(app.inspector).toContainText('Ames');
});

test('a two-mode graph is projected, and groups become a graph', async ({ app, page }) => {
  await app.giveFile('cast.csv', 'source,target\nann,Up\nbo,Up\ncy,Up\nann,Big\nbo,Big\ndi,Jaws\n');
  await expect(app.region('Graph')).toContainText('7 vertices');
  await app.click('Add a step');
  await app.click('Project a two-mode graph…');
  await expect(page.getByLabel('Keep', { exact: true }).getByRole('option')).toHaveText([
    'the sources, such as ann',
    'the targets, such as Big',
  ]);
  await app.click('Add the step');
  await showTab(app, 'Tables');
  await app.click('Edges');
  await expectGrid(app, ['source|target|weight', 'ann|bo|2', 'ann|cy|1', 'bo|cy|1']);

  await openRoads(app);
  await app.click('Add a step');
  await app.click('Make the graph of groups…');
  await app.choose('Group by', 'state');
  await app.click('Add the step');
  await expectGrid(app, ['source|target|weight', 'west|east|1', 'west|mid|1', 'mid|east|1']);
  await app.click('Show as script');
  await expect(app.editor).toContainText('Make the graph of the groups in state');
  await app.expectColumn('Top vertices', 0, ['east', 'mid', 'west']);
});

test('selecting in a chart selects on the picture, by pointer or by keyboard', async ({ app, page }) => {
  await openRoads(app);
  await app.click('Histogram');
  const plain = await app.picture();
  await page.getByRole('button', { name: '4: 2 vertices' }).click();
  await app.expectColumn('Selected vertices', 0, ['Cody', 'Dover']);
  await expect.poll(async () => (await app.picture()).equals(plain)).toBe(false);
  expect(String(await exported(app, 'Table', 'csv'))).toMatch(/^id,.*\n3,.*Cody.*\n4,.*Dover.*\n$/);
  await app.choose('Column', 'kind, of the edges');
  await page.getByRole('button', { name: 'street: 6 edges' }).press('ArrowRight');
  await page.keyboard.press('Enter');
  await app.expectColumn('Selected vertices', 0, ['Cody', 'Dover', 'Gary']);

  await app.click('In-degree');
  await app.click('Scatter plot');
  await page.getByLabel('in-degree against degree').press('ArrowUp');
  await app.expectColumn('Selected vertices', 0, ['Dover']);

  await app.click('Components');
  await app.click('Cross table');
  await expect(app.region('Cross table')).toContainText('NMI 0.000');
  await page.getByRole('button', { name: 'component 1 and state east: 3 vertices' }).click();
  await app.click('Keep only these');
  await expect(app.region('Graph')).toContainText('3 vertices, 3 edges');
});

test('all of it is kept in Debug, over a reload and in a link', async ({ app, page, browser, baseURL }) => {
  await openRoads(app);
  await app.click('Degree');
  await rename(app, 'degree', 'roads');
  await filterBy(app, 'Edges by km');
  await enter(page, 'km to', '10');
  await app.choose('Edge colour', 'kind');
  await app.choose('Edge width', 'km');
  await pick(app, 'From', 'Ames');
  await pick(app, 'To', 'Dover');
  await app.choose('Label by', 'state');
  await app.click('Summary');
  const expectAll = async (shown: Workbench): Promise<void> => {
    await expect(shown.region('Graph')).toContainText('7 vertices, 8 edges');
    await expect(shown.region('Legend')).toContainText('Edges: kindstreetroadwidth: km, 1 to 3');
    await expect(path(shown.page)).toHaveText('4 hopswestwestwestmideast');
    await expect(shown.results).toContainText('roads');
    await expect(shown.page.getByLabel('km to')).toHaveValue('10');
    await expect.poll(() => facts(shown)).toMatchObject({ Diameter: '4' });
  };
  await expectAll(app);
  await app.click('Debug');
  await expect(app.region('Legend')).toContainText('Edges: kind');
  await app.click('Explore');
  await expectAll(app);
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await expectAll(app);

  await app.click('Share');
  const field = page.getByRole('dialog').getByRole('textbox');
  await expect(field).toHaveValue(/#workspace=/);
  const other = await browser.newPage({ baseURL, serviceWorkers: 'block' });
  await other.goto(await field.inputValue());
  await expectAll(new Workbench(other));
  await other.close();
});

test('the hint about direction goes once it is answered, and never comes for mutual edges', async ({ app, page }) => {
  await app.giveFile('friends.txt', pathGraph(30));
  await app.click('Make it undirected');
  await expect(page.getByLabel('Directed', { exact: true })).not.toBeChecked();
  await app.giveFile('river.txt', pathGraph(40));
  await app.click('It is directed');
  await expect(page.getByRole('note')).toBeHidden();
  await app.giveFile('calls.txt', `${pathGraph(50)}1 0\n`);
  await expect(app.region('Graph')).toContainText('50 vertices');
  await app.click('Summary');
  await expect.poll(() => facts(app)).toMatchObject({ Vertices: '50', 'Mutual pairs': '1 Keep', Diameter: '49' });
  await expect(page.getByRole('note')).toBeHidden();
});

test('the widened code has no wrapped line', async ({ app, page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await app.choose('Algorithm', 'pagerank');
  const heights = () =>
    page
      .locator('.listing code')
      .evaluateAll((lines) => new Set(lines.map((line) => Math.round(line.getBoundingClientRect().height))).size);
  await expect.poll(heights).toBeGreaterThan(1);
  await app.click('Widen the code');
  await expect.poll(heights).toBe(1);
  await app.click('Narrow the code');
  await expect(app.inspector).toBeVisible();
});
