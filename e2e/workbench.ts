// The screen as a user meets it: by roles, names and text.
import { test as base, expect, type Locator, type Page } from '@playwright/test';

export class Workbench {
  readonly page: Page;
  readonly status: Locator;
  readonly results: Locator;
  readonly inspector: Locator;

  constructor(page: Page) {
    this.page = page;
    this.status = page.getByRole('status', { name: 'Superstep' });
    this.results = this.region('Results');
    this.inspector = this.region('Inspector');
  }

  region(name: string): Locator {
    return this.page.getByRole('region', { name, exact: true });
  }

  async click(name: string): Promise<void> {
    await this.page.getByRole('button', { name, exact: true }).click();
  }

  async choose(label: string, option: string): Promise<void> {
    await this.page.getByRole('combobox', { name: label, exact: true }).selectOption(option);
  }

  async giveFile(name: string, text: string): Promise<void> {
    await this.page.getByLabel('Open graph').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  }

  /** A user's file opens in Explore. This waits for it, and goes on to Debug. */
  async debug(title: string): Promise<void> {
    await expect(this.page.getByLabel('Dataset').locator('option:checked')).toContainText(title);
    await this.click('Debug');
  }

  async openText(name: string, text: string): Promise<void> {
    await this.giveFile(name, text);
    await this.debug(name);
  }

  async unfoldAppearance(): Promise<void> {
    await this.page.getByText('Appearance', { exact: true }).click();
  }

  get editor(): Locator {
    return this.page.getByRole('textbox', { name: 'Script', exact: true });
  }

  /** Replaces the text of the user's own script, without running it. */
  async write(source: string): Promise<void> {
    await this.choose('Algorithm', 'script:');
    await this.editor.click();
    await this.page.keyboard.press('ControlOrMeta+a');
    // Inserting no text does not reliably delete a selection.
    await (source ? this.page.keyboard.insertText(source) : this.page.keyboard.press('Delete'));
  }

  async run(source: string): Promise<void> {
    await this.write(source);
    await this.click('Run');
  }

  /** Opens one of the debugger's tools, unless it is open. */
  async tool(name: string): Promise<Locator> {
    const button = this.page.getByRole('navigation', { name: 'Debugger' }).getByRole('button', { name });
    if ((await button.getAttribute('aria-expanded')) !== 'true') await button.click();
    return this.region(name);
  }

  async addBreakpoint(kind: string, condition: string): Promise<void> {
    await this.tool('Breakpoints');
    await this.choose('Kind of breakpoint', kind);
    await this.page.getByLabel('Condition').fill(condition);
    await this.click('Add');
  }

  /** The body rows of a named table, as texts. */
  rows(table: string): Promise<string[][]> {
    return this.page
      .getByRole('table', { name: table })
      .locator('tbody tr')
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent ?? '')));
  }

  async expectColumn(table: string, column: number, texts: readonly string[]): Promise<void> {
    await expect.poll(async () => (await this.rows(table)).map((row) => row[column])).toEqual(texts);
  }

  expectValues(texts: readonly string[]): Promise<void> {
    return this.expectColumn('Vertex values', 1, texts);
  }

  /** The graph as it is drawn, overlays included and buttons left out. */
  picture(): Promise<Buffer> {
    return this.page.getByRole('img', { name: 'The graph' }).screenshot({ style: '.zoom { visibility: hidden }' });
  }
}

/** Opens the first screen. Any test fails on a page error or on a request to another host. */
export const test = base.extend<{ app: Workbench }>({
  app: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      if (!request.url().replace('blob:', '').startsWith(String(baseURL))) faults.push(`Requested ${request.url()}`);
    });
    const app = new Workbench(page);
    await page.goto('./');
    await expect(app.results).toContainText('All 4 vertices');
    await use(app);
    expect(faults).toEqual([]);
  },
});

export function pathGraph(vertices: number): string {
  return Array.from({ length: vertices - 1 }, (_, vertex) => `${vertex} ${vertex + 1}\n`).join('');
}

/** A vertex program that keeps each id and sends nothing, with some of its parts replaced from line 4 on. */
export function pregel(changes: string): string {
  return `import { definePregel } from 'superstep';
const quiet = { init: (id) => id, initialMsg: 0, vprog: (id, value) => value, sendMsg() {}, mergeMsg: 'max' };
export default definePregel(() => ({ ...quiet,
${changes} }));`;
}

export const views = ['Graph', 'Tables', 'Partitions', 'Matrix', 'Compare strategies', 'Profile'];
export const tools = ['Breakpoints', 'Problems', 'Console', 'Why', 'Two runs'];
