import { expect } from '@playwright/test';
import { showTab } from './analyst.ts';
import { test, views } from './workbench.ts';

/** Runs in the page: what overflows sideways, what is cut off, and which neighbours overlap. */
function layoutFaults(): string[] {
  const name = (element: Element) => element.getAttribute('aria-label') ?? element.textContent?.slice(0, 30);
  const shown = (selector: string) =>
    [...document.querySelectorAll(selector)].filter(
      (element) => element.checkVisibility({ visibilityProperty: true }) && !element.matches('.visually-hidden'),
    );
  const faults = shown(
    'html, .top-bar, .playback, .debugger-bar, .stage-bar, .view-bar, .setup, .panel-body, [role=tablist], [role=tabpanel]',
  )
    .filter((box) => box.scrollWidth > box.clientWidth + 1)
    .map((box) => `${box.className || box.id || box.tagName} overflows sideways`);
  if (innerWidth > 900 && document.documentElement.scrollHeight > innerHeight) faults.push('the page scrolls');
  for (const box of shown('.legend, .values-table th .link'))
    if (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
      faults.push(`${name(box)} is cut off`);
  for (const bar of shown('.top-bar, .playback, .debugger-bar, .stage-bar, .view-bar, [role=tablist]')) {
    const outer = bar.getBoundingClientRect();
    const parts = shown('h1, button, select, label, [role=status], .narration, .timeline').filter((part) =>
      bar.contains(part),
    );
    for (const [place, part] of parts.entries()) {
      const a = part.getBoundingClientRect();
      if (a.bottom > outer.bottom + 1 || a.right > outer.right + 1 || part.scrollWidth > part.clientWidth + 2)
        faults.push(`${name(part)} is cut off`);
      for (const other of parts.slice(place + 1).filter((each) => !part.contains(each))) {
        const b = other.getBoundingClientRect();
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (across > 2 && down > 2) faults.push(`${name(part)} overlaps ${name(other)}`);
      }
    }
  }
  return faults;
}

test('the layout holds on a laptop, a large screen, and a tablet that is turned', async ({ app, page }) => {
  await app.choose('Dataset', 'pagerank-example');
  await expect(app.results).toContainText('All 5 vertices');
  await app.click('send');
  for (const [width, height] of [
    [1280, 720],
    [1920, 1080],
    [820, 1180],
    [1180, 820],
  ]) {
    await page.setViewportSize({ width, height });
    const holds = (what: string) =>
      expect.poll(() => page.evaluate(layoutFaults), `${what} at ${width} × ${height}`).toEqual([]);
    for (const view of views.toReversed()) {
      await showTab(app, view);
      await expect(page.getByRole('tabpanel', { name: view })).not.toBeEmpty();
      await holds(view);
    }
    await expect(page.getByRole('img', { name: 'The graph' })).toBeInViewport({ ratio: 0.99 });
    await expect(app.region('Playback')).toBeInViewport({ ratio: 0.99 });
    await expect(app.results).toContainText('All 5 vertices');
    if (width > 900) await expect(page.getByRole('combobox', { name: 'Strategy' })).toBeInViewport({ ratio: 0.99 });
    const barHeights = await page.getByRole('status', { name: 'Saving' }).evaluate((status) =>
      ['Saved', 'Partly saved'].map((text) => {
        const standIn = Object.assign(status.cloneNode() as HTMLElement, { textContent: text });
        standIn.classList.toggle('troubled', text !== 'Saved');
        status.replaceWith(standIn);
        const height = standIn.closest('header')?.offsetHeight;
        standIn.replaceWith(status);
        return height;
      }),
    );
    expect(barHeights[1], `the top bar at ${width}`).toBe(barHeights[0]);
    await app.click('Present');
    await holds('presenting');
    await app.click('Leave presentation');
  }
});

test('long names and a full legend fit beside the editor, which gives its room back', async ({ app, page }) => {
  const width = async () => Math.round((await app.region('Program').boundingBox())?.width ?? 0);
  const usual = await width();
  const name = 'Hartsfield-Jackson Atlanta International';
  await app.openText('long.csv', `source,target\n${name} North,${name} South\nelsewhere,${name} North\n`);
  await expect(app.results).toContainText('3 vertices');
  await app.click('Back to start');
  await app.click('Write your own');
  await expect.poll(width).toBeGreaterThan(usual);
  await app.click('send');
  await expect(app.region('Legend')).toContainText(/unreached.*crossing partitions/);
  await expect.poll(() => page.evaluate(layoutFaults)).toEqual([]);
  await app.choose('Algorithm', 'bfs');
  await expect.poll(width).toBe(usual);
});

test('on a tablet, the editor follows the run without scrolling the graph away', async ({ app, page }) => {
  await app.run(`import { definePregel } from 'superstep';
export default definePregel(() => ({ init: () => 77, initialMsg: 0, vprog: (id, value) => value,${'\n'.repeat(40)}
sendMsg() {}, mergeMsg: 'max' }));`);
  await app.expectValues(Array(4).fill('77'));
  await page.setViewportSize({ width: 820, height: 1180 });
  const lit = app.editor.locator('.running-line');
  await expect(lit).toContainText('vprog');
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expect(app.status).toContainText('send');
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await expect(page.getByRole('img', { name: 'The graph' })).toBeInViewport({ ratio: 0.99 });
  await page.locator('.code-pane').scrollIntoViewIfNeeded();
  await expect(lit).toContainText('sendMsg');
  await expect(lit).toBeInViewport();
});

test('turning a tablet does not start a cancelled run again', async ({ app, page }) => {
  await app.choose('Algorithm', 'pagerank');
  await page.getByLabel('Iterations').fill('100000000');
  await expect(app.status).toContainText('+');
  await app.click('Cancel');
  await page.setViewportSize({ width: 820, height: 1180 });
  await expect(page.getByRole('separator')).toHaveCount(0);
  await app.click('Run again');
  await expect(page.getByRole('button', { name: 'Cancel' })).toBeVisible();
});
