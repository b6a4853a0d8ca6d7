// Playwright drives only its own build of Firefox, so the system's is driven by Puppeteer.
import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import puppeteer from 'puppeteer-core';

test('the main job in Firefox: open an edge list, run it on several workers, and step through it', async ({
  baseURL,
}, info) => {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: process.env.FIREFOX ?? '/usr/bin/firefox-esr',
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(baseURL);
    const text = () => page.evaluate(() => document.body.textContent);
    const values = () =>
      page.$$eval('table[aria-label="Vertex values"] tbody tr', (rows) =>
        rows.map((row) => row.children[1].textContent),
      );

    await expect.poll(values).toEqual(['3', '6', '2', '1']);
    await expect.poll(text).toContain('All 4 vertices');
    await page.keyboard.down('Shift');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.up('Shift');
    await expect.poll(values).toEqual(['6', '6', '2', '6']);

    writeFileSync(info.outputPath('parts.txt'), '1 2\n2 3\n7 8\n');
    await (await page.$('input[type=file]')).uploadFile(info.outputPath('parts.txt'));
    await expect.poll(text).toContain('5 vertices, 3 edges');
    await (await page.waitForSelector('button::-p-text(Degree)')).click();
    await page.waitForSelector('[aria-label="Name of the column degree"]');
    await page.click('[aria-label=Arrangement] button:last-child');
    await (await page.waitForSelector('select:has(option[value=bfs])')).select('connected-components');
    await expect.poll(text).toMatch(/[2-4] workers[\s\S]*2 components/);
    await page.click('[aria-label="Run to end"]');
    await expect.poll(values).toEqual(['1', '1', '1', '7', '7']);

    await (await page.$('select[aria-label=Dataset]')).select('animals');
    await expect.poll(text).toMatch(/Drawing the whole graph[\s\S]*size: degree/);
    await page.waitForSelector('.graph-host[aria-busy=false]');
    const inked = await page.$eval(
      'canvas.vertices',
      (canvas) =>
        canvas
          .getContext('2d')
          .getImageData(0, 0, canvas.width, canvas.height)
          .data.filter((value, at) => at % 4 === 3 && value > 0).length,
    );
    expect(inked).toBeGreaterThan(3999);
    await page.screenshot({ path: info.outputPath('firefox.png') });
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
