// The whole graph on screen. The test graph is a grid whose file gives each vertex its place, so that a test can work
// out for itself where a vertex is and what its value must be.
import { expect } from '@playwright/test';
import { interpolateViridis } from 'd3-scale-chromatic';
import { PNG } from 'pngjs';
import { exported, file, openExport, saved, showTab } from './analyst.ts';
import { pathGraph, test, type Workbench } from './workbench.ts';

const [columns, rows] = [50, 30];
const cells = Array.from({ length: columns * rows }, (_, id) => ({ id, x: id % columns, y: Math.floor(id / columns) }));
const farthest = columns + rows - 2;

const canvas = ({ page }: Workbench) => page.getByRole('img', { name: 'The graph' });
const heading = (app: Workbench) => app.inspector.getByRole('heading', { level: 3 }).first();

async function settled(app: Workbench): Promise<void> {
  await expect(app.page.getByRole('progressbar')).toHaveCount(0);
  await expect(canvas(app)).toHaveAttribute('aria-busy', 'false');
}

async function openGrid(app: Workbench): Promise<void> {
  const edges = cells.flatMap(({ id, x, y }) => [
    ...(x + 1 < columns ? [`${id},${id + 1}`] : []),
    ...(y + 1 < rows ? [`${id},${id + columns}`] : []),
  ]);
  const vertices = cells.map(({ id, x, y }) => `${id},cell ${x}/${y},${x},${y},${x < 20 ? 'west' : 'east'}`);
  await app.choose('Algorithm', 'bfs');
  await app.page
    .getByLabel('Open graph')
    .setInputFiles([
      file('edges.csv', ['source,target', ...edges].join('\n')),
      file('nodes.csv', ['id,name,x,y,side', ...vertices].join('\n')),
    ]);
  await app.debug('edges.csv');
  await expect(app.results).toContainText(`1,500 of 1,500 vertices reached, the farthest at ${farthest}`);
  await settled(app);
}

/** The whole grid fills the canvas, but for a margin of 18 pixels. */
async function placeOnScreen(app: Workbench) {
  const { width, height } = await canvas(app).evaluate((host) => ({
    width: host.clientWidth,
    height: host.clientHeight,
  }));
  const zoom = Math.min((width - 36) / (columns - 1), (height - 36) / (rows - 1));
  return (x: number, y: number) => ({
    x: width / 2 + (x - (columns - 1) / 2) * zoom,
    y: height / 2 + (y - (rows - 1) / 2) * zoom,
  });
}

const channels = (colour: string) => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
const paler = (colour: number[], share: number) =>
  colour.map((value, at) => value + (channels('#fbfcfd')[at] - value) * share);
const ofHops = (hops: number) => channels(interpolateViridis(0.885 - 0.765 * (1 - hops / farthest)));

/** The share of the cells that have on screen the colour that is expected. */
async function shareRight(app: Workbench, chosen: typeof cells, expected: (cell: (typeof cells)[number]) => number[]) {
  const at = await placeOnScreen(app);
  const { data, width } = PNG.sync.read(
    await canvas(app).screenshot({ style: '.zoom, .vertex-search { visibility: hidden }' }),
  );
  const box = await canvas(app).boundingBox();
  const right = chosen.filter((cell) => {
    const { x, y } = at(cell.x, cell.y);
    const pixel = 4 * (Math.floor(y + (box.y % 1)) * width + Math.floor(x + (box.x % 1)));
    return expected(cell).every((value, channel) => Math.abs(data[pixel + channel] - value) <= 4);
  });
  return right.length / chosen.length;
}

test("a vertex's pixel has its value's colour in each step, and a click there selects it", async ({ app, page }) => {
  await openGrid(app);
  await expect(page.getByRole('main')).toContainText('Drawing the whole graph.');
  await expect(app.status).toContainText(`Superstep ${farthest} of ${farthest}`);
  await expect.poll(() => shareRight(app, cells, ({ x, y }) => ofHops(x + y))).toBe(1);

  for (const superstep of [40, 12]) {
    await app.click('Back to start');
    await page.getByRole('slider', { name: 'Timeline' }).fill(String(superstep));
    await expect(app.status).toContainText(`Superstep ${superstep} of ${farthest} · apply`);
    const [front, behind, ahead] = [0, -1, 1].map((side) =>
      cells.filter(({ x, y }) => Math.sign(x + y - superstep) === side),
    );
    await expect.poll(() => shareRight(app, front, () => ofHops(superstep))).toBe(1);
    expect(await shareRight(app, behind, ({ x, y }) => paler(ofHops(x + y), 105 / 256))).toBe(1);
    expect(await shareRight(app, ahead, () => channels('#bbc3cf'))).toBe(1);
  }

  const at = await placeOnScreen(app);
  for (const [x, y] of [
    [7, 5],
    [44, 2],
    [0, 29],
    [25, 15],
  ]) {
    await canvas(app).click({ position: at(x, y) });
    await expect(heading(app)).toContainText(`cell ${x}/${y}`);
    await expect(app.inspector).toContainText(`After${x + y <= 12 ? x + y : '∞'}`);
  }
  await expect(app.region('Legend')).toContainText('4 neighbours lit');
  await canvas(app).hover({ position: at(3, 6) });
  await expect(page.getByRole('tooltip')).toHaveText('cell 3/6Hops: 94 edges');
});

