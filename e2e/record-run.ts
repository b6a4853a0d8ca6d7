// Records the two GIFs in docs from the production build: npx playwright test --project recording
import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import gifenc from 'gifenc';
import { PNG } from 'pngjs';
import { test, type Workbench } from './workbench.ts';

const size = { width: 1280, height: 720 };
const lastFrameMilliseconds = 2500;
const transparentIndex = 255;

/** One palette serves all frames, and a pixel that has not changed is left transparent, which keeps the file small. */
function encode(screenshots: readonly Buffer[], frameMilliseconds: number): Uint8Array {
  const pixels = (screenshot: Buffer): Uint8Array => new Uint8Array(PNG.sync.read(screenshot).data);
  const samples = [0, 0.3, 0.6, 1].map((share) => pixels(screenshots[Math.floor(share * (screenshots.length - 1))]));
  const palette = [[255, 255, 255], ...gifenc.quantize(new Uint8Array(Buffer.concat(samples)), transparentIndex - 1)];
  // Remembering each exact colour keeps an unchanged pixel on the same index in every frame.
  const known = new Map<number, number>();
  const indexOf = (colour: number): number => {
    const index =
      known.get(colour) ?? gifenc.nearestColorIndex(palette, [colour & 255, (colour >> 8) & 255, (colour >> 16) & 255]);
    known.set(colour, index);
    return index;
  };
  const gif = gifenc.GIFEncoder();
  let before: Uint32Array | undefined;
  for (const [place, screenshot] of screenshots.entries()) {
    const colours = new Uint32Array(pixels(screenshot).buffer);
    const frame = new Uint8Array(colours.length);
    for (let at = 0; at < frame.length; at++)
      frame[at] = colours[at] === before?.[at] ? transparentIndex : indexOf(colours[at]);
    gif.writeFrame(frame, size.width, size.height, {
      palette: before ? undefined : palette,
      delay: place === screenshots.length - 1 ? lastFrameMilliseconds : frameMilliseconds,
      transparent: true,
      transparentIndex,
      dispose: 1,
    });
    before = colours;
  }
  gif.finish();
  return gif.bytes();
}

test.use({ viewport: size });

async function record(
  app: Workbench,
  path: string,
  { frameMilliseconds, maxMilliseconds = Infinity }: { frameMilliseconds: number; maxMilliseconds?: number },
  setUp: () => Promise<void>,
): Promise<void> {
  const { page } = app;
  test.setTimeout(900_000);
  await page.clock.install();
  await page.reload();
  await expect(app.results).toContainText('All 4 vertices');
  await setUp();
  await expect(page.getByRole('status', { name: 'Saving', includeHidden: true })).toHaveText('Saved');

  // The page's clock moves a frame at a time, so the recording has the app's own pace on any machine.
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 5000);
  await app.click('Play');
  const screenshots: Buffer[] = [];
  do {
    await page.clock.runFor(frameMilliseconds);
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    screenshots.push(await page.screenshot());
  } while (
    screenshots.length * frameMilliseconds < maxMilliseconds &&
    (await page.getByRole('button', { name: 'Pause', exact: true }).isVisible())
  );
  const gif = encode(screenshots, frameMilliseconds);
  expect(gif.length).toBeLessThan(2_000_000);
  writeFileSync(path, gif);
}

test('the recording of a small graph', ({ app, page }) =>
  record(app, 'docs/recording.gif', { frameMilliseconds: 80 }, async () => {
    await app.choose('Dataset', 'les-miserables');
    await expect(app.results).toContainText('77 vertices');
    await app.choose('Algorithm', 'bfs');
    await page.getByLabel('Source').fill('Myriel');
    await expect(app.results).toContainText('77 of 77');
  }));

test('the recording for the README', ({ app }) =>
  record(app, 'docs/whole-graph.gif', { frameMilliseconds: 138, maxMilliseconds: 11_000 }, async () => {
    await app.choose('Dataset', 'us-counties');
    await expect(app.results).toContainText('of 3,108 vertices');
    await app.choose('Speed', '16');
    await app.click('Present');
    // A frame is two phases, and from here every other one is of send.
    await app.click('Step forward');
  }));
