import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { pathGraph, pregel, test, Workbench } from './workbench.ts';

const fixtures = 'src/formats/workspace/fixtures';
const saving = (page: Page) => page.getByRole('status', { name: 'Saving' });
const saved = (page: Page) => expect(saving(page)).toHaveText('Saved');
const listed = (page: Page) => page.getByRole('list', { name: 'Saved workspaces' }).getByRole('heading');
const constant = (value: number) => pregel(`vprog: () => ${value},`);

async function openPath(app: Workbench, name: string, vertices: number) {
  await app.openText(name, pathGraph(vertices));
  await expect(app.results).toContainText(`${vertices} vertices`);
}

async function reload(page: Page) {
  await saved(page);
  await page.reload();
}

/** A page of the app's origin that is not the app. */
async function visitBlank(page: Page) {
  await page.route('./blank', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel=icon href=favicon.svg>' }),
  );
  await page.goto('blank');
}

async function share(app: Workbench) {
  await app.click('Share');
  const link = await app.page.getByRole('textbox', { name: 'Link' }).inputValue();
  await app.click('Close');
  return link;
}

test('a reload brings back the work, the picture and the place in the run', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.click('Dark theme');
  await app.openText('one.csv', 'source,target\n007,__proto__\n');
  await expect(app.region('Graph')).toContainText('2 vertices');
  await app.choose('Algorithm', 'bfs');
  await expect(app.results).toContainText('2 of 2 vertices reached');
  await page.getByRole('spinbutton', { name: 'Partitions' }).fill('3');
  await app.addBreakpoint('vertex', 'value === 1');
  await expect(app.results).toContainText('2 of 2 vertices reached');
  await app.click('Next superstep');
  await app.click('ship');
  const divider = page.getByRole('separator', { name: 'Width of the inspector' });
  await divider.press('ArrowLeft');
  const width = await divider.getAttribute('aria-valuenow');

  const canvas = page.getByRole('img', { name: 'The graph' });
  const places = () =>
    canvas.evaluate((host) => {
      const { cy } = (host as unknown as { _cyreg: { cy: cytoscape.Core } })._cyreg;
      return cy.nodes().map((node) => [Math.round(node.renderedPosition().x), Math.round(node.renderedPosition().y)]);
    });
  await canvas.hover();
  const [[x, y]] = await places();
  await canvas.dragTo(canvas, { sourcePosition: { x, y }, targetPosition: { x: 200, y: 40 }, steps: 3 });
  const dragged = await places();
  expect(dragged[0][0]).toBeCloseTo(200, -1);
  await app.inspector.getByRole('button', { name: '__proto__', exact: true }).click();
  const status = await app.status.innerText();

  await reload(page);
  await expect(app.results).toContainText('2 of 2 vertices reached');
  await expect(app.status).toHaveText(status, { useInnerText: true });
  expect(status).toMatch(/Superstep 1.*ship/s);
  await expect(app.inspector).toContainText('Before∞Given1');
  await expect(app.region('Breakpoints')).toContainText('value === 1');
  await expect(page.getByRole('spinbutton', { name: 'Partitions' })).toHaveValue('3');
  await expect(divider).toHaveAttribute('aria-valuenow', String(width));
  await expect.poll(places).toEqual(dragged);
  await expect(page.getByRole('button', { name: 'Light theme' })).toBeVisible();
});

test('a generated graph of a million edges survives a reload, and is too large for a link', async ({ app, page }) => {
  await app.choose('Algorithm', 'degrees');
  await app.click('Generate');
  await app.choose('Generator', 'grid');
  await page.getByLabel('Rows').fill('708');
  await page.getByLabel('Columns').fill('708');
  await page.getByRole('dialog').getByRole('button', { name: 'Generate' }).click();
  await expect(app.region('Graph')).toContainText('501,264 vertices, 1,001,112 edges');
  await reload(page);
  await expect(app.region('Graph')).toContainText('501,264 vertices, 1,001,112 edges');
  await expect(page.getByRole('table', { name: 'Top vertices' }).getByRole('row').nth(1)).toContainText('709');
  await app.click('Share');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('too large for a link');
});

test('earlier work stays in a list, to reopen or delete', async ({ app, page }) => {
  await openPath(app, 'five.txt', 5);
  await app.run(constant(55));
  await app.expectColumn('Top vertices', 1, Array(5).fill('55'));
  await app.choose('Dataset', 'detour');
  await expect(app.region('Graph')).toContainText('8 vertices');
  await openPath(app, '<b>six.txt', 6);
  await app.click('Workspaces');
  await expect(listed(page)).toHaveText(['<b>six.txt', 'five.txt']);
  await app.click('New workspace');
  await expect(app.results).toContainText('All 4 vertices');
  await app.click('Workspaces');
  await app.click('Delete <b>six.txt');
  await app.click('Delete for good: <b>six.txt');
  await expect(listed(page)).toHaveCount(2);
  await app.click('Open five.txt');
  await app.expectColumn('Top vertices', 1, Array(5).fill('55'));
});