test('a search for a vertex of a named group arrives, though the legend changes on the way', async ({ app, page }) => {
  await app.choose('Dataset', 'animals');
  await expect(app.results).toContainText('communities');
  await app.click('Run to end');
  await settled(app);
  await expect(app.region('Legend')).toContainText('insect');
  await page.getByRole('combobox', { name: 'Search the graph' }).fill('poodle');
  await page.keyboard.press('Enter');
  await expect(page.locator('.overview > .labels')).toBeVisible();
  await settled(app);
  await canvas(app).hover();
  await expect(page.getByRole('tooltip')).toContainText(/^poodle/);
});

test('Play starts an opened file from the beginning, and a teaching graph opens there', async ({ app }) => {
  await openGrid(app);
  await app.click('Play');
  await expect(app.status).toContainText('Superstep 0 of');
  await expect(app.region('Legend')).toContainText('crossing partitions');
  await app.choose('Dataset', 'us-counties');
  await expect(app.results).toContainText('of 3,108 vertices reached');
  await expect(app.status).toContainText('Superstep 0 of');
});

test('a search flies to a vertex, where values and messages are drawn, and zooming out shows all again', async ({
  app,
  page,
}) => {
  await openGrid(app);
  await page.getByRole('slider', { name: 'Timeline' }).fill('60');
  await app.click('send');
  await page.getByRole('combobox', { name: 'Search the graph' }).fill('cell 41/1');
  await expect(page.getByRole('option', { name: /^cell 41/ })).toHaveCount(8);
  await page.keyboard.type('9');
  await page.getByRole('option', { name: 'cell 41/19' }).click();
  await expect(heading(app)).toContainText('cell 41/19');
  await expect(page.locator('.overview > .labels')).toBeVisible();
  await settled(app);
  // The vertices of the front hold 60, and send 61.
  const svg = String(await exported(app, 'Picture', 'SVG'));
  for (const text of ['>cell 41/19', '>60<', '>61<']) expect(svg).toContain(text);
  expect(svg).not.toContain('cell 3/3');

  await page.keyboard.press('Escape');
  await canvas(app).click();
  await expect(heading(app)).toContainText('cell 41/19');
  await app.click('Fit to window');
  await expect(page.locator('.overview > .labels')).toBeHidden();
});

test('a lasso lists its vertices, which can be kept as a column', async ({ app, page }) => {
  await openGrid(app);
  const [at, box] = [await placeOnScreen(app), await canvas(app).boundingBox()];
  await app.click('Lasso');
  for (const [place, [x, y]] of [
    [4.5, 4.5],
    [44.5, 4.5],
    [44.5, 29.5],
    [4.5, 29.5],
  ].entries()) {
    await page.mouse.move(box.x + at(x, y).x, box.y + at(x, y).y);
    if (place === 0) await page.mouse.down();
  }
  await page.mouse.up();
  await expect(heading(app)).toHaveText('1,000 vertices selected');
  await app.click('Keep as column');
  await expect(page.getByRole('columnheader', { name: 'selected' })).toBeVisible();
});

async function layOut(app: Workbench, kind: string, fields: Record<string, string> = {}): Promise<void> {
  await app.click('Layout');
  await app.choose('Kind', kind);
  for (const [label, option] of Object.entries(fields)) await app.choose(label, option);
  await app.click('Lay out');
  await settled(app);
}

async function exportedPositions(app: Workbench): Promise<Map<string, { x: number; y: number }>> {
  const { elements } = JSON.parse(String(await exported(app, 'Graph', 'cytoscape-json')));
  return new Map(elements.nodes.map(({ data, position }) => [String(data.id), position]));
}

