import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { listen, staticHost } from './hosts.ts';
import { pregel, Workbench } from './workbench.ts';

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('works on a plain static server under a sub-path, and then with the server gone', async ({ page }) => {
    const host = await staticHost();
    const app = new Workbench(page);
    await page.goto(host.url);
    await expect(app.results).toContainText('All 4 vertices');
    await expect(page.getByText('All partitions run on one worker')).toBeVisible();
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);

    host.stop();
    await page.reload();
    await app.openText('triangle.txt', '1 2\n2 3\n3 1\n');
    await app.run(pregel('init: (id) => 10 * id'));
    await app.expectValues(['10', '20', '30']);
  });

  test('an open tab outlives a new build, and then offers it', async ({ page }, info) => {
    // Without minifying, every script has another hash, and so another name.
    const next = info.outputPath('next');
    execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--minify', 'false', '--outDir', next], {
      stdio: 'ignore',
    });
    const workersOf = (folder) => readdirSync(`${folder}/assets`).filter((name) => name.startsWith('workspace-worker'));
    expect(workersOf(next)).not.toEqual(workersOf('dist/app'));
    const host = await staticHost();
    const app = new Workbench(page);
    const saving = page.getByRole('status', { name: 'Saving' });
    await page.goto(host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);

    host.deploy(next);
    await app.openText('pair.txt', '1 2\n');
    await expect(app.results).toContainText('All 2 vertices');
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await expect(page.getByText('There is a new version')).toBeVisible();
    await app.run(pregel('init: (id) => 10 * id'));
    await app.expectValues(['10', '20']);
    await expect(saving).toHaveText('Saved');

    await Promise.all([page.waitForEvent('load'), app.click('Reload')]);
    await expect(app.editor).toContainText('10 * id');
    await expect.poll(() => page.evaluate(async () => (await caches.keys()).length)).toBe(1);
    await expect(page.getByText('There is a new version')).toHaveCount(0);
    host.stop();
  });
});

for (const isGranted of [true, false]) {
  test(`persistent storage is asked for and ${isGranted ? 'granted' : 'refused, which the list says'}`, async ({
    page,
  }) => {
    await page.addInitScript((granted) => {
      navigator.storage.persist = async () => {
        document.documentElement.dataset.asked = 'yes';
        return granted;
      };
    }, isGranted);
    const app = new Workbench(page);
    await page.goto('/');
    await expect(app.results).toContainText('All 4 vertices');
    await app.giveFile('pair.txt', '1 2\n');
    await expect(page.locator('html')).toHaveAttribute('data-asked', 'yes');
    await app.click('Workspaces');
    await expect(page.getByRole('dialog')).toContainText('pair.txt');
    await expect(page.getByText('may delete these')).toHaveCount(isGranted ? 0 : 1);
  });
}

for (const hosting of ['the command', 'a static server']) {
  test(`served by ${hosting}, a script reaches neither a server nor the browser's storage`, async ({
    page,
    baseURL,
  }) => {
    const host = hosting === 'the command' ? undefined : await staticHost();
    const requests = [];
    const mock = await listen((request, response) => {
      requests.push(request.url);
      response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Type': 'text/javascript' }).end('');
    });
    mock.server.on('upgrade', (request) => requests.push(request.url));
    const app = new Workbench(page);
    await page.goto(host?.url ?? baseURL);
    await expect(app.results).toContainText('All 4 vertices');

    const attempts = [
      'fetch(url)',
      'new XMLHttpRequest()',
      'new WebSocket(url.replace("http", "ws"))',
      'new EventSource(url)',
      'importScripts(url)',
      'new Worker(url)',
      'new FontFace("a", "url(" + url + ")").load()',
      'Object.getPrototypeOf(Object.getPrototypeOf(self)).fetch.call(self, url)',
      'new BroadcastChannel("a")',
      'indexedDB.databases()',
      'caches.keys()',
      'navigator.storage.getDirectory()',
      'localStorage.length',
      'postMessage(1)',
    ];
    const refusedImport = page.waitForEvent('console', (message) => message.text() === 'import refused');
    await app.run(`const url = '${mock.url}leak';
      const worked = (code) => { try { new Function('url', code)(url); return true; } catch { return false; } };
      new Function('url', 'import(url).catch(() => console.log("import refused"))')(url);
      const open = ${JSON.stringify(['Math.max(1)', ...attempts])}.filter(worked);
      export default (graph) => graph.mapVertices(() => 'open: ' + open.join(' ') + '.');`);
    await expect(app.results).toContainText('open: Math.max(1).');
    await refusedImport;
    expect(requests).toEqual([]);

    // The mock does answer a page that is allowed to ask.
    await page.goto(`${mock.url}control`);
    expect(requests).toContain('/control');
    mock.stop();
    host?.stop();
  });
}
