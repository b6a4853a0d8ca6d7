import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { launchOptions } from '../../e2e/chromium.ts';
import { order, report, saveAnswer } from './compete.ts';
import type { PageRun } from './page.ts';

declare const compete: (file: File, repeats: number) => Promise<string>;

const serveBundle = sirv('bench/build/page');
const server = createServer((request, response) => {
  response
    .setHeader('Cross-Origin-Opener-Policy', 'same-origin')
    .setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
  if (request.url !== '/') serveBundle(request, response);
  else
    response
      .setHeader('Content-Type', 'text/html')
      .end('<input type="file"><script type="module" src="page.js"></script>');
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
await page.setInputFiles('input', order.path);
const json = await page.$eval(
  'input',
  async (input, repeats) => JSON.stringify(await compete(input.files?.[0] as File, repeats)),
  order.repeats,
);
const { load, samples, ranks } = JSON.parse(json) as PageRun;
report('load', load);
saveAnswer('pagerank', (vertex) => ranks[vertex]);
report('pagerank', ...samples);
await browser.close();
server.close();
