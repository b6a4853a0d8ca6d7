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
});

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
