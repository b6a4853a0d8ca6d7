import { expect } from '@playwright/test';
import { loadPlacementOf } from '../src/engine/partitioning/load-strategies.ts';
import {
  commas,
  componentsOfLesMiserables,
  crossing,
  lesMiserables,
  model,
  oneD,
  openTab,
  range,
  sum,
  twoD,
} from './machine-model.ts';
import { test } from './workbench.ts';

const { names, written, pairs } = lesMiserables();

function figures(place) {
  const { edges, replicas, steps, total } = model(pairs, 4, place);
  const largest = Math.max(...range(4).map((p) => edges.filter(({ partition }) => partition === p).length));
  const share = sum(steps.map(({ messages }) => crossing(messages).length)) / total('messages');
  return [
    (replicas.length / names.length).toFixed(2),
    `${(largest / (edges.length / 4)).toFixed(2)}×`,
    `${Math.round(100 * share)}%`,
    ...[total('shipped'), total('combined'), total('shipped') + total('combined')].map(commas),
  ];
}

test('every strategy is measured as its placement implies, and the recommended one can be taken', async ({
  app,
  page,
}) => {
  const data = { ids: names, src: written.map(([src]) => src), dst: written.map(([, dst]) => dst), directed: false };
  const hashed = (name) => [name, loadPlacementOf(name, data, 4)];
  const sliceOf = (record) => range(4).findLast((slice) => Math.floor((slice * written.length) / 4) <= record);
  const expected = [
    ['EdgePartition1D', oneD(4)],
    ['EdgePartition2D', twoD(2)],
    hashed('RandomVertexCut'),
    hashed('CanonicalRandomVertexCut'),
    ['InputOrder', (_src, _dst, edge) => sliceOf(edge >> 1)],
    ['EdgeCut', (src) => src % 4],
    hashed('DegreeBasedHashing'),
    hashed('HDRF'),
    ['Your own function', (_src, dst) => names[dst].length % 4],
  ].map(([name, place]) => [name, ...figures(place)]);

  await componentsOfLesMiserables(app);
  const view = await openTab(app, 'Compare strategies');
  await view.getByText('Your own function').click();
  await view.getByLabel('Partition function').fill('(src, dst) => dst / 2');
  await app.click('Compare function');
  await expect(view.getByRole('alert')).toContainText(/Napoleon.*not a whole number/);
  await view.getByLabel('Partition function').fill('(src, dst: string, n) => dst.length % n');
  await app.click('Compare function');
  await expect
    .poll(async () => (await app.rows('Strategies')).map((row) => row.slice(1)))
    .toEqual(expected.map((row) => row.slice(1)));

  const moved = (row) => Number(row[6].replace(',', ''));
  const [best] = expected.filter((row) => Number.parseFloat(row[2]) < 1.25).sort((a, b) => moved(a) - moved(b));
  await expect(app.region('Recommendation')).toContainText(`Recommended: ${best[0]}. It moves ${best[6]} values`);
  await app.click(best[0]);
  await expect(app.region('Partitioning')).toContainText(`${best[1]} replicas`);
  await app.choose('Strategy', 'Your own function');
  await expect(app.region('Partitioning')).toContainText(`${expected[8][1]} replicas`);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a comparison that never ends can be cancelled, and its workers go', async ({ app, page }) => {
  const view = await openTab(app, 'Compare strategies');
  await expect(app.region('Recommendation')).toContainText('Recommended');
  const numWorkers = Number((await app.results.textContent()).match(/(\d+) workers?/)[1]);
  await view.getByText('Your own function').click();
  await view.getByLabel('Partition function').fill('() => { for (;;); }');
  await app.click('Compare function');
  await expect.poll(() => page.workers().length).toBe(2 * numWorkers);
  await app.click('Cancel comparison');
  await expect.poll(() => page.workers().length).toBe(numWorkers);
  await view.getByLabel('Partition function').fill('() => 0');
  await app.click('Compare function');
  await app.click('Resume comparison');
  await expect(view.getByRole('row').last()).toContainText('4.00×');
});
