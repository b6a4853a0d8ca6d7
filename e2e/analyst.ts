// The tables and the exports, as a user meets them.
import { readFile } from 'node:fs/promises';
import { expect, type Locator } from '@playwright/test';
import type { Workbench } from './workbench.ts';

export function file(name: string, text: string): { name: string; mimeType: string; buffer: Buffer } {
  return { name, mimeType: 'text/plain', buffer: Buffer.from(text) };
}

export function showTab({ page }: Workbench, name: string): Promise<void> {
  return page.getByRole('tab', { name, exact: true }).click();
}

export function grid({ page }: Workbench): Locator {
  return page.getByRole('grid');
}

/** The rows in view with their header, each as its cells between bars. */
export function gridRows(app: Workbench): Promise<string[]> {
  return grid(app)
    .getByRole('row')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent).join('|')));
}

export function expectGrid(app: Workbench, rows: readonly string[]): Promise<void> {
  return expect.poll(() => gridRows(app)).toEqual(rows);
}

export async function openExport(app: Workbench, item: string): Promise<void> {
  await app.click('Export');
  await app.click(item);
}

export async function saved(app: Workbench): Promise<Buffer> {
  const download = app.page.waitForEvent('download');
  await app.page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  return readFile(await (await download).path());
}

export async function exported(app: Workbench, item: string, format: string): Promise<Buffer> {
  await openExport(app, item);
  await app.choose('Format', format);
  return saved(app);
}

/** The figures of the open summary, by their names. */
export function facts(app: Workbench): Promise<Record<string, string>> {
  return app
    .region('Summary')
    .locator('dl > div')
    .evaluateAll((all) => Object.fromEntries(all.map(({ children }) => [...children].map((part) => part.textContent))));
}

/** Types into a field that finds vertices, and takes the first that it finds. */
export async function pick({ page }: Workbench, label: string, text: string): Promise<void> {
  await page.getByRole('combobox', { name: label, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

export async function rename({ page }: Workbench, from: string, to: string): Promise<void> {
  await page.getByLabel(`Name of the column ${from}`, { exact: true }).last().fill(to);
  await page.keyboard.press('Enter');
  await expect(page.getByLabel(`Name of the column ${to}`, { exact: true }).last()).toBeVisible();
}
