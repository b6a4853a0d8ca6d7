// A user who does one thing after another at random, and remembers what work should still be there.
import { expect } from '@playwright/test';
import { showTab } from './analyst.ts';
import { pathGraph, pregel, tools, views, type Workbench } from './workbench.ts';

const datasets = { detour: 8, karate: 34, 'largest-value': 4, florentine: 15 };
const algorithms = ['pagerank', 'connected-components', 'triangle-count', 'label-propagation', 'bfs', 'k-core'];
const strategies = ['RandomVertexCut', 'EdgePartition1D', 'EdgePartition2D', 'HDRF', 'EdgeCut'];
const keys = [
  'ArrowRight',
  'ArrowLeft',
  'Shift+ArrowRight',
  'Shift+ArrowLeft',
  'Home',
  'End',
  ' ',
  '+',
  'F8',
  'Escape',
];
const programParts = [
  'vprog: (id, value, msg) => Math.max(value, msg), sendMsg(t) { if (t.srcAttr > t.dstAttr) t.sendToDst(t.srcAttr); },',
  'init: (id) => ({ seen: new Set([id]) }), vprog(id, value) { console.log(id); return value; },',
  "vprog() { throw new Error('on purpose'); },",
  'vprog: (half typed',
];

export class Wanderer {
  /** The names of the files that were opened. */
  readonly files: string[] = [];
  script?: string;
  private vertices = 4;
  private edits = 0;
  private readonly app: Workbench;
  private readonly random: () => number;

  constructor(app: Workbench, random: () => number) {
    this.app = app;
    this.random = random;
  }

  /** Each action with how often it is taken. */
  readonly actions: Readonly<Record<string, readonly [number, () => Promise<unknown>]>> = {
    step: [42, () => this.step()],
    view: [12, () => showTab(this.app, this.pick(views))],
    run: [10, () => this.app.choose('Algorithm', this.pick(algorithms))],
    strategy: [5, () => this.app.choose('Strategy', this.pick(strategies))],
    partitions: [4, () => this.partition()],
    edit: [5, () => this.edit()],
    tool: [4, () => this.app.tool(this.pick(tools))],
    dataset: [3, () => this.openDataset()],
    file: [3, () => this.openFile()],
    'bad file': [1, () => this.openBadFile()],
    cancel: [2, () => this.cancel()],
    breakpoint: [2, () => this.addBreakpoint()],
    'table step': [2, () => this.addStep()],
    lesson: [1.5, () => this.visitLesson()],
    present: [1.5, () => this.present()],
    reload: [2, () => this.reload()],
  };

  chooseAction(): string {
    const weighted = Object.entries(this.actions);
    let left = this.random() * weighted.reduce((sum, [, [weight]]) => sum + weight, 0);
    for (const [name, [weight]] of weighted) {
      left -= weight;
      if (left < 0) return name;
    }
    return weighted[0][0];
  }

  async expectGraph(): Promise<void> {
    await expect(this.app.region('Graph').locator('h3')).toHaveText(new RegExp(`^${this.vertices} vertices`));
  }

  async expectScript(): Promise<void> {
    if (this.script === undefined) return;
    await this.app.choose('Algorithm', 'script:');
    await expect(this.app.editor).toContainText(this.script);
  }

  private pick<T>(choices: readonly T[]): T {
    return choices[Math.floor(this.random() * choices.length)];
  }

  private async step(): Promise<void> {
    await this.app.page.evaluate(() => (document.activeElement as HTMLElement).blur());
    await this.app.page.keyboard.press(this.pick(keys));
  }

  private partition(): Promise<void> {
    return this.app.page.getByRole('spinbutton', { name: 'Partitions' }).fill(String(this.pick([1, 2, 3, 4, 9])));
  }

  private async edit(): Promise<void> {
    await this.expectScript();
    this.script = `${this.pick(programParts)} /* edit ${++this.edits} */`;
    await this.app.write(pregel(this.script));
    if (this.random() < 0.7) await this.app.page.keyboard.press('ControlOrMeta+Enter');
  }

  private async openDataset(): Promise<void> {
    const [name, vertices] = this.pick(Object.entries(datasets).filter(([, size]) => size !== this.vertices));
    await this.app.choose('Dataset', name);
    this.vertices = vertices;
  }

  private async openFile(): Promise<void> {
    // A size of its own tells each file from the graph before it.
    this.vertices = 40 + this.files.length;
    this.files.push(`path-${this.vertices}.txt`);
    await this.app.openText(`path-${this.vertices}.txt`, pathGraph(this.vertices));
  }

  private async openBadFile(): Promise<void> {
    await this.app.giveFile('broken.json', '{"nodes": [');
    await this.app.page.locator('.notices').getByRole('button', { name: 'Dismiss' }).click();
  }

  private async cancel(): Promise<void> {
    const { app } = this;
    await app.choose('Algorithm', 'pagerank');
    await app.page.getByLabel('Iterations').fill('100000000');
    await expect(app.status).toContainText(/of [\d,]{3,}\+/);
    await app.page.locator('.notices').getByRole('button', { name: 'Cancel' }).click();
    await expect(app.page.getByText('The run was cancelled.')).toBeVisible();
    await app.page.getByLabel('Iterations').fill('3');
  }

  private async addBreakpoint(): Promise<void> {
    const condition = this.app.page.getByLabel('Condition');
    // A run that fails just now opens Problems instead, unless the user has begun to type.
    await expect(async () => {
      await this.app.tool('Breakpoints');
      await condition.fill(`value > ${this.files.length % 4}`, { timeout: 2000 });
    }).toPass();
    await this.app.page.keyboard.press('Enter');
  }

  private async addStep(): Promise<void> {
    await showTab(this.app, 'Tables');
    const steps = this.app.region('Steps').getByRole('listitem');
    await this.app.click('Add a step');
    const before = await steps.count();
    await this.app.click('Drop vertices without edges');
    await expect(steps).toHaveCount(before + 1);
  }

  private async present(): Promise<void> {
    await this.app.click('Present');
    await this.app.page.keyboard.press('ArrowRight');
    await this.app.click('Leave presentation');
  }

  private async visitLesson(): Promise<void> {
    const { app } = this;
    await app.click('Lessons');
    const lessons = app.page.getByRole('dialog', { name: 'Lessons' }).getByRole('listitem');
    await lessons
      .nth(this.pick([0, 2, 4, 5, 8]))
      .getByRole('button')
      .first()
      .click();
    await expect(app.region('Lesson')).toBeVisible();
    await this.step();
    await (this.random() < 0.3 ? this.reload() : app.click('Leave the lesson'));
    await this.expectGraph();
    await this.expectScript();
  }

  private async reload(): Promise<void> {
    await expect(this.app.page.getByRole('status', { name: 'Saving' })).not.toHaveText('Saving');
    await this.app.page.reload();
    await this.expectGraph();
    await this.expectScript();
  }
}
