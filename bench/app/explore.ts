// An analyst's work on a million edges with names, amounts, kinds and dates.
import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { Random } from '../../src/engine/runtime/random.ts';
import { graphFile } from '../graphs.ts';
import { headingShows, mainThreadDuring, press, withApp } from './driver.ts';
import { count, printHead, printRow } from './table.ts';

function writePayments(): string {
  const { path } = graphFile('rmat-1m');
  const random = new Random(1);
  const rows = Array.from(readFileSync(path, 'utf8').matchAll(/^(\d+)\s(\d+)/gm), ([, from, to]) => {
    const day = new Date(Date.UTC(2020, 0, 1 + random.below(1000))).toISOString().slice(0, 10);
    return `u${from},u${to},${random.below(1000)},${['pay', 'gift', 'loan'][random.below(3)]},${day}`;
  });
  writeFileSync(`${path}.payments.csv`, ['source,target,amount,kind,date', ...rows].join('\n'));
  return `${path}.payments.csv`;
}

function actionsOn(page: Page): Readonly<Record<string, () => Promise<unknown>>> {
  const measure = (title: string, column: string) => async (): Promise<void> => {
    await press(page, title);
    await page.getByLabel(`Name of the column ${column}`).waitFor();
  };
  const chart = (title: string, sign: string) => async (): Promise<void> => {
    await press(page, title);
    await page.getByRole('region', { name: title }).locator(sign).first().waitFor();
  };
  const pick = async (label: string, text: string): Promise<void> => {
    await page.getByRole('combobox', { name: label, exact: true }).fill(text);
    await page.keyboard.press('Enter');
  };
  const size = page.getByRole('region', { name: 'Graph', exact: true }).getByRole('heading', { level: 3 });
  const shrinks = async (act: () => Promise<unknown>): Promise<void> => {
    const before = (await size.textContent()) ?? '';
    await act();
    await size.filter({ hasNotText: before }).waitFor();
  };
  return {
    Communities: measure('Communities', 'community'),
    Components: measure('Components', 'component'),
    Degree: measure('Degree', 'degree'),
    Closeness: measure('Closeness', 'closeness'),
    Eccentricity: measure('Eccentricity', 'eccentricity'),
    Summary: chart('Summary', 'dt:text("Diameter") + dd:not(:text("…"))'),
    Histogram: chart('Histogram', '.bars'),
    'Scatter plot': chart('Scatter plot', 'canvas'),
    'Cross table': chart('Cross table', 'table'),
    'Edge colour': async () => {
      await page.getByLabel('Edge colour').selectOption('kind');
      await page.getByText('Edges: kind').waitFor();
    },
    Path: async () => {
      await pick('From', 'u1');
      await pick('To', 'u2');
      await page.getByRole('status', { name: 'Shortest path' }).getByRole('heading').waitFor();
    },
    'Add a filter by date': async () => {
      await press(page, 'Filter by');
      await press(page, 'Edges by date');
      await page.getByRole('slider', { name: 'Least date' }).waitFor();
    },
    'Move its slider': () => shrinks(() => page.getByRole('slider', { name: 'Least date' }).fill('10')),
    'Graph of groups': () =>
      shrinks(async () => {
        for (const name of ['Add a step', 'Make the graph of groups…', 'Add the step']) await press(page, name);
      }),
  };
}

export async function explore(): Promise<void> {
  const path = writePayments();
  printHead('Exploring a million edges', 'Action', 'Seconds', 'Longest task (ms)', 'Its CPU (ms)');
  await withApp(async (page, browser) => {
    await page.getByLabel('Open graph').setInputFiles(path);
    await headingShows(page, `of ${count(graphFile('rmat-1m').numVertices)} vertices`);
    await page.getByLabel('Refining the layout').waitFor({ state: 'detached' });
    for (const [title, act] of Object.entries(actionsOn(page))) {
      let seconds = 0;
      const { longest, longestCpu } = await mainThreadDuring(page, browser, async () => {
        const started = performance.now();
        await act();
        seconds = (performance.now() - started) / 1000;
        // Saving and painting follow the answer, and count among the tasks.
        await page.waitForTimeout(1500);
      });
      printRow(title, seconds.toFixed(1), count(longest), count(longestCpu));
    }
  });
}