test('a duplicated tab works on a copy', async ({ app, page }) => {
  await app.run(constant(11));
  await saved(page);
  // A window that a page opens inherits its session storage, as a duplicated tab does.
  const [twin] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void window.open(location.href))]);
  const other = new Workbench(twin);
  await expect(other.editor).toContainText('=> 11');
  await other.run(constant(22));
  await reload(twin);
  await page.reload();
  await app.expectColumn('Top vertices', 1, Array(4).fill('11'));
  await other.expectColumn('Top vertices', 1, Array(4).fill('22'));
  await other.click('Workspaces');
  await twin.getByRole('button', { name: /^Delete/ }).click();
  await twin.getByRole('button', { name: /^Delete for good/ }).click();
  await expect(twin.getByRole('alert')).toContainText('open in another tab');
});

test('work is back after a crash, and a workspace that crashes again is left closed', async ({
  app,
  page,
  context,
}) => {
  const crash = async (victim: Page) => {
    const session = await context.newCDPSession(victim);
    await Promise.all([victim.waitForEvent('crash'), void session.send('Page.crash').catch(() => undefined)]);
    await victim.close();
  };
  // Another tab, in a process of its own, sees when the stored state has reached the browser.
  const witness = await context.newPage();
  await visitBlank(witness);
  const isStored = (key: string) =>
    expect.poll(() => witness.evaluate(() => Object.keys(localStorage).join())).toContain(key);
  const visit = async () => {
    await expect.poll(() => witness.evaluate(async () => (await navigator.locks.query()).held)).toEqual([]);
    const next = new Workbench(await context.newPage());
    await next.page.goto('./');
    return next;
  };
  await page.bringToFront();
  await openPath(app, 'five.txt', 5);
  await app.run('export default () => { for (;;); };');
  await saved(page);
  await isStored('superstep-last');
  await crash(page);

  const second = await visit();
  await expect(second.editor).toContainText('for (;;)');
  await expect(second.page.getByRole('button', { name: 'Stop', exact: true })).toBeEnabled();
  await isStored('superstep-opening');
  await crash(second.page);

  const third = await visit();
  await expect(third.results).toContainText('All 4 vertices');
  await expect(third.page.getByRole('alert')).toContainText('stopped while it was opening or running five.txt');
  await third.click('Open it without its code');
  await expect(third.results).toContainText('5 vertices');
  await third.click('Review the code');
  await expect(third.region('The code')).toContainText('for (;;)');
});

test("the command's file comes before saved work, and keeps its own over a reload", async ({ app, page }) => {
  await openPath(app, 'five.txt', 5);
  const opened = { name: 'given.csv', url: 'datasets/karate-edges.csv', changedAt: [1] };
  await page.route('**/opened.json', (route) => route.fulfill({ json: opened }));
  await reload(page);
  await expect(app.region('Graph')).toContainText('34 vertices');
  await app.click('Debug');
  await app.choose('Algorithm', 'triangle-count');
  await reload(page);
  await expect(page.getByRole('combobox', { name: 'Algorithm' })).toHaveValue('triangle-count');
  opened.changedAt = [2];
  await reload(page);
  await expect(app.region('Graph')).toContainText('34 vertices');
  await app.click('Workspaces');
  await expect(listed(page)).toHaveText(['given.csv', 'given.csv', 'five.txt']);
});

test('full storage is reported, and the rest waits for the graph', async ({ playwright, baseURL }, info) => {
  // A profile on disk, since a private one never gets back the room that a refused write took.
  const options = { ...info.project.use.launchOptions, baseURL, serviceWorkers: 'block' } as const;
  const context = await playwright.chromium.launchPersistentContext(info.outputPath('profile'), options);
  const [page] = context.pages();
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(String(baseURL)).origin,
    quotaSize: 2_000_000,
  });
  const app = new Workbench(page);
  await page.goto('./');
  const star = `source,target,note\n${Array.from({ length: 3000 }, (_, leaf) => `0,${leaf + 1},${'x'.repeat(1000)}\n`).join('')}`;
  await app.openText('star.csv', star);
  await expect(page.getByRole('alert')).toContainText('too full for this graph. The rest of your work is saved.');
  await app.choose('Algorithm', 'bfs');
  await expect(app.results).toContainText('3,001 of 3,001');
  await page.reload();
  await expect(page.getByRole('alert').filter({ hasText: 'Open star.csv again' })).toBeVisible();
  await app.openText('star.csv', star);
  await expect(app.results).toContainText('3,001 of 3,001');
  await context.close();
});

test('with storage blocked, the work goes to a file that can be dropped back', async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  });
  await page.reload();
  await app.choose('Algorithm', 'bfs');
  await openPath(app, 'five.txt', 5);
  await app.click('Run to end');
  await expect(page.getByRole('alert')).toContainText("not being saved. The browser's storage is blocked");
  const [download] = await Promise.all([page.waitForEvent('download'), app.click('Save as a file')]);
  expect(download.suggestedFilename()).toBe('five.superstep');
  await page.reload();
  await expect(app.results).toContainText('All 4 vertices');
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'renamed'));
      return transfer;
    },
    [...readFileSync(await download.path())],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await app.expectValues(['0', '1', '2', '3', '4']);
});

