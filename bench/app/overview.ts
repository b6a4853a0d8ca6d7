// The whole graph on screen: how soon it is there, and how smoothly it moves.
import type { Page } from '@playwright/test';
import { type GraphName, graphFile } from '../graphs.ts';
import { countFrames, headingShows, mainThreadDuring, press, withApp } from './driver.ts';
import { count, printHead, printRow } from './table.ts';

const seconds = 6;
const graphs: readonly GraphName[] = ['grid-100k', 'blocks-100k', 'grid-weighted', 'blocks-1m'];

/** Between two pictures from the worker the page only moves the last one, so the pictures are counted as well. */
function countPictures(page: Page): Promise<void> {
  return page.evaluate(() => {
    const { putImageData } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.putImageData = function (this: CanvasRenderingContext2D, ...args: unknown[]) {
      if (this.canvas.matches('.vertices')) performance.mark('picture');
      Reflect.apply(putImageData, this, args);
    };
  });
}

function takePictureCount(page: Page): Promise<number> {
  return page.evaluate(() => {
    const { length } = performance.getEntriesByName('picture');
    performance.clearMarks('picture');
    return length;
  });
}

/** Repeats a movement of the mouse over the middle of the picture until the time is up. */
async function gesture(page: Page, kind: 'pan' | 'zoom'): Promise<void> {
  const { x = 0, y = 0, width = 0, height = 0 } = (await page.locator('.graph-host').boundingBox()) ?? {};
  const middle = { x: x + width / 2, y: y + height / 2 };
  await page.mouse.move(middle.x, middle.y);
  if (kind === 'pan') await page.mouse.down();
  const end = Date.now() + seconds * 1000;
  for (let move = 0; Date.now() < end; move++) {
    if (kind === 'pan')
      await page.mouse.move(middle.x + 150 * Math.sin(move / 25), middle.y + 80 * Math.sin(move / 17));
    else await page.mouse.wheel(0, move % 80 < 40 ? -30 : 30);
  }
  await page.mouse.up();
}

async function settled(page: Page): Promise<void> {
  await page.waitForTimeout(1000);
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true], progress'));
}

export async function overview(): Promise<void> {
  const rows: string[][] = [];
  printHead(
    'Opening the whole graph, in seconds from choosing the file',
    'Graph',
    'Vertices',
    'Edges',
    'Ranked, without a layout',
    'First picture',
    'Ratio',
    'Layout finished',
    'Longest task (ms)',
  );
  for (const name of graphs) {
    const { path, numVertices, numEdges } = graphFile(name);
    const timeTo = (started: number, work: Promise<unknown>): Promise<number> =>
      work.then(() => (performance.now() - started) / 1000);
    // The layout and the run share the cores, so the time to rank is taken without a layout beside it.
    const ranked = await withApp(async (page) => {
      await page.route('**/whole-layout-worker*', () => {});
      const started = performance.now();
      await page.getByLabel('Open graph').setInputFiles(path);
      return timeTo(started, headingShows(page, `of ${count(numVertices)} vertices`));
    });
    await withApp(async (page, browser) => {
      await countPictures(page);
      let [pictured, finished] = [0, 0];
      const opening = await mainThreadDuring(page, browser, async () => {
        const started = performance.now();
        await page.getByLabel('Open graph').setInputFiles(path);
        pictured = await timeTo(
          started,
          page.waitForFunction(() => performance.getEntriesByName('picture').length > 0),
        );
        finished = await timeTo(started, page.getByLabel('Refining the layout').waitFor({ state: 'detached' }));
        await settled(page);
      });
      printRow(
        name,
        count(numVertices),
        count(numEdges),
        ranked.toFixed(1),
        pictured.toFixed(1),
        (pictured / ranked).toFixed(2),
        finished.toFixed(1),
        count(opening.longest),
      );

      await press(page, 'Debug');
      await page.getByLabel('Iterations').fill('30');
      await page.getByRole('switch', { name: 'Record steps' }).check();
      await settled(page);
      let longest = 0;
      const measure = async (start: () => Promise<unknown>): Promise<string> => {
        await page.getByLabel('Fit to window').click();
        await settled(page);
        await takePictureCount(page);
        let [frames, pictures] = [0, 0];
        const thread = await mainThreadDuring(page, browser, async () => {
          [frames] = await Promise.all([countFrames(page, seconds), start()]);
          pictures = await takePictureCount(page);
        });
        longest = Math.max(longest, thread.longest);
        return `${count(frames / seconds)} (${(pictures / seconds).toFixed(1)})`;
      };
      const play = async (speed: string): Promise<string> => {
        await page.getByLabel('Speed').selectOption(speed);
        await page.getByLabel('Back to start').click();
        return measure(() => page.getByLabel('Play', { exact: true }).click());
      };
      rows.push([
        name,
        await measure(() => gesture(page, 'pan')),
        await measure(() => gesture(page, 'zoom')),
        await play('1'),
        await play('16'),
        count(longest),
      ]);
    });
  }
  printHead(
    'Frames a second (and new pictures of all vertices a second)',
    'Graph',
    'Pan',
    'Zoom',
    'Playing at 1×',
    'Playing at 16×',
    'Longest task (ms)',
  );
  for (const row of rows) printRow(...row);
}
