// Everyday tasks on public graphs, each within so many clicks and entries after its files are open.
import { expect, type Locator, type Page } from '@playwright/test';
import Papa from 'papaparse';
import { PNG } from 'pngjs';
import { facts, saved } from './analyst.ts';
import { test, type Workbench } from './workbench.ts';

test.use({ viewport: { width: 1440, height: 900 } });

/** Does what a user does, and counts it. A list takes a click to open and one to choose, and so does typing in a field. */
class User {
  count = 0;
  private readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  async open(...names: string[]): Promise<void> {
    await this.page.getByLabel('Open graph').setInputFiles(names.map((name) => `../shared/data/real/${name}`));
  }

  async click(...targets: (string | Locator)[]): Promise<void> {
    for (const target of targets) {
      await (typeof target === 'string'
        ? this.page.getByRole('button', { name: target, exact: true })
        : target
      ).click();
      this.count++;
    }
  }

  async choose(label: string, option: string): Promise<void> {
    await this.page.getByRole('combobox', { name: label, exact: true }).selectOption({ label: option });
    this.count += 2;
  }

  async enter(field: Locator, text: string): Promise<void> {
    await field.fill(text);
    await this.page.keyboard.press('Enter');
    this.count += 2;
  }

  save(app: Workbench): Promise<Buffer> {
    this.count++;
    return saved(app);
  }
}

const finder = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });

test('a slide of the Facebook network, by community, with the important people named', async ({ app, page }) => {
  const user = new User(page);
  await user.open('facebook_combined.txt');
  await user.click('Make it undirected', 'Communities');
  await expect(app.results).toContainText(/1[4-8] communities/);
  await user.click('Degree');
  await expect.poll(async () => (await app.rows('Top vertices'))[0]).toEqual(['107', '1045']);
  await expect(page.getByRole('main')).toContainText('Drawing the whole graph.');
  await expect(app.region('Legend')).toContainText('size: degree');
  const colours = await app
    .region('Legend')
    .locator('.symbol.group')
    .evaluateAll((keys) => keys.map((key) => getComputedStyle(key).backgroundColor));
  expect(new Set(colours).size).toBe(colours.length);
  expect(colours.length).toBeGreaterThanOrEqual(14);
  await expect(page.getByRole('img', { name: 'The graph' })).toHaveAttribute('aria-busy', 'false');
  await user.click('Export', 'Picture');
  await user.choose(
    'Size',
    (await finder(page, 'Size').getByRole('option', { name: /slide/i }).first().textContent()) ?? '',
  );
  const { width, height, data } = PNG.sync.read(await user.save(app));
  expect(width / height).toBeCloseTo(16 / 9);
  expect(user.count).toBeLessThanOrEqual(8);

  const painted = new Set<string>();
  // The legend is in the lowest sixth, and has every colour anyway.
  for (let at = 0; at < 0.8 * data.length; at += 4) painted.add(`rgb(${data[at]}, ${data[at + 1]}, ${data[at + 2]})`);
  expect(colours.filter((colour) => !painted.has(colour))).toEqual([]);
  await user.click('Export', 'Picture');
  await user.choose('Format', 'SVG');
  const svg = String(await saved(app));
  for (const name of ['#107', '#1684', '#1912', '#3437']) expect(svg).toContain(`>${name}</text>`);
  expect(svg).not.toContain('no messages are passed');
});

test('the most central airports by name, on a map, and the fewest hops from AUS to WLG', async ({ app, page }) => {
  const user = new User(page);
  await user.open('air-routes-latest-edges.csv', 'air-routes-latest-nodes.csv');
  await expect(app.region('Graph')).toContainText('57,645 edges');
  await user.click(
    'Filter by',
    page.getByRole('button', { name: /^Edges by ~?label$/ }),
    page.getByRole('checkbox', { name: /^route/ }),
  );
  await expect(app.region('Graph')).toContainText('50,637 edges');
  await user.click('Betweenness');
  // igraph's betweenness on the same edges.
  await app.expectColumn('Top vertices', 0, ['ANC', 'DXB', 'LAX', 'IST', 'PEK', 'CDG', 'ORD', 'FRA', 'DFW', 'BNE']);
  await expect(page.getByRole('main')).toContainText('without a place');
  await user.enter(finder(page, 'From'), 'AUS');
  await user.enter(finder(page, 'To'), 'WLG');
  await expect(page.getByRole('status', { name: 'Shortest path' })).toContainText(/^3 hopsAUS[A-Z]{6}WLG$/);
  await expect(app.region('Legend')).toContainText('path from the source');
  expect(user.count).toBeLessThanOrEqual(14);
});

test('communities against departments, an export under good names, and the summary', async ({ app, page }) => {
  const user = new User(page);
  await user.open('email-Eu-core.txt', 'email-Eu-core-department-labels.txt');
  await user.click('email-Eu-core.txt', 'Open');
  await expect(app.region('Graph')).toContainText('1,005 vertices, 25,571 edges');
  await user.click('Communities', 'PageRank', 'In-degree', 'Cross table');
  const nmi = app.region('Cross table').getByRole('status');
  await expect(nmi).toContainText('NMI');
  expect(Math.abs(Number(/NMI ([\d.]+)/.exec((await nmi.textContent()) ?? '')?.[1]) - 0.59)).toBeLessThan(0.04);
  await user.click('Summary');
  await expect.poll(() => facts(app)).toMatchObject({ Density: '0.0247', Diameter: '7' });
  await expect(page.getByRole('img', { name: 'Degree distribution' })).toBeVisible();
  await user.click(page.getByRole('tab', { name: 'Tables' }), 'Columns');
  await user.enter(page.getByRole('dialog').getByRole('textbox').first(), 'department');
  await expect(page.getByLabel('Show department')).toBeVisible();
  await user.click('Close', 'Export', 'Table');
  const { data, meta } = Papa.parse<Record<string, number>>(String(await user.save(app)).trim(), {
    header: true,
    dynamicTyping: true,
  });
  expect(meta.fields).toEqual(['id', 'department', 'community', 'PageRank', 'in-degree']);
  expect(data).toHaveLength(1005);
  expect(data[160]).toMatchObject({ id: 160, department: 36, 'in-degree': 212 });
  expect(data.reduce((sum, row) => sum + row.PageRank, 0)).toBeCloseTo(1005, 3);
  expect(user.count).toBeLessThanOrEqual(16);
});

test('who is next to 4037 in wiki-Vote, and who voted for each other', async ({ app, page }) => {
  const user = new User(page);
  await user.open('wiki-Vote.txt');
  await expect(app.region('Graph')).toContainText('7,115 vertices');
  await user.enter(finder(page, 'Search the graph'), '4037');
  await expect(app.inspector).toContainText('467 neighbours');
  await expect(app.region('Legend')).toContainText('467 neighbours lit');
  await user.click(
    'Add a step',
    'Keep the pairs that point at each other',
    page.getByRole('tab', { name: 'Tables' }),
    'Edges',
  );
  await expect(page.getByRole('status', { name: 'Rows shown' })).toHaveText('2,927 edges');
  expect(user.count).toBeLessThanOrEqual(7);
});
