import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { openTab } from './machine-model.ts';
import { test, type Workbench } from './workbench.ts';

const distances = ['0', '5', '2', '4', '8', '9', '12', '11'];
const pathToG = ['G', 'H', 'F', 'E', 'B', 'D', 'C'];

async function startFrom(app: Workbench, title: string) {
  await app.choose('Dataset', 'detour');
  await expect(app.results).toContainText('8 of 8');
  await app.click('Write your own');
  await app.page.getByLabel('Start again from').selectOption({ label: title });
  await app.click('Run');
}

/** Steps on from the phase on screen, and checks each one's name, its sentence and the code that is lit. */
async function expectPhases(app: Workbench, phases) {
  for (const [status, sentence, code] of phases) {
    await expect(app.status).toHaveText(status);
    await expect(app.region('Playback')).toContainText(sentence);
    if (code) await expect(app.page.locator('.running-line').first()).toContainText(code);
    else await expect(app.page.locator('.running-line')).toHaveCount(0);
    await app.click('Step forward');
  }
}

async function askWhyG(app: Workbench) {
  await app.click('Run to end');
  await app.expectValues(distances);
  await app.inspector.getByRole('button', { name: 'G', exact: true }).click();
  await app.click('Why this value?');
}

test('classic Pregel steps in its own terms, with its aggregator on the timeline', async ({ app, page }) => {
  await startFrom(app, 'Classic Pregel');
  await expectPhases(app, [
    ['Superstep 0 of 7 · compute', 'compute runs on 8 vertices; 1 value changes.', 'compute('],
    ['Superstep 0 of 7 · send', 'compute sent 2 messages', 'compute('],
    ['Superstep 0 of 7 · deliver', '2 messages reach 2 vertices.', 'combiner:'],
  ]);
  await expect(page.getByRole('list', { name: 'Aggregators' })).toHaveText('improved 2');
  await askWhyG(app);
  await app.expectColumn('Causes', 1, [...pathToG, 'A']);
  await expect(app.region('Why')).toContainText('set by compute');
  await expect(app.inspector).not.toContainText('sendMsg');
});

test('a classic message flies where no edge leads, and from vertex partition to vertex partition', async ({
  app,
  page,
}) => {
  const program = (send) => `import { defineClassicPregel } from 'superstep';
    export default defineClassicPregel(() => ({ init: () => 0, compute(vertex, messages) {
      if (vertex.superstep === 0 && vertex.id === 1) ${send};
      vertex.value = messages.length; vertex.voteToHalt(); } }));`;
  await app.run(program('vertex.sendMessage(3, 7)'));
  await expect(app.status).toHaveText('Superstep 0 of 1 · compute');
  await app.click('send');
  await expect(app.region('Legend')).toContainText('crossing partitions');
  await app.click('deliver');
  await openTab(app, 'Partitions');
  await expect(page.getByLabel('Flows between partitions').locator('title')).toHaveText([
    '#3: 7 from vertex partition 1 to vertex partition 3',
  ]);
});

test('a round of gather, apply, scatter is two steps', async ({ app }) => {
  await startFrom(app, 'Gather, apply, scatter');
  await expectPhases(app, [
    ['Round 1 of 7 · ship', 'copies of vertex values ship'],
    ['Round 1 of 7 · gather', '8 running vertices gather 10 values', 'gather:'],
    ['Round 1 of 7 · sum', 'sum makes 7 totals of 10 gathered values.', 'sum:'],
    ['Round 1 of 7 · apply', 'apply runs on 8 vertices; 2 values change.', 'apply:'],
    ['Round 1 of 7 · ship', 'copies of vertex values ship'],
    ['Round 1 of 7 · scatter', 'scatter runs on 10 edges and sends 2 signals.', 'scatter:'],
    ['Round 1 of 7 · signal', '2 vertices are signalled'],
    ['Round 2 of 7 · ship', 'nothing is shipped'],
  ]);
  await askWhyG(app);
  await app.expectColumn('Causes', 1, pathToG);
  await expect(app.region('Gathered')).toContainText('sums to 12');
  await app.region('Edges of the vertex').getByRole('button').first().click();
  await expect(app.inspector).toContainText("scatter was skipped: scatterEdges 'out' needs a running vertex");
});

test("a search lights the path to the selected vertex, under the built-in's title", async ({ app, page }) => {
  await app.choose('Dataset', 'detour');
  await expect(page.getByRole('list', { name: 'Stages' })).toHaveText('Shortest paths from a source');
  await app.inspector.getByRole('button', { name: 'G', exact: true }).click();
  await expect(app.region('Legend')).not.toContainText('path from the source');
  await app.click('Run to end');
  await expect(app.region('Legend')).toContainText('path from the source');
});

test('cores lie on rings, and Louvain reports its modularity', async ({ app, page }) => {
  await app.choose('Dataset', 'karate-cores');
  await expect(page.getByRole('tabpanel', { name: 'Graph' })).toContainText('from 1 outside to 4 in the middle');
  await app.choose('Algorithm', 'louvain');
  // No partition of the club does better than 0.4198.
  await expect(app.results).toContainText(/Modularity: 0\.41\d/);
});

test('the noisy picture is cleaned, and two known sides place most of the club', async ({ app }) => {
  const column = (file, place) =>
    readFileSync(`public/datasets/${file}-vertices.csv`, 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',')[place]);
  const finalValues = async (dataset, headline) => {
    await app.choose('Dataset', dataset);
    await expect(app.results).toContainText(headline);
    await app.click('Run to end');
    return (await app.rows('Vertex values')).map(([, value]) => value);
  };
  const truth = column('noisy-picture', 3);
  const wrong = (beliefs) => beliefs.filter((belief, pixel) => Math.round(belief) !== Number(truth[pixel])).length;
  const beliefs = await finalValues('noisy-picture', 'of 180 vertices');
  expect(wrong(beliefs)).toBeLessThan(wrong(column('noisy-picture', 4).slice(0, beliefs.length)));

  const clubs = column('karate-leaders', 1);
  const sides = await finalValues('karate-leaders', '2 groups');
  expect(sides.filter((side, member) => side === clubs[member]).length).toBeGreaterThanOrEqual(32);
});