test('a layout is chosen, exported with the graph, kept through a filter, and saved', async ({ app, page }) => {
  await app.openText('two.txt', `${pathGraph(1200)}5000 5001\n`);
  await expect(app.results).toContainText('of 1,202 vertices');
  await layOut(app, 'circle');
  const before = await exportedPositions(app);
  for (const { x, y } of before.values()) expect(Math.hypot(x, y)).toBeCloseTo(1202 / (2 * Math.PI), 2);

  await showTab(app, 'Tables');
  await app.click('Add a step');
  await page.getByRole('button', { name: /largest component/ }).click();
  await expect(app.results).toContainText('of 1,200 vertices');
  expect(await exportedPositions(app)).toEqual(new Map([...before].slice(0, 1200)));

  await expect(page.getByRole('status', { name: 'Saving' })).toHaveText('Saved');
  await page.reload();
  await expect(app.results).toContainText('of 1,200 vertices');
  await showTab(app, 'Graph');
  await app.click('Layout');
  await expect(page.getByRole('combobox', { name: 'Kind' })).toHaveValue('circle');
  await app.choose('Kind', 'map');
  await expect(page.getByRole('dialog')).toContainText('It needs vertex columns such as lat and lon');
  await expect(page.getByRole('button', { name: 'Lay out' })).toBeDisabled();
});

test('a small graph keeps its places through a filter, and can be put on a map', async ({ app, page }) => {
  await app.openText('two.txt', `${pathGraph(12)}50 51\n`);
  await expect(app.results).toContainText('of 14 vertices');
  const before = await exportedPositions(app);
  await showTab(app, 'Tables');
  await app.click('Add a step');
  await page.getByRole('button', { name: /largest component/ }).click();
  await expect(app.results).toContainText('of 12 vertices');
  expect(await exportedPositions(app)).toEqual(new Map([...before].slice(0, 12)));

  await app.choose('Dataset', 'us-flights');
  await showTab(app, 'Graph');
  await expect(app.results).toContainText('of 305 vertices');
  const coastlines = page.waitForResponse(/land-50m/);
  await layOut(app, 'map');
  await coastlines;
  await expect(page.locator('.overview > .backdrop')).toBeVisible();
});

test('the force layout can be stopped, and the run does not wait for it', async ({ app, page }) => {
  await page.route('**/whole-layout-worker*', () => {});
  await app.openText('path.txt', pathGraph(2000));
  await expect(app.results).toContainText('of 2,000 vertices');
  await app.click('Stop layout');
  await expect(page.getByRole('main')).toContainText('The layout was stopped.');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await app.click('Lay out again');
  await expect(app.region('Legend')).toContainText('Rank');
});

test('groups and partitions are named, and an export is the picture at the size of a slide', async ({ app, page }) => {
  await openGrid(app);
  await showTab(app, 'Tables');
  await app.unfoldAppearance();
  await app.choose('Colour by', 'side');
  await showTab(app, 'Graph');
  await expect(app.region('Legend')).toContainText('sideeastwest');
  // The names of the two groups cover a few vertices.
  await expect
    .poll(() => shareRight(app, cells, ({ x }) => channels(x < 20 ? '#e69f00' : '#0072b2')))
    .toBeGreaterThan(0.97);

  await openExport(app, 'Picture');
  await app.choose('Size', 'slide');
  const slide = PNG.sync.read(await saved(app));
  expect([slide.width, slide.height]).toEqual([1920, 1080]);
  const pixelsOf = (colour: string) =>
    new Uint32Array(new Uint8Array(slide.data).buffer).filter(
      (pixel) => pixel === new Uint32Array(Uint8Array.of(...channels(colour), 255).buffer)[0],
    ).length;
  expect(pixelsOf('#0072b2') / pixelsOf('#e69f00')).toBeCloseTo(30 / 20, 0.5);
  const svg = String(await exported(app, 'Picture', 'SVG'));
  expect(svg.match(/<circle [^>]*fill="#e69f00"/g)).toHaveLength(20 * rows);
  expect(svg.match(/>west</g)).toHaveLength(2);

  await page.getByRole('switch', { name: 'Colour by partition' }).check();
  await expect(app.region('Legend')).toContainText('PartitionP0P1P2P3');
  await canvas(app).click({ position: (await placeOnScreen(app))(9, 9) });
  const owner = await app.inspector.locator('.partition-badge').first().innerText();
  await canvas(app).hover({ position: (await placeOnScreen(app))(9.1, 9) });
  await expect(page.getByRole('tooltip')).toContainText(`Owner: partition ${owner.slice(1)}`);
});
