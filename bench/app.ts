// Measures the app as a user meets it, and prints Markdown. Arguments choose among: playback, overview, explore, tasks, scale.
import type { Page } from '@playwright/test';
import { Random } from '../src/engine/runtime/random.ts';
import { countFrames, headingShows, mainThreadDuring, press, withApp } from './app/driver.ts';
import { explore } from './app/explore.ts';
import { overview } from './app/overview.ts';
import { count, printHead, printRow } from './app/table.ts';
import { type GraphName, graphFile } from './graphs.ts';

function openEdges(page: Page, length: number, edge: (index: number) => string): Promise<void> {
  const buffer = Buffer.from(Array.from({ length }, (_, index) => edge(index)).join('\n'));
  return page.getByLabel('Open graph').setInputFiles({ name: 'edges.txt', mimeType: 'text/plain', buffer });
}

/** Drags the background to and fro, with a move for each frame. Nearer the side it would drag the divider. */
async function pan(page: Page, seconds: number): Promise<void> {
  const { x = 0, y = 0 } = (await page.locator('.graph-host').boundingBox()) ?? {};
  await page.mouse.move(x + 30, y + 4);
  await page.mouse.down();
  const end = Date.now() + seconds * 1000;
  for (let move = 0; Date.now() < end; move++) await page.mouse.move(x + 36 + Math.abs((move % 80) - 40), y + 10);
  await page.mouse.up();
}

/** Two supersteps at 1×. Random edges are long and cross everywhere, so they are the hardest to paint. */
async function playback(): Promise<void> {
  const seconds = 8.8;
  const columns = ['1×', '4×', '1×, panning'].map((way) => `${way}: fps (main-thread CPU ms a frame)`);
  printHead('Playing PageRank', 'Vertices', 'Edges', ...columns);
  for (const [vertices, edges] of [
    [100, 300],
    [200, 700],
    [500, 2500],
    [1000, 5000],
    [1000, 6000],
  ]) {
    await withApp(async (page, browser) => {
      const random = new Random(edges);
      await openEdges(page, edges, (edge) => `${edge % vertices} ${random.below(vertices)}`);
      await headingShows(page, `of ${count(vertices)} vertices`);
      await press(page, 'Debug');
      const play = async (speed: string, meanwhile?: typeof pan): Promise<string> => {
        await page.getByLabel('Speed').selectOption(speed);
        await page.getByLabel('Back to start').click();
        await page.getByLabel('Play', { exact: true }).click();
        let frames = 0;
        const { totalCpu } = await mainThreadDuring(page, browser, async () => {
          [frames] = await Promise.all([countFrames(page, seconds), meanwhile?.(page, seconds)]);
        });
        return `${count(frames / seconds)} (${(totalCpu / frames).toFixed(1)})`;
      };
      printRow(count(vertices), count(edges), await play('1'), await play('4'), await play('1', pan));
    });
  }
}

/** Resolves to the seconds until the graph is open, and from then until its ranks are listed. */
async function rank(page: Page, name: GraphName): Promise<number[]> {
  const { path, numVertices, numEdges } = graphFile(name);
  const started = performance.now();
  await page.getByLabel('Open graph').setInputFiles(path);
  await headingShows(page, `${count(numEdges)} edges`);
  const opened = performance.now();
  await headingShows(page, `of ${count(numVertices)} vertices`);
  return [opened - started, performance.now() - opened].map((milliseconds) => milliseconds / 1000);
}

async function tasks(): Promise<void> {
  const cases: Readonly<Record<string, (page: Page) => Promise<unknown>>> = {
    'Open 16M edges, run PageRank': (page) => rank(page, 'rmat-16m'),
    'Open 1M edges, record PageRank': (page) => rank(page, 'rmat-1m'),
    'Open US flights': async (page) => {
      await page.getByRole('combobox', { name: 'Dataset' }).selectOption({ label: 'US flight routes' });
      await headingShows(page, 'of 305 vertices');
    },
    'Record 30,000 supersteps': async (page) => {
      await page.getByRole('combobox', { name: 'Algorithm' }).selectOption('bfs');
      await openEdges(page, 30_000, (vertex) => `${vertex} ${vertex + 1}`);
      await headingShows(page, '30,001 vertices reached');
    },
  };
  printHead('The longest main-thread task', 'Work', 'By the clock (ms)', 'CPU (ms)');
  for (const [title, work] of Object.entries(cases)) {
    await withApp(async (page, browser) => {
      const { longest, longestCpu } = await mainThreadDuring(page, browser, async () => {
        await work(page);
        await countFrames(page, 1);
      });
      printRow(title, count(longest), count(longestCpu));
    });
  }
}

async function scale(): Promise<void> {
  printHead(
    'From a file to PageRank, with its default tolerance',
    'Edges',
    'Open (s)',
    'Lay out, partition and run (s)',
  );
  for (const name of ['rmat-16m', 'rmat-69m'] as const) {
    const seconds = await withApp((page) => rank(page, name));
    printRow(count(graphFile(name).numEdges), ...seconds.map((each) => each.toFixed(1)));
  }
}

const chosen = process.argv.slice(2);
for (const [name, measure] of Object.entries({ playback, overview, explore, tasks, scale })) {
  if (chosen.length === 0 || chosen.includes(name)) await measure();
}