test('a link opens at the same superstep and phase, and a cut one loses nothing', async ({ app, page, browser }) => {
  await app.choose('Dataset', 'karate');
  await expect(app.results).toContainText('34 of 34');
  await app.click('Next superstep');
  await app.click('send');
  const [status, link] = [await app.status.innerText(), await share(app)];
  const reader = new Workbench(await browser.newPage());
  await reader.page.goto(link);
  await expect(reader.results).toContainText('34 of 34');
  await expect(reader.status).toHaveText(status, { useInnerText: true });
  await expect(reader.page).not.toHaveURL(/#/);
  await reader.page.close();

  await page.goto('about:blank');
  await page.goto(link.slice(0, -40));
  await expect(page.getByRole('alert')).toContainText('Could not open the link. It is damaged or incomplete');
  await expect(app.status).toHaveText(status, { useInnerText: true });
});

test("a version 1 link's code waits for approval, over a reload too", async ({ app, page }) => {
  await app.run(constant(77));
  await page.goto(`./${readFileSync(`${fixtures}/version-1.link.txt`, 'utf8').trim()}`);
  await expect(app.region('The code').getByRole('figure')).toHaveText([
    /^Script.*definePregel/s,
    'Breakpoint on a vertexvalue === 3',
    'Invariant on a messagemsg >= 0',
    /^Partition function/,
  ]);
  await app.click('Not now');
  await page.keyboard.press('ControlOrMeta+Enter');
  await reload(page);
  await expect(app.results).toContainText('4 vertices');
  await expect(page.getByRole('combobox', { name: 'Algorithm' })).toHaveValue('degrees');
  await expect(await app.tool('Breakpoints')).not.toContainText('value === 3');
  await app.click('Review the code');
  await app.click('Run this code');
  await expect(app.status).toContainText(/Superstep 1.*send/);
  await app.expectColumn('Top vertices', 1, ['7', '3', '1', '0']);
  await expect(await app.tool('Breakpoints')).toContainText('value === 3');
  await app.click('Workspaces');
  await page.getByRole('button', { name: /^Open (?!graph|a folder|roads)/ }).click();
  await app.expectColumn('Top vertices', 1, Array(4).fill('77'));
});

test('a version 1 file opens, and a damaged or newer one is refused', async ({ app, page }) => {
  const open = (buffer: Buffer) =>
    page.getByLabel('Open graph').setInputFiles({ name: 'roads.superstep', mimeType: '', buffer });
  const file = readFileSync(`${fixtures}/version-1.superstep`);
  await open(file.subarray(0, -20));
  await expect(page.getByRole('alert')).toContainText('Could not open roads.superstep. It is damaged or incomplete');
  await open(Buffer.from('superstep-workspace 3\n'));
  await expect(page.getByRole('alert')).toContainText('saved by a newer Superstep');
  await app.expectValues(['3', '6', '2', '1']);
  await open(file);
  await expect(app.region('The code')).toContainText('Draft of sssp');
  await app.click('Run this code');
  await app.expectColumn('Top vertices', 1, ['7', '3', '1', '0']);
  await reload(page);
  await app.expectColumn('Top vertices', 1, ['7', '3', '1', '0']);
  await expect(app.region('Graph')).toContainText('4 vertices, 3 edges after 6 steps');
});

test('what version 1 left in the browser opens, and what a newer one left is not overwritten', async ({
  app,
  page,
}) => {
  const {
    record,
    parts,
    localStorage: values,
  } = JSON.parse(readFileSync(`${fixtures}/version-1.browser.json`, 'utf8'));
  await app.click('Step forward');
  await saved(page);
  const plant = async (version: number) => {
    await visitBlank(page);
    await page.evaluate(
      async ({ record, parts, values, version }) => {
        sessionStorage.clear();
        for (const [key, value] of Object.entries<object>(values))
          localStorage.setItem(key, JSON.stringify(key.endsWith('last') ? value : { ...value, version }));
        const request = indexedDB.open('superstep');
        await new Promise((resolve) => request.addEventListener('success', resolve));
        const transaction = request.result.transaction(['workspaces', 'parts'], 'readwrite');
        transaction.objectStore('workspaces').put({ ...record, version });
        for (const [key, base64] of Object.entries<string>(parts))
          transaction.objectStore('parts').put(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]), key);
        await new Promise((resolve) => transaction.addEventListener('complete', resolve));
      },
      { record, parts, values, version },
    );
    await page.goto('./');
  };
  await plant(1);
  await app.expectColumn('Top vertices', 1, ['7', '3', '1', '0']);
  await expect(page.getByRole('button', { name: 'Light theme' })).toBeVisible();

  await plant(3);
  await expect(page.getByRole('alert')).toHaveText([/saved by a newer Superstep/, /left as they are/]);
  await app.run(constant(5));
  await saved(page);
  expect(await page.evaluate(() => JSON.parse(localStorage['superstep-drafts']).version)).toBe(3);
  await app.click('Workspaces');
  await app.click('Open roads.csv');
  await expect(page.getByRole('alert').first()).toContainText('in format 3');
});
