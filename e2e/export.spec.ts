import { expect, type Page } from '@playwright/test';
import { parquetReadObjects } from 'hyparquet';
import { expectGrid, exported, openExport, saved, showTab } from './analyst.ts';
import { test } from './workbench.ts';

/** As the browser's own XML parser reads it. */
function readSvg(page: Page, svg: Buffer) {
  return page.evaluate((text) => {
    const parsed = new DOMParser().parseFromString(text, 'image/svg+xml');
    const all = (selector: string): Element[] => [...parsed.querySelectorAll(selector)];
    return {
      tags: [...new Set(all('*').map(({ tagName }) => tagName))].sort(),
      texts: all('text:not([aria-hidden])').map(({ textContent }) => textContent),
      discs: all('circle:not([fill=none])').map((disc) => ['cx', 'cy'].map((name) => Number(disc.getAttribute(name)))),
    };
  }, svg.toString());
}

test('hostile names stay text in the table and in every export', async ({ app, page }) => {
  const name = '<img src=x onerror=a>';
  await app.openText('names.csv', `source,target\n${name},=1+1\n=1+1,]]>&\n`);
  await expect(app.region('Graph')).toContainText('3 vertices');
  await app.choose('Algorithm', 'degrees');
  await showTab(app, 'Tables');
  await expectGrid(app, ['id|degrees', `${name}|1`, '=1+1|2', ']]>&|1']);
  await expect(page.locator('img[src=x]')).toHaveCount(0);

  const { tags, texts } = await readSvg(page, await exported(app, 'Picture', 'SVG'));
  expect(tags).toEqual(['circle', 'path', 'svg', 'text']);
  expect(texts).toEqual(expect.arrayContaining([name, '=1+1', ']]>&']));
  expect(String(await exported(app, 'Table', 'CSV'))).toBe(`id,value\n${name},1\n'=1+1,2\n]]>&,1\n`);
  expect(JSON.parse(String(await exported(app, 'Table', 'JSON')))[1]).toEqual({ id: '=1+1', value: 2 });
  const { buffer } = new Uint8Array(await exported(app, 'Table', 'Parquet'));
  expect((await parquetReadObjects({ file: buffer }))[0]).toEqual({ id: name, value: 1n });
  await openExport(app, 'Graph');
  await page.getByLabel('Add the positions on screen').uncheck();
  const graphml = String(await saved(app));
  const nodes = await page.evaluate(
    (text) =>
      [...new DOMParser().parseFromString(text, 'text/xml').querySelectorAll('node')].map((node) => [
        node.id,
        node.textContent?.trim(),
      ]),
    graphml,
  );
  expect(nodes).toEqual([
    [name, '1'],
    ['=1+1', '2'],
    [']]>&', '1'],
  ]);
});

test('ids that upset Cytoscape, all placed at the origin, are drawn apart and can be clicked', async ({
  app,
  page,
}) => {
  const ids = ['A 1', 'A:1', 'j'];
  const nodes = ids.map((id) => ({ data: { id }, position: { x: 0, y: 0 } }));
  const edges = [
    { data: { id: 'j', source: 'j', target: 'A:1' } },
    { data: { id: 'k', source: 'A:1', target: 'A 1' } },
  ];
  await app.openText('clash.cyjs', JSON.stringify({ elements: { nodes, edges } }));
  await expect(app.results).toContainText('All 3 vertices');
  const { discs } = await readSvg(page, await exported(app, 'Picture', 'SVG'));
  const canvas = page.getByRole('img', { name: 'The graph' });
  const heading = app.inspector.getByRole('heading', { level: 3 }).first();
  expect(discs).toHaveLength(3);
  for (const [place, [x, y]] of discs.entries()) {
    await canvas.click({ position: { x, y } });
    await expect(heading).toContainText(ids[place]);
  }
  await canvas.click({ position: { x: (discs[1][0] + discs[2][0]) / 2, y: (discs[1][1] + discs[2][1]) / 2 } });
  await expect(heading).toContainText('j → A:1');
});

test('the picture is the screen with its messages and legend, and the video plays', async ({ app, page }) => {
  await app.click('send');
  const { texts } = await readSvg(page, await exported(app, 'Picture', 'SVG'));
  expect(texts).toEqual(expect.arrayContaining(['#1', 'message inside a partition', 'Superstep 0 · send']));
  // Vertex 2 shows its 6 and sends it along two edges, and the legend's scale ends at 6.
  expect(texts.filter((text) => text === '6')).toHaveLength(4);

  const pictures = [await app.picture(), await exported(app, 'Picture', 'PNG')].map((png) => png.toString('base64'));
  const { inked, differing } = await page.evaluate(async (encoded) => {
    const [screen, file] = await Promise.all(
      encoded.map((text) => createImageBitmap(new Blob([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))]))),
    );
    const [a, b] = [screen, file].map((image) => {
      const context = new OffscreenCanvas(screen.width, screen.height).getContext(
        '2d',
      ) as OffscreenCanvasRenderingContext2D;
      context.imageSmoothingQuality = 'high';
      context.drawImage(image, 0, 0, screen.width, (image.height * screen.width) / image.width);
      return context.getImageData(0, 0, screen.width - 40, screen.height).data;
    });
    return {
      inked: a.filter((value) => value < 150).length,
      differing: a.filter((value, at) => Math.abs(value - b[at]) > 100).length,
    };
  }, pictures);
  expect(differing).toBeLessThan(inked / 10);

  await openExport(app, 'Video');
  await page.getByRole('dialog').getByLabel('Speed').selectOption('0.25×');
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('progressbar', { name: 'Recording the video' })).toBeVisible();
  await app.click('Cancel');
  await expect(app.status).toContainText('Superstep 0 of 3 · send');

  await openExport(app, 'Video');
  await app.choose('Steps', 'This step');
  await page.getByRole('dialog').getByLabel('Speed').selectOption('8×');
  const film = await page.evaluate(
    async (text) => {
      const video = document.createElement('video');
      video.muted = true;
      video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))]));
      await video.play();
      return { seconds: video.duration, height: video.videoHeight };
    },
    (await saved(app)).toString('base64'),
  );
  expect(film.seconds).toBeCloseTo((4 * 1.1) / 8, 1);
  expect(film.height).toBeGreaterThan(1000);
});
